package org.kcfa.cps.internal.ir;

import org.kcfa.reader.internal.core.Origin;

/** A call, a return or an application of a primitive. Compared by identity. */
public final class Site {
  private final int id;
  private final Origin origin;
  private final Abstraction owner;
  private final boolean direct;

  Site(int id, Origin origin, Abstraction owner, boolean direct) {
    this.id = id;
    this.origin = origin;
    this.owner = owner;
    this.direct = direct;
  }

  public int id() {
    return id;
  }

  /**
   * Returns the application, or for a return the expression whose value is returned. In library
   * code it is the use that caused the copy. Only the user's own applications count as written.
   */
  public Origin origin() {
    return origin;
  }

  public Abstraction owner() {
    return owner;
  }

  /** Tells whether the operator is a lambda, a built-in, or a name that is bound once to one. */
  public boolean isDirect() {
    return direct;
  }

  /** Tells whether it is in library code. */
  public boolean isBuiltIn() {
    return owner.clause().lambda().kind().isBuiltIn();
  }
}
