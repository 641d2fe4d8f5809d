package org.kcfa.cps.internal.print;

import java.util.ArrayList;
import java.util.List;
import org.kcfa.cps.internal.ir.Atom;
import org.kcfa.cps.internal.ir.Block;
import org.kcfa.cps.internal.ir.Continuation;
import org.kcfa.cps.internal.ir.CpsProgram;
import org.kcfa.cps.internal.ir.Exit;
import org.kcfa.cps.internal.ir.Step;
import org.kcfa.reader.internal.core.Datum;

/** Leaves out the code that is there only for analyses: what {@code (%either)} guards. */
final class LiveCode {
  private LiveCode() {}

  /** Returns the top level without the definitions of the library's globals and undefined names. */
  static Block topLevel(CpsProgram program) {
    Block whole = of(program.main().body());
    List<Step> steps = whole.steps();
    int start = 0;
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof Step.Assign assign
          && assign.defines()
          && (assign.variable().isExternal() || program.isShared(assign.variable()))) {
        start = i + 1;
      }
    }
    return joined(steps.subList(start, steps.size()), List.of(), whole.exit());
  }

  /** Returns a block as every run takes it. */
  static Block of(Block block) {
    if (!(block.exit() instanceof Exit.If branch)) {
      return block;
    }
    List<Step> steps = block.steps();
    int test = steps.size() - 1;
    Continuation join = null;
    if (test > 0
        && steps.get(test) instanceof Step.Let let
        && let.value() instanceof Continuation continuation) {
      join = continuation;
      test--;
    }
    if (test < 0
        || !(steps.get(test) instanceof Step.Apply apply)
        || apply.result() != branch.test()
        || !apply.primitive().schemeName().equals("%either")) {
      return block;
    }
    Block taken = branch.alternative();
    if (join != null
        && taken.steps().isEmpty()
        && taken.exit() instanceof Exit.Return jump
        && jump.value() instanceof Atom.Literal value
        && value.value() == Datum.Unique.UNSPECIFIED) {
      // The conditional was a statement, so the join point follows at once.
      return of(joined(steps.subList(0, test), join.body().steps(), join.body().exit()));
    }
    List<Step> before = new ArrayList<>(steps);
    before.remove(test);
    return of(joined(before, taken.steps(), taken.exit()));
  }

  private static Block joined(List<Step> first, List<Step> second, Exit exit) {
    Block block = new Block();
    first.forEach(block::add);
    second.forEach(block::add);
    block.finish(exit);
    return block;
  }
}
