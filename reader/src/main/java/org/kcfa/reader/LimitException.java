package org.kcfa.reader;

import java.util.List;

/** The input passes one of the limits that the manual states. */
public final class LimitException extends InputException {
  private static final long serialVersionUID = 1;

  public LimitException(Diagnostic error) {
    super(List.of(error));
  }
}
