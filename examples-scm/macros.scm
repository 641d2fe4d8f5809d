;;; Macros are expanded, hygienically, before the analysis.
;;;
;;; The temporary in swap! does not capture the user's variable of the same name. And each use
;;; of a macro is its own copy of the code, so either keeps its users apart where the procedure
;;; first-true merges them. Results are still given at the positions that you wrote.

(define-syntax swap!
  (syntax-rules ()
    ((_ a b) (let ((held a)) (set! a b) (set! b held)))))

(define-syntax either
  (syntax-rules ()
    ((_ a b) (let ((first a)) (if first first b)))))

(define (first-true a b) (if a a b))

(define (red) (display "red\n"))
(define (green) (display "green\n"))
(define (blue) (display "blue\n"))

(define held red)
(define other green)
(swap! held other)
#|s1|#(held)

#|s2|#((either #f red))
#|s3|#((either #f blue))
#|s4|#((first-true #f red))
#|s5|#((first-true #f blue))

;;; Expected answers; README.md explains the notation.
;; 0cfa | s1 -> red green
;; observed | s1 -> green
;; 0cfa | s2 -> red
;; 0cfa | s3 -> blue
;; 0cfa | s4 -> red blue
;; 1cfa | s5 -> blue
