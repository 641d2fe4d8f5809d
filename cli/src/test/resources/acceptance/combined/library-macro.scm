;; An exported macro calls what the library keeps private, under any name.
;; 0cfa 1cfa mcfa:1 cpa | s1 -> A
;; 0cfa 1cfa mcfa:1 cpa | s2 -> helper
;; 0cfa 1cfa mcfa:1 cpa | s3 -> inner
;; 0cfa 1cfa mcfa:1 cpa | unused unreachable
(define-library (a) (export (rename inner outer) m unused) (import (scheme base))
 (begin (define (helper f) #|s1|#(f)) (define (inner) 0) (define (unused) 0)
  (define-syntax m (syntax-rules () ((_ e) #|s2|#(helper e))))))
(import (scheme base) (rename (only (a) outer m) (m mm)))
(mm #|A|#(lambda () 1))
#|s3|#(outer)
