package org.kcfa.cps.internal.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps that run in order, each in the scope of those before it, and then an exit. */
public final class Block {
  private List<Step> steps = List.of();
  private @Nullable Exit exit;

  public List<Step> steps() {
    return steps;
  }

  public Exit exit() {
    return requireNonNull(exit, "the block is not finished");
  }

  public void add(Step step) {
    if (steps.isEmpty()) {
      steps = new ArrayList<>(4);
    }
    steps.add(step);
  }

  public void finish(Exit exit) {
    this.exit = exit;
    steps = List.copyOf(steps);
  }
}
