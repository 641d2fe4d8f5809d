package org.kcfa.cli.internal.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;

/** A result could not be written. */
public final class OutputException extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  public OutputException(IOException cause) {
    super(cause.getMessage(), cause);
  }

  /** Tells whether the reader has merely stopped listening, as {@code head} does. */
  public boolean isClosedPipe() {
    return String.valueOf(getMessage()).contains("pipe");
  }
}
