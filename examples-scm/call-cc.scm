;;; call/cc turns the continuation of its own call into a procedure.
;;;
;;; The target of (return item) is that continuation. What it is given becomes the value of the
;;; call/cc form, and so of find-first: the analysis follows the jump out of for-each.

(define (find-first wanted? items default)
  #|capture|#(call/cc
    #|search|#(lambda (return)
      (for-each (lambda (item) (if (wanted? item) #|jump|#(return item)))
                items)
      default)))

(define (double n) (* 2 n))
(define (square n) (* n n))
(define (unchanged n) n)

(define (grows-fast? f) (> (f 10) 50))

(display #|s1|#((find-first grows-fast? (list double square) unchanged) 7))
(newline)

;;; Expected answers; README.md explains the notation.
;; 0cfa 1cfa | capture via search
;; 0cfa 1cfa observed | jump -> cont:capture
;; 0cfa 1cfa | s1 -> double square unchanged
;; observed | s1 -> square
