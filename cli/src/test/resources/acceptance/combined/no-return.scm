;; Nothing follows error, exit, raise, a jump, or a call of what is no procedure.
;; 0cfa 1cfa mcfa:1 cpa hk | s1 unreachable
;; 0cfa 1cfa mcfa:1 cpa hk | s2 unreachable
;; 0cfa 1cfa mcfa:1 cpa hk | s3 unreachable
;; 0cfa 1cfa mcfa:1 cpa | s4 unreachable
;; 0cfa 1cfa mcfa:1 cpa hk | s5 unreachable
;; 0cfa 1cfa mcfa:1 cpa hk | s6 reachable
(define (a) (error "x") #|s1|#(display 1))
(define (b) (exit 0) #|s2|#(display 1))
(define (c) (raise 0) #|s3|#(display 1))
(define (d) (call/cc (lambda (k) (k 1) #|s4|#(display 1))))
(define (e) (5) #|s5|#(display 1))
(d)
(if (eof-object? (read)) 0 (case (read) ((1) (a)) ((2) (b)) ((3) (c)) (else (e))))
#|s6|#(display 1)
