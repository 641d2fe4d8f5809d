;;; Delayed code is reachable only if something forces it.
;;;
;;; The tail of a stream is a promise. The tails of evens are forced by take; nothing forces the
;;; promise in spare, so explode is never called.

(define (iterate step seed)
  (cons seed (delay (iterate step #|advance|#(step seed)))))

(define (take n stream)
  (if (= n 0)
      '()
      (cons (car stream) (take (- n 1) (force (cdr stream))))))

(define (add-two n) (+ n 2))
(define (explode) (car '()))

(define evens (iterate add-two 0))
(define spare (delay (explode)))

(display (take 5 evens))
(newline)

;;; Expected answers; README.md explains the notation.
;; 0cfa 1cfa observed | advance -> add-two
;; 0cfa 1cfa | explode unreachable
