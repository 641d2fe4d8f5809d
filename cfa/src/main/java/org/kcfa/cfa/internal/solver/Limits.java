package org.kcfa.cfa.internal.solver;

import java.util.LinkedHashSet;
import java.util.Set;
import org.kcfa.cfa.internal.Budget;
import org.kcfa.cfa.internal.graph.Graph;
import org.kcfa.cps.internal.ir.Lambda;
import org.kcfa.reader.internal.DeepStack;

/**
 * Sees to it that every analysis answers. Past the cap, one abstraction goes on without context.
 * Past the limit on all work, or the time budget, everything does; and if even that does not end
 * soon, the analysis is abandoned for the 0-CFA result.
 */
final class Limits {
  /** The most contours that one abstraction may have, and the most closures. */
  static final int CAP = Integer.getInteger("cap", 4096);

  /** Steps of the constraint graph: a few seconds' worth. */
  private static final long WORK = Long.getLong("work", 150_000_000);

  /** Ends an analysis that cannot finish. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final boolean enforced;
  private final long budget;
  private final long start;
  private final Set<Lambda> degraded = new LinkedHashSet<>();
  private long work;
  private long graphWork;
  private long nextCheck;
  private boolean capped;
  private boolean outOfWork;
  private boolean outOfTime;

  /**
   * Sets the limits of one analysis.
   *
   * @param start the {@link System#nanoTime} from which the budget counts
   */
  Limits(Budget budget, long start) {
    this.enforced = !budget.exact();
    this.budget = budget.nanos();
    this.start = start;
  }

  void charge(long steps) {
    work += steps;
    if (work < nextCheck) {
      return;
    }
    nextCheck = work + 20_000;
    DeepStack.stopIfInterrupted();
    if (enforced) {
      long late = System.nanoTime() - start - budget;
      outOfTime |= late > 0;
      outOfWork |= work > WORK;
      if (late > budget / 10 + 200_000_000 || work > WORK * 3 / 2) {
        throw new Abandoned();
      }
    }
  }

  /** Charges for what the graph has done since the last call. */
  void chargeFor(Graph graph) {
    long steps = graph.work() - graphWork;
    graphWork += steps;
    charge(steps + 1);
  }

  /** Tells whether code that has this many copies may have one more. */
  boolean allows(long copies) {
    boolean overCap = enforced && copies >= CAP;
    capped |= overCap;
    return !overCap && !outOfWork && !outOfTime;
  }

  /** Records that some code of a lambda was given less context than the policy chose. */
  void degrade(Lambda lambda) {
    degraded.add(lambda);
  }

  Set<Lambda> degraded() {
    return degraded;
  }

  /** Returns why the analysis was degraded, in a sentence. */
  String reason() {
    if (outOfTime) {
      return "The time budget ran out; --budget extends it and --exact lifts it.";
    }
    return capped && !outOfWork
        ? "Some code passed the cap of " + CAP + " contours; --exact lifts it."
        : "The contours passed the cap on their total cost; --exact lifts it.";
  }
}
