;;; What unknown code may do. (%either) is false in a run and both true and false to an analysis,
;;; so none of this ever runs.

;; All that unknown code holds.
(define-shared %escaped (%any-atom))

;; The value of each undefined name is a copy of this.
(define (%unknown-procedure . arguments)
  (%set-shared! %escaped (list-ref arguments 0))
  %escaped)

;; A program that has unknown code starts with (if (%either) (%unknown-work)).
(define-shared (%unknown-work)
  (%set-shared! %escaped (%meddle %escaped))
  (%set-shared! %escaped (%apply %escaped (list %escaped)))
  (%uncaught #f))

(define-shared (%unknown-evaluation expression)
  (%share-globals)
  (%set-shared! %escaped (%external 'eval))
  (%set-shared! %escaped expression)
  %escaped)

(define (eval expression . environment)
  (if (%either)
      (%unknown-evaluation expression)
      ((%compile expression environment))))
