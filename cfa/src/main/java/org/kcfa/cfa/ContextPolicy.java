package org.kcfa.cfa;

import org.kcfa.reader.Position;

/**
 * Chooses the contexts of an analysis of your own. Whatever it chooses, the result is sound and no
 * coarser than 0-CFA's; if it chooses too many, the cap on contours ends the analysis all the same.
 * Library procedures run in their caller's context, and a return goes back to it.
 *
 * @param <C> a context: an immutable value with {@code equals} and {@code hashCode}
 */
public interface ContextPolicy<C> {
  /** Returns the context of the top level. */
  C initial();

  /**
   * Returns the context in which a call's target is analysed.
   *
   * @param site the application; for a call that a library procedure makes, its name in the source
   */
  C call(C caller, Position site);

  /** Returns the context that tells apart the pairs, vectors and records made in a context. */
  default C allocate(C maker) {
    return maker;
  }
}
