;; Arguments that go into a rest list choose a context like any others.
;; 0cfa | s1 -> A B
;; 1cfa cpa cpa:10 scs cpa+types | s1 -> A
;; 1cfa cpa cpa:10 scs cpa+types | s2 -> B
(define (head . items) (car items))
#|s1|#((head #|A|#(lambda () 1)))
#|s2|#((head #|B|#(lambda () 2)))
