;; Parameters do not mix, and a converter makes the value.
;; 0cfa 1cfa mcfa:1 cpa | s1 -> A B
;; 0cfa 1cfa mcfa:1 cpa | s2 -> C
;; 0cfa 1cfa mcfa:1 cpa | s3 -> prim:make-parameter
;; 0cfa 1cfa mcfa:1 cpa | s3 via
;; 0cfa 1cfa mcfa:1 cpa | s4 -> W
;; 0cfa 1cfa mcfa:1 cpa | s5 via V
;; 0cfa 1cfa mcfa:1 cpa | s6 via
(define p (make-parameter #|A|#(lambda () 1)))
(define q (make-parameter #|C|#(lambda () 1)))
(define r #|s5|#(make-parameter 1 #|V|#(lambda (x) #|W|#(lambda () x))))
(parameterize ((p #|B|#(lambda () 2)) (r 2)) #|s1|#(#|s3|#(p)) #|s2|#((q)) #|s4|#(#|s6|#(r)))
