;; Record procedures are built-ins, and a field that was never set still holds something.
;; 0cfa 1cfa mcfa:1 cpa | s1 -> A
;; 0cfa 1cfa mcfa:1 cpa | s2 -> prim:pa
;; 0cfa 1cfa mcfa:1 cpa | s3 -> prim:mk
;; 0cfa+types | s7 reachable
;; 0cfa+types | s4 -> C
;; 0cfa 1cfa mcfa:1 cpa | s5 -> A
;; 0cfa 1cfa mcfa:1 cpa | s6 via prim:pa
(define-record-type p (mk a) p? (a pa) (b pb set-pb!))
(define-record-type q (mq a) q? (a qa))
(define x #|s3|#(mk #|A|#(lambda () 1)))
(define y (mq #|B|#(lambda () 1)))
#|s1|#(#|s2|#(pa x))
(unless (pb x) #|s7|#(newline))
#|s4|#((if (q? x) #|D|#(lambda () 1) #|C|#(lambda () 1)))
#|s5|#((car #|s6|#(map pa (list x))))
