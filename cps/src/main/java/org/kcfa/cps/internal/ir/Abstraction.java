package org.kcfa.cps.internal.ir;

import org.jspecify.annotations.Nullable;

/** Code that is entered by a call or a return. Compared by identity. */
public abstract sealed class Abstraction permits Clause, Continuation {
  private final int id;
  private final @Nullable Abstraction parent;
  private final Block body = new Block();

  Abstraction(int id, @Nullable Abstraction parent) {
    this.id = id;
    this.parent = parent;
  }

  public final int id() {
    return id;
  }

  /** Returns the abstraction in whose body it stands, or null for the program itself. */
  public final @Nullable Abstraction parent() {
    return parent;
  }

  public final Block body() {
    return body;
  }

  /** Returns the clause whose activation this code is part of. */
  public abstract Clause clause();
}
