;;; Calls that the library makes for you.
;;;
;;; The target of (map double ...) is map; the report adds what map calls in turn. Each use of a
;;; library procedure is analysed apart, so the two maps are not confused even at k = 0. A map of
;;; your own is one procedure like any other, and its callers do meet in f.

(define (double n) (* 2 n))
(define (negate n) (- n))

(define (my-map f items)
  (if (null? items)
      '()
      (cons #|own|#(f (car items)) (my-map f (cdr items)))))

(display #|s1|#(map double '(1 2 3)))
(display #|s2|#(map negate '(1 2 3)))
(display #|s3|#(apply double '(21)))
(display (my-map double (my-map negate '(1 2 3))))
(newline)

;;; Expected answers; README.md explains the notation.
;; 0cfa 1cfa | s1 -> prim:map
;; 0cfa 1cfa | s1 via double
;; 0cfa 1cfa | s2 via negate
;; 0cfa 1cfa | s3 via double
;; 0cfa 1cfa | own -> double negate
