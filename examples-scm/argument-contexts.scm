;;; A context can be what was passed, instead of who called.
;;;
;;; No call string shorter than four sees through this chain. The Cartesian product algorithm
;;; makes one copy of each procedure for each argument that it gets, so depth costs it nothing.

(define (fourth x) x)
(define (third x) (fourth x))
(define (second x) (third x))
(define (first x) (second x))

(define (sun) (display "sun\n"))
(define (moon) (display "moon\n"))

#|s1|#((first sun))
#|s2|#((first moon))

;;; Expected answers; README.md explains the notation.
;; 0cfa 3cfa callstring:3 | s1 -> sun moon
;; 4cfa callstring:4 acyclic cpa scs | s1 -> sun
;; 4cfa callstring:4 acyclic cpa scs | s2 -> moon
