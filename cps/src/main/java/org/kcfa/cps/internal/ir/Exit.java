package org.kcfa.cps.internal.ir;

import com.google.common.collect.ImmutableList;
import org.kcfa.reader.internal.core.Origin;

/** How a block ends. */
public sealed interface Exit {
  /** What the last argument of a call stands for. */
  enum Spread {
    /** Itself. */
    NONE,
    /** The elements of a list, as in {@code apply}. */
    LIST,
    /** The members of a tuple, or itself if it is none, as in {@code call-with-values}. */
    VALUES
  }

  /**
   * Calls a procedure. Only library code spreads.
   *
   * @param continuation a {@link Continuation}, or in a tail call a variable that holds one
   */
  record Call(
      Site site, Atom operator, ImmutableList<Atom> arguments, Spread spread, Atom continuation)
      implements Exit {}

  /** Calls a continuation: a procedure's own, a join point, or one that was captured. */
  record Return(Site site, Var continuation, Atom value) implements Exit {}

  record If(Origin origin, Atom test, Block consequent, Block alternative) implements Exit {}
}
