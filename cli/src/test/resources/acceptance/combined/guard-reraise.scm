;; What an inner guard passes on reaches the outer one, and error does not return.
;; 0cfa 1cfa mcfa:1 cpa | s1 -> A
;; 0cfa 1cfa mcfa:1 cpa | s2 -> B C
;; 0cfa 1cfa mcfa:1 cpa | s3 -> prim:error
;; 0cfa 1cfa mcfa:1 cpa | s4 unreachable
(guard (e ((and (pair? e) (assq 'a e)) => (lambda (p) #|s1|#((cdr p)))))
  (guard (e2 ((string? e2) 0)) (raise (list (cons 'a #|A|#(lambda () 1))))))
#|s2|#((guard (e (#t #|B|#(lambda () 1))) (if (eof-object? (read)) (begin #|s3|#(error "x") #|s4|#(display 1)) #|C|#(lambda () 2))))
