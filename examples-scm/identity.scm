;;; The smallest program on which context matters.
;;;
;;; 0-CFA keeps one set of values for x. Both lambdas get into it, so both come back from each
;;; call of id. 1-CFA keeps one x for each place that calls id, and is exact.

(define (id x) x)

(display #|s1|#((id #|one|#(lambda () 1))))
(display #|s2|#((id #|two|#(lambda () 2))))
(newline)

;;; Expected answers; README.md explains the notation.
;; hk 0cfa | s1 -> one two
;; hk 0cfa | s2 -> one two
;; 0cfa | x = one two
;; 1cfa 2cfa observed | s1 -> one
;; 1cfa 2cfa observed | s2 -> two
