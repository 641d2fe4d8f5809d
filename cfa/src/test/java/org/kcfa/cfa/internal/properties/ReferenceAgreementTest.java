package org.kcfa.cfa.internal.properties;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kcfa.cfa.internal.generator.Programs;
import org.kcfa.cfa.internal.reference.ReferenceAnalyser;
import org.kcfa.cps.internal.Compiled;
import org.kcfa.cps.internal.ir.CpsProgram;

@StatisticsReport(onFailureOnly = true)
class ReferenceAgreementTest extends Programs {
  @Property(seed = "1", tries = 40)
  void zeroCfaEqualsTheReference(@ForAll("programs") String source) {
    Facts facts = assertAgreement(Compiled.of("a.scm", source).program(), 0);
    Facts.requireOften("there is much to agree on", 80, facts.claims().size() > 300);
  }

  @Property(seed = "1", tries = 80)
  void oneAndTwoCfaEqualTheReference(@ForAll("tinyPrograms") String source) {
    CpsProgram program = Compiled.of("a.scm", source).program();
    Facts coarser = assertAgreement(program, 0);
    for (int k = 1; k <= 2; k++) {
      Facts finer = assertAgreement(program, k);
      boolean gained = finer.assertWithin(coarser, "new at k = " + k);
      Facts.requireOften("k = " + k + " gains precision", k == 1 ? 30 : 5, gained);
      coarser = finer;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(set-car! mystery (lambda (x) x))",
        "((car mystery) (lambda (x) x))",
        "(call-with-values (lambda () mystery) (lambda (a b) (a b)))",
        "(apply (lambda (a . b) (a b)) mystery)",
        "(define l '(1 (2) #((3)))) (set-car! (cadr l) (lambda () 1)) ((car l))",
        "(define (f . all) ((cadr all))) (f (lambda () 1))",
        "(define (id x) x) (id id) (eval '(id id) (interaction-environment))",
        "(define (f) (g)) (f) (define (g) 1)"
      })
  void theyAgreeOnWhatTheGeneratorDoesNotWrite(String source) {
    CpsProgram program = Compiled.of("a.scm", source).program();
    assertAgreement(program, 0);
    assertAgreement(program, 1);
  }

  private static Facts assertAgreement(CpsProgram program, int k) {
    Facts reference = Facts.all(ReferenceAnalyser.solve(program, k));
    Facts fast = Facts.all(Facts.solve(program, k + "cfa"));
    reference.assertWithin(fast, "only the reference, at k = " + k);
    fast.assertWithin(reference, "only the fast solver, at k = " + k);
    return fast;
  }
}
