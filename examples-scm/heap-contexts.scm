;;; Data needs context too.
;;;
;;; Every box comes from the one cons in box. Giving box a context is not enough unless the pair
;;; that it makes is labelled with that context as well. klcfa:K,L sets the two depths apart.

(define (box content) (cons content '()))

(define (tea) (display "tea\n"))
(define (coffee) (display "coffee\n"))

(define caddy (box tea))
(define jar (box coffee))

#|s1|#((car caddy))
#|s2|#((car jar))

;;; Expected answers; README.md explains the notation.
;; 0cfa klcfa:1,0 | s1 -> tea coffee
;; 1cfa klcfa:1,1 | s1 -> tea
;; 1cfa klcfa:1,1 | s2 -> coffee
