;; Tests on constants choose one branch for each call.
;; 1cfa+constants mcfa:1+constants cpa+constants callstring:1+constants scs+constants | s1 -> A
;; 1cfa+constants mcfa:1+constants cpa+constants callstring:1+constants scs+constants | s2 -> B
;; 1cfa+constants mcfa:1+constants cpa+constants callstring:1+constants scs+constants | s3 -> C
;; 1cfa+constants mcfa:1+constants cpa+constants | s4 -> B
;; 1cfa+constants mcfa:1+constants | s6 -> F
;; 1cfa+constants mcfa:1+constants | s7 -> H
;; 1cfa+constants mcfa:1+constants | s8 -> J
(define (obj m) (case m ((a) #|A|#(lambda () 1)) ((b c) #|B|#(lambda () 2)) (else #|C|#(lambda () 3))))
#|s1|#((obj 'a)) #|s2|#((obj 'c)) #|s3|#((obj 'z)) #|s4|#((obj (string->symbol "b")))
(define (o3 m) (if (equal? m "x") #|F|#(lambda () 1) #|G|#(lambda () 2)))
#|s6|#((o3 "x"))
(define (o4 m) (if (not (null? m)) #|H|#(lambda () 1) #|I|#(lambda () 2)))
#|s7|#((o4 '(1)))
(define (o5 m) (or (and (= m 1) #|J|#(lambda () 1)) #|K|#(lambda () 2)))
#|s8|#((o5 1))
