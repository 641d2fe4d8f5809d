package org.kcfa.reader.internal.expand;

import org.kcfa.reader.internal.DeepStack;
import org.kcfa.reader.internal.Limits;
import org.kcfa.reader.internal.syntax.Syntax;

/** Counts the work of one expansion, and stops it at the limits. */
final class Effort {
  /** The steps that it costs to make a form, which takes memory as well as time. */
  static final int NEW_FORM = 10;

  private int depth;
  private int forms;
  private long macroSteps;

  /** Counts a form and goes inside it, until {@link #leave}. */
  void enter(Syntax form) {
    if (++depth > Limits.NESTING) {
      throw form.macroUse() == null
          ? Limits.tooDeep(form.span())
          : endless(form, "nests more than the limit of " + Limits.spell(Limits.NESTING) + " deep");
    }
    count(form, 1);
  }

  /** Counts something that takes the memory of so many forms. */
  void count(Syntax form, int weight) {
    forms += weight;
    if (forms > Limits.FORMS) {
      throw Limits.passed(
          form.blame(),
          "the expanded program passes the limit of " + Limits.spell(Limits.FORMS) + " forms");
    }
    if (forms % 1024 < weight) {
      DeepStack.stopIfInterrupted();
    }
  }

  void reset() {
    depth = 0;
    forms = 0;
    macroSteps = 0;
  }

  void leave() {
    depth--;
  }

  void spend(Syntax use, int steps) {
    macroSteps += steps;
    if (macroSteps > Limits.MACRO_STEPS) {
      throw endless(use, "passes the limit of " + Limits.spell(Limits.MACRO_STEPS) + " steps");
    }
  }

  private static RuntimeException endless(Syntax use, String what) {
    return Limits.passed(use.blame(), "macro expansion " + what + "; it may never end");
  }
}
