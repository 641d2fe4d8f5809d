;;; An object as a procedure that takes a message.
;;;
;;; Context alone does not help here, since an analysis that tracks only procedures takes every
;;; branch of the case. Constants alone do not help either, since the messages meet in one
;;; variable. It takes both:  kcfa compare examples-scm/message-passing.scm -k 1 -a 1cfa+constants

(define (make-counter)
  (define count 0)
  (define (add! n) (set! count (+ count n)) count)
  (define (reset! n) (set! count n) count)
  (lambda (message)
    (case message
      ((add) add!)
      (else reset!))))

(define counter (make-counter))

(display #|s1|#((counter 'reset) 40))
(newline)
(display #|s2|#((counter 'add) 2))
(newline)

;;; Expected answers; README.md explains the notation.
;; 0cfa 1cfa 0cfa+constants | s1 -> add! reset!
;; 1cfa+constants observed | s1 -> reset!
;; 1cfa+constants observed | s2 -> add!
