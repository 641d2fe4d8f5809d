package org.kcfa.cps.internal.print;

/**
 * How CPS is printed.
 *
 * @param width the columns that lines should fit
 * @param setApart whether a continuation is written {@code [cont (v) ...]}, unlike any lambda
 */
public record Notation(int width, boolean setApart) {
  public static final Notation DEFAULT = new Notation(80, false);
}
