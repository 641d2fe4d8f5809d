;; Each of several values keeps its place, through a continuation too.
;; 0cfa 1cfa mcfa:1 cpa | s1 via P C
;; 0cfa 1cfa mcfa:1 cpa | s2 -> A
;; 0cfa 1cfa mcfa:1 cpa | s3 -> B
;; 0cfa 1cfa mcfa:1 cpa | s5 -> F
;; 0cfa 1cfa mcfa:1 cpa | s6 -> G
;; 0cfa 1cfa mcfa:1 cpa | s7 -> H
;; 0cfa 1cfa mcfa:1 cpa | s8 -> I
#|s1|#(call-with-values #|P|#(lambda () (values #|A|#(lambda () 1) #|B|#(lambda () 2))) #|C|#(lambda (a b) #|s2|#(a) #|s3|#(b)))
(define-values (f . r) (values #|F|#(lambda () 1) #|G|#(lambda () 2)))
#|s5|#(f)
#|s6|#((car r))
(let*-values (((a b) (call/cc (lambda (k) (k #|H|#(lambda () 1) #|I|#(lambda () 2)))))) #|s7|#(a) #|s8|#(b))
