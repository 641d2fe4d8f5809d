;; Unknown code writes the data it is given, and an undefined name may be data.
;; 0cfa 1cfa mcfa:1 cpa | s1 -> external:foo
;; 0cfa 1cfa mcfa:1 cpa | s1 via
;; 0cfa 1cfa mcfa:1 cpa hk | s2 includes A
;; 0cfa 1cfa mcfa:1 cpa hk | s3 includes A
;; 0cfa 1cfa mcfa:1 cpa | s4 -> B
;; 0cfa 1cfa mcfa:1 cpa | s5 via external:baz
;; 0cfa 1cfa mcfa:1 cpa | s6 -> external:bar
(define v (vector (lambda () 0)))
#|s1|#(foo v #|A|#(lambda () 1))
#|s2|#((vector-ref v 0))
#|s3|#((car data))
#|s4|#(#|B|#(lambda () 0))
#|s5|#(map baz '(1))
(define g bar)
#|s6|#(g 1)
