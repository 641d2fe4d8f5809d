;;; Why k-CFA takes exponential time, after Van Horn and Mairson (2008).
;;;
;;; Each level binds its variable in two contexts, and the innermost lambda closes over them all.
;;; With n levels 1-CFA meets 2^n environments: add a level and its contours double. m-CFA copies
;;; the free variables into one flat context, and grows by a constant. Compare the contours:
;;;   kcfa compare examples-scm/worst-case.scm -k 0 -k 1 -a mcfa:1

(define (on) (display 1))
(define (off) (display 0))

(define (print-bits a b c d)
  #|s1|#(a) (b) (c) (d)
  (display " "))

((lambda (f1) (f1 off) (f1 on))
 (lambda (x1)
   ((lambda (f2) (f2 off) (f2 on))
    (lambda (x2)
      ((lambda (f3) (f3 off) (f3 on))
       (lambda (x3)
         ((lambda (f4) (f4 off) (f4 on))
          (lambda (x4)
            ((lambda (use) #|s2|#(use x1 x2 x3 x4)) print-bits)))))))))
(newline)

;;; Expected answers; README.md explains the notation.
;; 0cfa 1cfa mcfa:1 observed | s1 -> on off
;; 0cfa 1cfa mcfa:1 observed | s2 -> print-bits
