package org.kcfa.cps.internal.interpreter;

import org.jspecify.annotations.Nullable;

/** The location of a global, or of a local variable that is assigned or defined late. */
final class Cell {
  /** Null until the variable is defined. */
  @Nullable Object value;

  Cell(@Nullable Object value) {
    this.value = value;
  }
}
