package org.kcfa.reader;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** The input is at fault: it cannot be read, or it is not a program that kcfa understands. */
public sealed class InputException extends RuntimeException permits LimitException {
  private static final long serialVersionUID = 1;

  private final transient ImmutableList<Diagnostic> errors;

  /** Takes at least one error. */
  public InputException(List<Diagnostic> errors) {
    super(errors.get(0).toString());
    this.errors = ImmutableList.copyOf(errors);
  }

  /** Returns every error found, in source order. */
  public ImmutableList<Diagnostic> errors() {
    return errors;
  }
}
