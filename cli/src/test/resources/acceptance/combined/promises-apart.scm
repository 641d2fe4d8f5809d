;; Promises do not mix, and one that is never forced never runs.
;; 0cfa 1cfa mcfa:1 cpa | s1 -> A
;; 0cfa 1cfa mcfa:1 cpa | s2 -> B
;; 0cfa 1cfa mcfa:1 cpa | s3 -> C
;; 0cfa 1cfa mcfa:1 cpa | s4 -> D
;; 0cfa 1cfa mcfa:1 cpa | s5 via
;; 0cfa 1cfa mcfa:1 cpa | never unreachable
;; 0cfa 1cfa mcfa:1 cpa | s6 unreachable
(define (never) 0)
(define a (delay #|A|#(lambda () 1)))
(define b (delay-force (delay #|B|#(lambda () 1))))
(define c (make-promise #|C|#(lambda () 1)))
(define d (delay #|s6|#(never)))
#|s1|#(#|s5|#(force a)) #|s2|#((force b)) #|s3|#((force c))
(define (from n) (cons-stream #|D|#(lambda () n) (from (+ n 1))))
#|s4|#((stream-car (stream-cdr (from 0))))
