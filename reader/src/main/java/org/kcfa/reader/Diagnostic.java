package org.kcfa.reader;

/**
 * An error or a warning about the input.
 *
 * @param sourceLine the line at {@code position}, or empty when the fault is with the whole file
 */
public record Diagnostic(Position position, String message, String sourceLine) {
  @Override
  public String toString() {
    return position + ": " + message;
  }
}
