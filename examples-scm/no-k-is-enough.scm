;;; Recursion defeats every k.
;;;
;;; After k turns of the loop, the last k call sites are all the recursive call, whoever started
;;; it. The two callers are forgotten and their values meet in f. A larger k only puts that off.
;;; Contexts made of arguments (cpa) have no such horizon.

(define (after n f)
  (if (= n 0)
      f
      (after (- n 1) f)))

(define (early) (display "early\n"))
(define (late) (display "late\n"))

#|s1|#((after 10 early))
#|s2|#((after 20 late))

;;; Expected answers; README.md explains the notation.
;; 0cfa 1cfa 2cfa 5cfa | s1 -> early late
;; cpa observed | s1 -> early
;; cpa observed | s2 -> late
