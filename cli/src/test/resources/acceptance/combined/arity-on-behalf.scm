;; What a built-in calls must take the arguments too.
;; 0cfa 1cfa mcfa:1 cpa hk | s1 -> two rest
;; 0cfa 1cfa mcfa:1 cpa | s2 via rest one two
;; 0cfa 1cfa mcfa:1 cpa | s3 via one rest
;; 0cfa 1cfa mcfa:1 cpa hk | s4 -> prim:cons
;; 0cfa 1cfa mcfa:1 cpa | s5 via two rest
;; 0cfa 1cfa mcfa:1 cpa | s6 -> prim:map
(define (one a) 0) (define (two a b) 0) (define (rest a . b) 0) (define (zero) 0)
(define (pick) (case (read) ((1) one) ((2) two) ((3) zero) (else rest)))
#|s1|#((pick) 1 2)
#|s2|#(apply (pick) 1 '())
#|s3|#(map (pick) '(1))
#|s4|#((if (read) cons car) 1 2)
#|s5|#(for-each (pick) '(1) '(2))
#|s6|#((if (read) map call/cc) car '())
