package org.kcfa.cps.internal.runtime;

/** The program has raised something that no handler took. The message describes it to the user. */
public final class UncaughtCondition extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UncaughtCondition(Object condition) {
    super(Printer.describe(condition), null, false, false);
  }
}
