;;; What assignment costs Hall and Kennedy's algorithm.
;;;
;;; It keeps a single set, gamma, of the procedures that might be assigned anywhere, and takes
;;; every assigned variable to hold them all. So the two hooks below are confused, and even
;;; reset!, which is never called, adds to them. hk:lazy looks only at reachable assignments;
;;; hk:split also keeps one set for each variable.

(define on-open #f)
(define on-close #f)

(define (opened) (display "opened\n"))
(define (closed) (display "closed\n"))
(define (silent) 'nothing)

(define (reset!) (set! on-open silent))

(set! on-open opened)
(set! on-close closed)

#|s1|#(on-open)
#|s2|#(on-close)

;;; Expected answers; README.md explains the notation.
;; hk | s1 -> opened closed silent
;; hk:lazy | s1 -> opened closed
;; hk:split 0cfa | s1 -> opened
;; hk:split 0cfa | s2 -> closed
;; hk 0cfa | reset! unreachable
