;;; Each wrapper costs one more call site of context.
;;;
;;; With k = 1, id knows only that it was called from inside pass-on, which is true of both
;;; greetings. With k = 2 it also knows who called pass-on. Two wrappers need k = 3.

(define (id x) x)
(define (pass-on y) (id y))
(define (pass-on-twice z) (pass-on z))

(define (hello) (display "hello\n"))
(define (goodbye) (display "goodbye\n"))
(define (yes) (display "yes\n"))
(define (no) (display "no\n"))

#|s1|#((pass-on hello))
#|s2|#((pass-on goodbye))
#|s3|#((pass-on-twice yes))
#|s4|#((pass-on-twice no))

;;; Expected answers; README.md explains the notation.
;; 0cfa 1cfa | s1 -> hello goodbye yes no
;; 2cfa 3cfa | s1 -> hello
;; 2cfa 3cfa | s2 -> goodbye
;; 2cfa | s3 -> yes no
;; 3cfa | s3 -> yes
;; 3cfa | s4 -> no
