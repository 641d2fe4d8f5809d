package org.kcfa.cps.internal.interpreter;

import java.time.Duration;
import org.kcfa.reader.internal.DeepStack;

/** Holds one run to its limits, and notices an interrupt. */
final class Meter {
  private static final int STEPS_BETWEEN_CHECKS = 512;

  private final Limits limits;
  private final long started = System.nanoTime();
  private long granted;
  private int stepsUntilCheck;

  /** Ends a run that has passed a limit. The message says which. */
  static final class LimitPassed extends RuntimeException {
    private static final long serialVersionUID = 1;

    LimitPassed(String message) {
      super(message, null, false, false);
    }
  }

  Meter(Limits limits) {
    this.limits = limits;
  }

  /** Counts a call or a return that goes on with this continuation. */
  void step(Resumption continuation) {
    if (--stepsUntilCheck < 0) {
      check(continuation.depth);
    }
  }

  private void check(int depth) {
    DeepStack.stopIfInterrupted();
    if (granted >= limits.steps()) {
      throw new LimitPassed("the limit of " + limits.steps() + " steps was reached");
    } else if (depth > limits.depth()) {
      throw new LimitPassed(
          "the recursion is deeper than the limit of " + limits.depth() + " calls");
    } else if (limits.time() != null
        && Duration.ofNanos(System.nanoTime() - started).compareTo(limits.time()) > 0) {
      throw new LimitPassed("the time ran out");
    }
    int steps = (int) Math.min(STEPS_BETWEEN_CHECKS, limits.steps() - granted);
    granted += steps;
    stepsUntilCheck = steps - 1;
  }
}
