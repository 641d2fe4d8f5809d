package org.kcfa.cps.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A symbol. Symbols of one name are equal without being one object, so no table is needed. */
public final class Symbol {
  private final String name;

  public Symbol(String name) {
    // Equal names are then one string, which String.equals sees at once.
    this.name = name.intern();
  }

  public String name() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol symbol && name.equals(symbol.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
