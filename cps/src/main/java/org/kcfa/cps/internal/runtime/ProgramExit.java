package org.kcfa.cps.internal.runtime;

/** The program has called {@code exit}. Its outstanding after thunks have run. */
public final class ProgramExit extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  public ProgramExit(int status) {
    super(null, null, false, false);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
