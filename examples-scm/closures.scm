;;; One lambda, many closures.
;;;
;;; Both results of twice are the same lambda with a different f. 0-CFA knows one f, so each
;;; closure seems to return what the other does. In 1-CFA a closure remembers the context in
;;; which f was bound, and the two are analysed apart.

(define (twice f)
  #|both|#(lambda () #|inner|#(f) (f)))

(define (ping) (display "ping ") #|pinged|#(lambda () 'pinged))
(define (pong) (display "pong ") #|ponged|#(lambda () 'ponged))

(define ping-ping (twice ping))
(define pong-pong (twice pong))

(display #|s1|#(#|s2|#(ping-ping)))
(newline)
(display #|s3|#((pong-pong)))
(newline)

;;; Expected answers; README.md explains the notation.
;; 0cfa 1cfa | s2 -> both
;; 0cfa 1cfa | inner -> ping pong
;; 0cfa | s1 -> pinged ponged
;; 1cfa | s1 -> pinged
;; 1cfa | s3 -> ponged
