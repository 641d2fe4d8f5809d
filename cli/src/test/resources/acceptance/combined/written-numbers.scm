;; A constant is reported as write prints it.
;; 0cfa+constants | large = 1.0e21
;; 0cfa+constants | small = 1.0e-7
;; 0cfa+constants | plain = 12345678.0
;; 0cfa+constants | half = 1/2
(define large 1e21)
(define small 1e-7)
(define plain 12345678.)
(define half (/ 1 2))
