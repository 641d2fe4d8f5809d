;;; Which library of R7RS-small has each standard procedure that a runnable program may use.

(import (only (scheme base) * + - / < <= = > >= abs append assoc assq assv binary-port? boolean=?
              boolean? bytevector bytevector-append bytevector-copy bytevector-copy!
              bytevector-length bytevector-u8-ref bytevector-u8-set! bytevector? caar cadr car cdar
              cddr cdr ceiling char->integer char-ready? char<=? char<? char=? char>=? char>? char?
              close-input-port close-output-port close-port complex? cons denominator eof-object
              eof-object? eq? equal? eqv? error-object-irritants error-object-message error-object?
              even? exact exact-integer? exact? expt features file-error? floor floor-quotient
              floor-remainder flush-output-port gcd get-output-bytevector get-output-string inexact
              inexact? input-port-open? input-port? integer->char integer? lcm length list
              list->string list->vector list-copy list-ref list-set! list-tail list? make-bytevector
              make-list make-string make-vector max member memq memv min modulo negative? newline
              not null? number->string number? numerator odd? open-input-bytevector
              open-input-string open-output-bytevector open-output-string output-port-open?
              output-port? pair? peek-char peek-u8 port? positive? procedure? quotient rational?
              rationalize read-bytevector read-bytevector! read-char read-error? read-line
              read-string read-u8 real? remainder reverse round set-car! set-cdr! square string
              string->list string->number string->symbol string->utf8 string->vector string-append
              string-copy string-copy! string-fill! string-length string-ref string-set! string<=?
              string<? string=? string>=? string>? string? substring symbol->string symbol=? symbol?
              textual-port? truncate truncate-quotient truncate-remainder u8-ready? utf8->string
              values vector vector->list vector->string vector-append vector-copy vector-copy!
              vector-fill! vector-length vector-ref vector-set! vector? write-bytevector write-char
              write-string write-u8 zero?))
(import (only (scheme char) char-alphabetic? char-ci<=? char-ci<? char-ci=? char-ci>=? char-ci>?
              char-downcase char-foldcase char-lower-case? char-numeric? char-upcase
              char-upper-case? char-whitespace? digit-value string-ci<=? string-ci<? string-ci=?
              string-ci>=? string-ci>? string-downcase string-foldcase string-upcase))
(import (only (scheme case-lambda) case-lambda))
(import (only (scheme complex) angle imag-part magnitude make-polar make-rectangular real-part))
(import (only (scheme cxr) caaar caadr cadar caddr cdaar cdadr cddar cdddr caaaar caaadr caadar
              caaddr cadaar cadadr caddar cadddr cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar
              cddddr))
(import (only (scheme eval) environment eval))
(import (only (scheme file) delete-file file-exists? open-binary-input-file open-binary-output-file
              open-input-file open-output-file))
(import (only (scheme inexact) acos asin atan cos exp finite? infinite? log nan? sin sqrt tan))
(import (only (scheme process-context) command-line exit get-environment-variable
              get-environment-variables))
(import (only (scheme r5rs) exact->inexact inexact->exact null-environment
              scheme-report-environment))
(import (only (scheme read) read))
(import (only (scheme repl) interaction-environment))
(import (only (scheme time) current-jiffy current-second jiffies-per-second))
(import (only (scheme write) display write write-shared write-simple))
