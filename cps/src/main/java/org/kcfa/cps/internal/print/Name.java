package org.kcfa.cps.internal.print;

/** A variable in printed code. {@link Naming} settles how it is spelled. */
final class Name {
  /** Who chose a name, which decides how it gives way to others. */
  enum Kind {
    /** The user's: changed only if it would capture another. */
    GIVEN,
    /** A keyword or a built-in: never changed. */
    FIXED,
    /** The printer's, such as {@code k}: avoids the user's names, and shadows its like. */
    INVENTED,
    /** The printer's, numbered by how many of its like are in scope: {@code v}, {@code v2}. */
    NUMBERED
  }

  final Kind kind;
  final String stem;
  String spelling;

  Name(Kind kind, String stem) {
    this.kind = kind;
    this.stem = stem;
    this.spelling = stem;
  }
}
