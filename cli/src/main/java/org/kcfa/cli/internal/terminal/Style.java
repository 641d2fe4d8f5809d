package org.kcfa.cli.internal.terminal;

/** The roles that text plays in a report. Colour only ever repeats what the words say. */
public enum Style {
  PLAIN("0"),
  BOLD("1"),
  FAINT("2"),
  /** A procedure of the user's. */
  PROCEDURE("36"),
  CONTINUATION("35"),
  BUILT_IN("34"),
  GOOD("32"),
  WARNING("1;33"),
  ERROR("1;31");

  private final String code;

  Style(String code) {
    this.code = code;
  }

  /** Wraps text in this style's escape sequences. */
  public String apply(String text) {
    return this == PLAIN || text.isEmpty() ? text : "\033[" + code + "m" + text + "\033[0m";
  }
}
