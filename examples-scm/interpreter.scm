;;; A small interpreter that compiles each expression to a closure.
;;;
;;; Its call graph is all in its data: the operator of (test env) is whatever compile returned.
;;; Any kind of expression may stand anywhere, so each such site has five targets, and those that
;;; a run really meets are fewer:  kcfa compare examples-scm/interpreter.scm -k 0 -a observed

(define (compile expression)
  (cond ((symbol? expression) (compile-variable expression))
        ((not (pair? expression)) (compile-constant expression))
        ((eq? (car expression) 'if) (apply compile-if (map compile (cdr expression))))
        ((eq? (car expression) 'fn) (compile-function (cadr expression) (caddr expression)))
        (else (compile-call (compile (car expression)) (compile (cadr expression))))))

(define (compile-constant value)
  #|constant|#(lambda (env) value))

(define (compile-variable name)
  #|variable|#(lambda (env) (cdr (assq name env))))

(define (compile-if test then otherwise)
  #|branch|#(lambda (env) (if #|testing|#(test env) (then env) (otherwise env))))

(define (compile-function parameter body)
  (let ((code (compile body)))
    #|function|#(lambda (env)
      #|closure|#(lambda (argument) (code (cons (cons parameter argument) env))))))

(define (compile-call operator operand)
  #|call|#(lambda (env) #|applying|#((operator env) (operand env))))

(define (predecessor n) (- n 1))

(define globals (list (cons 'zero? zero?) (cons 'pred predecessor)))

;;; Counts down from 3 by passing a function to itself.
(define countdown
  '(((fn self (self self))
     (fn self (fn n (if (zero? n) "lift-off" ((self self) (pred n))))))
    3))

(display ((compile countdown) globals))
(newline)

;;; Expected answers; README.md explains the notation.
;; 0cfa | testing -> constant variable branch function call
;; observed | testing -> call
;; 0cfa observed | applying -> closure predecessor prim:zero?
