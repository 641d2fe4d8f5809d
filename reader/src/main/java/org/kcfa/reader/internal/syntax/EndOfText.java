package org.kcfa.reader.internal.syntax;

/** The text ends inside something that starts at {@link #start}. */
final class EndOfText extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int start;

  /** Whether it is a list, so that a list around it is unclosed as well. */
  final boolean inList;

  EndOfText(int start, String message, boolean inList) {
    super(message, null, false, false);
    this.start = start;
    this.inList = inList;
  }
}
