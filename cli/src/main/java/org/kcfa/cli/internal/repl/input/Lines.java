package org.kcfa.cli.internal.repl.input;

import org.jspecify.annotations.Nullable;

/** A source of lines. */
public interface Lines extends AutoCloseable {
  /**
   * Returns a line, or several that were edited together; null at the end.
   *
   * @throws CancellationException if the user presses Ctrl-C instead
   */
  @Nullable String read(String prompt);

  /** Tells whether someone is typing, who sees the prompts and can be asked a question. */
  boolean isInteractive();

  /** Returns the terminal's width, or 0 if it is not known. */
  int columns();

  @Override
  void close();
}
