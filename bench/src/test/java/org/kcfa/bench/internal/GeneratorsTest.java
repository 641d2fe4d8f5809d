package org.kcfa.bench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kcfa.cfa.Program;
import org.kcfa.cfa.Result;

class GeneratorsTest {
  @Test
  void theLargeProgramIsDefinedReachableAndHigherOrder() {
    String text = LargeProgram.of(1000);
    Program program = Program.parse("large.scm", text);
    Result result = program.analyze("0cfa");
    assertTrue(text.lines().count() >= 1000);
    assertEquals(List.of(), program.warnings());
    assertTrue(result.procedures().stream().allMatch(Result.Procedure::reachable));
    assertTrue(result.sites().stream().anyMatch(site -> site.targets().size() >= 20));
  }

  @Test
  void theWorstCaseIsExponentialFor1CfaAndLinearForFlatClosures() {
    assertTrue(contours(10, "1cfa") > 1 << 10);
    assertTrue(contours(10, "1cfa") > 1.9 * contours(9, "1cfa"));
    assertEquals(
        contours(9, "mcfa:1") - contours(8, "mcfa:1"),
        contours(10, "mcfa:1") - contours(9, "mcfa:1"));
  }

  private static int contours(int depth, String spec) {
    return Program.parse("worst.scm", WorstCase.of(depth)).analyze(spec).stats().contours();
  }
}
