package org.kcfa.cps.internal.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps that run in order, each in the scope of those before it, and then an exit. */
public final class Block {
  private final List<Step> steps = new ArrayList<>(0);
  private @Nullable Exit exit;

  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  public Exit exit() {
    return requireNonNull(exit, "the block is not finished");
  }

  public void add(Step step) {
    steps.add(step);
  }

  public void finish(Exit exit) {
    this.exit = exit;
  }
}
