;;; Types prune branches.
;;;
;;; By default both arms of every if are taken, as in the textbook. With +types the analysis sees
;;; that value is only ever a number, so show-text is never chosen and is found to be dead.

(define (show-number n) (display (* n 100)) (display "%\n"))
(define (show-text s) (display s) (newline))

(define (printer-for value)
  (if (number? value) show-number show-text))

#|s1|#((printer-for 1/4) 1/4)

;;; Expected answers; README.md explains the notation.
;; 0cfa | s1 -> show-number show-text
;; 0cfa+types | s1 -> show-number
;; 0cfa+types | show-text unreachable
;; 0cfa+types | value = number
