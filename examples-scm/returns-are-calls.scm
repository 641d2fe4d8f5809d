;;; In CPS a return is a call of a continuation, and k-CFA counts it as one.
;;;
;;; traced calls note before it binds result. By then the last call site passed is the return
;;; from note, the same for both callers, and the one before it is the call of note. So k-CFA
;;; needs k = 3 to keep the two results apart. m-CFA counts only the calls that are unfinished,
;;; and m = 1 is enough.

(define (note) (display "called: ") 'noted)

(define (traced f)
  (note)
  (let ((result (cons f '())))
    (car result)))

(define (left) (display "left\n"))
(define (right) (display "right\n"))

#|s1|#((traced left))
#|s2|#((traced right))

;;; Expected answers; README.md explains the notation.
;; 0cfa 1cfa 2cfa | s1 -> left right
;; 3cfa mcfa:1 | s1 -> left
;; 3cfa mcfa:1 | s2 -> right
