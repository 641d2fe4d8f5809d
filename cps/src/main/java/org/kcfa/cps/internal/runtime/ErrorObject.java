package org.kcfa.cps.internal.runtime;

/** What {@code error} and the failures of built-ins raise. */
public final class ErrorObject {
  /** What {@code file-error?} and {@code read-error?} ask about. */
  public enum Kind {
    GENERAL,
    FILE,
    READ
  }

  public final Kind kind;
  public final Object message;
  public final Object irritants;

  public ErrorObject(Kind kind, Object message, Object irritants) {
    this.kind = kind;
    this.message = message;
    this.irritants = irritants;
  }
}
