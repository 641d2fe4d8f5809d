package org.kcfa.cps.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A character. */
public record Char(int codePoint) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Char character && codePoint == character.codePoint;
  }

  @Override
  public int hashCode() {
    return codePoint;
  }
}
