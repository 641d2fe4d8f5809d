;;; raise is a call of a handler that the text does not name.
;;;
;;; Here the thing raised is itself a procedure, a way to recover. The analysis carries it from
;;; the raise to the guard's variable, and finds that unused-recovery never gets there.

(import (scheme base) (scheme write))

(define (use-zero) 0)
(define (unused-recovery) -1)

(define (divide a b)
  (if (= b 0)
      (raise use-zero)
      (/ a b)))

(define (safely thunk)
  (guard (recovery ((procedure? recovery) #|recover|#(recovery)))
    #|attempt|#(thunk)))

(display (safely #|good|#(lambda () (divide 6 3))))
(display (safely #|bad|#(lambda () (divide 6 0))))
(newline)

;;; Expected answers; README.md explains the notation.
;; 0cfa 1cfa observed | attempt -> good bad
;; 0cfa 1cfa observed | recover -> use-zero
;; 0cfa 1cfa | unused-recovery unreachable
