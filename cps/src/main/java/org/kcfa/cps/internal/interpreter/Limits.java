package org.kcfa.cps.internal.interpreter;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When a run is stopped.
 *
 * @param steps the most calls and returns
 * @param depth the most unfinished calls
 * @param time null for no limit
 */
public record Limits(long steps, int depth, @Nullable Duration time) {
  /** Stops only a recursion that has run away. */
  public static final Limits DEFAULT = new Limits(Long.MAX_VALUE, 10_000_000, null);

  public Limits withSteps(long steps) {
    return new Limits(steps, depth, time);
  }
}
