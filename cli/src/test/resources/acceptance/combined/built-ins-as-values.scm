;; apply, map, values and call/cc, given to apply or passed as values.
;; 0cfa 1cfa mcfa:1 cpa | s1 via prim:apply two
;; 0cfa 1cfa mcfa:1 cpa | s2 includes B
;; 0cfa 1cfa mcfa:1 cpa | s3 via prim:map C
;; 0cfa 1cfa mcfa:1 cpa | s4 -> D
;; 0cfa 1cfa mcfa:1 cpa | s5 -> E
;; 0cfa 1cfa mcfa:1 cpa | s6 -> cont:s7
;; 0cfa 1cfa mcfa:1 cpa | s8 -> prim:values
;; 0cfa 1cfa mcfa:1 cpa | s9 via prim:car
(define (two f g) #|s2|#(g))
#|s1|#(apply apply two (list (list (lambda () 1) #|B|#(lambda () 2))))
#|s4|#((car #|s3|#(apply map #|C|#(lambda (x) #|D|#(lambda () x)) '((1 2)))))
#|s5|#((apply values (list #|E|#(lambda () 1))))
(define (use c) #|s7|#(c (lambda (k) #|s6|#(k 1))))
(use call/cc)
(define (id2 f) #|s8|#(f 1))
(id2 values)
#|s9|#(map car '((1)))
