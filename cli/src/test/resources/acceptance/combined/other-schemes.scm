;; A value domain prunes no branch that another Scheme takes.
;; 0cfa+constants | s1 -> A B
;; 0cfa+types 0cfa+constants | s2 reachable
;; 0cfa 0cfa+types | s3 -> C
#|s1|#((if (exact? (exp 0)) #|A|#(lambda () 1) #|B|#(lambda () 2)))
(guard (e ((pair? (error-object-irritants e)) #|s2|#(newline)) (else 0)) (car 1))
#|s3|#((hash-set! (make-hash-table) 'key #|C|#(lambda () 3)))
