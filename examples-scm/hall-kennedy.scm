;;; The call structure of the example in Hall and Kennedy, "Efficient Call Graph Analysis" (1992).
;;;
;;; Procedures are only ever passed as arguments, never returned or stored, which is the setting
;;; their worklist was made for. It binds eight pairs: two procedures for each of f1 to f4.
;;; Watch it work:  kcfa trace examples-scm/hall-kennedy.scm -a hk

(define fuel 6)

;;; The original recurses for ever; this lets it stop.
(define (more?)
  (set! fuel (- fuel 1))
  (> fuel 0))

(define (a f1 f2)
  (if (more?) (b a f2))
  (if (more?) #|s1|#(f1 f1 f2)))

(define (b f3 f4)
  (if (more?) #|s2|#(f3 f3 d))
  #|s3|#(f4))

(define (c) (display "c"))
(define (d) (display "d"))

(a b c)
(newline)

;;; Expected answers; README.md explains the notation.
;; hk | f1 = a b
;; hk | f2 = c d
;; hk | f3 = a b
;; hk | f4 = c d
;; hk 0cfa | s1 -> a b
;; hk 0cfa | s2 -> a b
;; hk 0cfa | s3 -> c d
