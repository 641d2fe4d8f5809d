;;; A little of everything: a to-do list that uses most of the language.
;;;
;;; It is a good program on which to try each command, and to see the whole family at once:
;;;   kcfa compare --family examples-scm/tour.scm

(import (scheme base) (scheme write) (scheme case-lambda) (scheme lazy))

(define-record-type task
  (make-task title action)
  task?
  (title task-title)
  (action task-action set-task-action!))

(define-syntax tasks
  (syntax-rules ()
    ((_ (title action) ...) (list (make-task title action) ...))))

(define indent (make-parameter 0))

(define say
  (case-lambda
    (() (newline))
    ((word . more)
     (do ((i 0 (+ i 1))) ((>= i (indent))) (write-char #\space))
     (for-each display (cons word more))
     (say))))

(define (id x) x)
(define (adder n) (lambda (m) (+ n m)))

(define (wash) (say "washed " ((adder 2) 3) " cups"))
(define (shop) (say "bought " `(milk ,@(map id '(eggs tea)) ,(vector-ref #(1.5 2/3) 0))))
(define (mend) (raise 'no-glue))
(define (rest) (say (force (delay "rested"))))

(define (attempt chore)
  (guard (reason ((symbol? reason) (say "failed: " (symbol->string reason)) #f))
    (parameterize ((indent 2))
      #|perform|#((task-action chore))
      #t)))

(define (work chores)
  (let loop ((left chores) (done 0) (failed 0))
    (cond ((null? left) (values done failed))
          (else
           (say (task-title (car left)))
           (if (attempt (car left))
               (loop (cdr left) (+ done 1) failed)
               (loop (cdr left) done (+ failed 1)))))))

(define today (tasks ("dishes" (id wash)) ("errands" (id shop)) ("chair" mend)))

(let*-values (((done failed) (work today)))
  (case failed
    ((0) (say "all done"))
    (else (say done " done, " failed " failed")))
  (when (and (> done 1) (or (odd? failed) (assv done '((3 . many)))))
    (call/cc (lambda (leave) #|evening|#((id rest)) (leave 'early)))))

;;; Expected answers; README.md explains the notation.
;; 0cfa | perform -> wash shop mend rest
;; 1cfa observed | perform -> wash shop mend
;; 0cfa | evening -> wash shop rest
;; 1cfa observed | evening -> rest
