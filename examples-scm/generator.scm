;;; A continuation can be stored and entered again, after its maker has returned.
;;;
;;; The generator and its client hand control back and forth through two variables. Each call
;;; through one of them is resolved to the place where that continuation was captured.

(define (make-generator items)
  (define client #f)
  (define resume
    #|start|#(lambda (ignored)
      (for-each (lambda (item)
                  #|pause|#(call/cc
                    (lambda (rest)
                      (set! resume rest)
                      #|yield|#(client item))))
                items)
      (client 'done)))
  (lambda ()
    #|ask|#(call/cc
      (lambda (caller)
        (set! client caller)
        #|go|#(resume #f)))))

(define next (make-generator '(a b)))

(write (next))
(write (next))
(write (next))
(newline)

;;; Expected answers; README.md explains the notation.
;; 0cfa 1cfa observed | yield -> cont:ask
;; 0cfa 1cfa observed | go -> start cont:pause
