package org.kcfa.bench.internal;

import java.util.Random;

/**
 * Generates a program that is higher-order and connected like real code. All modules pass their
 * lambdas and data through the same few list utilities. Each also has an object that answers
 * messages, a tree walk, a callback in its package's registry, and calls into earlier modules.
 */
final class LargeProgram {
  private static final int MODULES_PER_PACKAGE = 10;

  private static final String UTILITIES =
      """
      (define (fold f acc items)
        (if (null? items) acc (fold f (f (car items) acc) (cdr items))))
      (define (keep ok? items)
        (cond ((null? items) '())
              ((ok? (car items)) (cons (car items) (keep ok? (cdr items))))
              (else (keep ok? (cdr items)))))
      (define (transform f items)
        (if (null? items) '() (cons (f (car items)) (transform f (cdr items)))))
      (define (count-up n) (if (= n 0) '() (cons n (count-up (- n 1)))))
      (define (clamp n) (modulo n 1000))
      """;

  private static final String PACKAGE =
      """
      (define registry-PKG '())
      (define (register-PKG! name handler)
        (set! registry-PKG (cons (cons name handler) registry-PKG)))
      (define (notify-PKG name value)
        (let ((entry (assq name registry-PKG)))
          (if entry ((cdr entry) value) value)))
      (define (compose-PKG f g) (lambda (x) (f (g x))))
      """;

  private static final String MODULE =
      """
      (define-record-type item-MOD (make-item-MOD weight scale) item-MOD?
        (weight weight-MOD)
        (scale scale-MOD))
      (define (items-MOD n)
        (transform (lambda (i) (make-item-MOD i (lambda (x) (* x NUM))))
                   (count-up n)))
      (define (total-MOD items)
        (fold (lambda (item sum) (+ sum ((scale-MOD item) (weight-MOD item))))
              0
              (keep (lambda (item) (odd? (weight-MOD item))) items)))
      (define (make-counter-MOD count)
        (define (add! n)
          (set! count (clamp (+ count n)))
          count)
        (define (reset! n)
          (set! count n)
          count)
        (lambda (message)
          (case message
            ((add) add!)
            ((reset) reset!)
            (else (error "unknown message" message)))))
      (define counter-MOD (make-counter-MOD NUM))
      (define (tree-MOD depth)
        (if (= depth 0)
            NUM
            (list (tree-MOD (- depth 1)) (tree-MOD (- depth 1)))))
      (define (walk-MOD tree leaf done)
        (if (pair? tree)
            (walk-MOD (car tree) leaf
                      (lambda (left)
                        (walk-MOD (cadr tree) leaf
                                  (lambda (right) (done (+ left right))))))
            (done (leaf tree))))
      (define step-MOD
        (compose-PKG (lambda (x) (+ x NUM)) (lambda (x) (clamp (* x 2)))))
      (register-PKG! 'event-MOD (lambda (n) ((counter-MOD 'add) n)))
      (define (score-MOD n)
        (let loop ((i 0) (sum (total-MOD (items-MOD 3))))
          (cond ((= i 2) (clamp sum))
                ((> n 0) (loop (+ i 1) (+ sum (score-NEAR (- n 1)))))
                (else (loop (+ i 1) (notify-PKG 'event-MOD sum))))))
      (define (run-MOD)
        (let ((scores (map score-MOD '(0 1))))
          (walk-MOD (tree-MOD 2) step-MOD
                    (lambda (sum) (apply + sum (score-FAR 0) scores)))))
      (display (run-MOD))
      (newline)
      """;

  private LargeProgram() {}

  /** Returns a program of at least this many lines; always the same one. */
  static String of(int lines) {
    Random random = new Random(1);
    StringBuilder program = new StringBuilder(UTILITIES);
    for (long module = 0, written = UTILITIES.lines().count(); written < lines; module++) {
      String text = (module % MODULES_PER_PACKAGE == 0 ? PACKAGE : "") + MODULE;
      program.append(
          text.replace("PKG", "p" + module / MODULES_PER_PACKAGE)
              .replace("MOD", "m" + module)
              .replace("NEAR", "m" + Math.max(0, module - 1 - random.nextInt(MODULES_PER_PACKAGE)))
              .replace("FAR", "m" + random.nextLong(module + 1))
              .replace("NUM", String.valueOf(2 + random.nextInt(97))));
      written += text.lines().count();
    }
    return program.toString();
  }
}
