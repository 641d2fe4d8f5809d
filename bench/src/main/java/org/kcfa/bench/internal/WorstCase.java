package org.kcfa.bench.internal;

/**
 * Van Horn and Mairson's family. Each of n variables is bound at two call sites, so under 1-CFA the
 * innermost lambda has 2^n environments. With flat closures it has two.
 */
final class WorstCase {
  private WorstCase() {}

  static String of(int n) {
    StringBuilder variables = new StringBuilder();
    for (int i = 1; i <= n; i++) {
      variables.append(" x").append(i);
    }
    String term = "((lambda (z) (z" + variables + ")) list)";
    for (int i = n; i >= 1; i--) {
      term = "((lambda (f#) (f# yes) (f# no))\n (lambda (x#)\n".replace("#", "" + i) + term + "))";
    }
    return "(define (yes) #t)\n(define (no) #f)\n" + term + "\n";
  }
}
