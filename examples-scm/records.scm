;;; Procedures kept in records.
;;;
;;; Records are told apart by the place that made them and by field, so even 0-CFA finds the one
;;; method that each call below can reach. A call in a procedure that takes any shape has a target
;;; for each, like a virtual call in an object-oriented language.

(import (scheme base) (scheme write))

(define-record-type shape
  (make-shape area describe)
  shape?
  (area shape-area)
  (describe shape-describe))

(define (square-of side)
  (make-shape #|square_area|#(lambda () (* side side))
              #|square_name|#(lambda () "square")))

(define (triangle-of base height)
  (make-shape #|triangle_area|#(lambda () (/ (* base height) 2))
              #|triangle_name|#(lambda () "triangle")))

(define (report any-shape)
  (display #|virtual|#((shape-describe any-shape)))
  (newline))

(define tile (square-of 3))
(define sail (triangle-of 4 5))

(report tile)
(report sail)
(display (+ #|s1|#((shape-area tile)) #|s2|#((shape-area sail))))
(newline)

;;; Expected answers; README.md explains the notation.
;; 0cfa 1cfa | virtual -> square_name triangle_name
;; 0cfa 1cfa | s1 -> square_area
;; 0cfa 1cfa | s2 -> triangle_area
