package org.kcfa.cli.internal.repl.program;

/** The user's code has called {@code exit}. */
public final class ExitRequest extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  ExitRequest(int status) {
    super("the program called exit");
    this.status = status;
  }

  public int status() {
    return status;
  }
}
