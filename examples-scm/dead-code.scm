;;; Only reachable code counts.
;;;
;;; tick and tock call each other, but nothing calls either. spare is made into a value and
;;; stored, yet never called: rta, which takes any procedure that has been made and fits the
;;; call, cannot see that.  Try:  kcfa check examples-scm/dead-code.scm

(define (tick n) (if (> n 0) (tock (- n 1))))
(define (tock n) (if (> n 0) #|never|#(tick (- n 1))))

(define (greet) (display "alive\n"))
(define (spare) (display "spare\n"))

(define actions (cons greet spare))

#|s1|#((car actions))

;;; Expected answers; README.md explains the notation.
;; hk 0cfa 1cfa | tick unreachable
;; hk 0cfa 1cfa | never unreachable
;; 0cfa 1cfa | spare unreachable
;; 0cfa 1cfa | s1 -> greet
;; rta selector | s1 includes greet spare
