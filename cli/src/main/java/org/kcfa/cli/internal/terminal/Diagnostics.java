package org.kcfa.cli.internal.terminal;

import java.util.List;
import org.kcfa.reader.Diagnostic;
import org.kcfa.reader.Position;

/**
 * Shows errors and warnings about the input: the position, the cause, and the line with a caret.
 */
public final class Diagnostics {
  private static final int WARNINGS_WITH_SOURCE = 10;
  private static final String TAB = "    ";

  private Diagnostics() {}

  public static void errors(Output out, List<Diagnostic> errors) {
    for (Diagnostic error : errors) {
      print(out, Style.ERROR, "error", error);
    }
    out.flush();
  }

  /** Shows every warning, but only the first few with their lines. */
  public static void warnings(Output out, List<Diagnostic> warnings) {
    for (int i = 0; i < warnings.size(); i++) {
      Diagnostic warning = warnings.get(i);
      headline(out, Style.WARNING, "warning", warning);
      if (i < WARNINGS_WITH_SOURCE) {
        excerpt(out, Style.WARNING, warning.position(), warning.sourceLine());
      }
    }
    out.flush();
  }

  /** Shows one message under a label such as {@code error} or {@code note}. */
  public static void print(Output out, Style style, String label, Diagnostic diagnostic) {
    headline(out, style, label, diagnostic);
    excerpt(out, style, diagnostic.position(), diagnostic.sourceLine());
  }

  private static void headline(Output out, Style style, String label, Diagnostic diagnostic) {
    out.print(Style.BOLD, Text.safeLine(diagnostic.position() + ": "))
        .print(style, label + ": ")
        .println(diagnostic.message());
  }

  /** Shows a line with a caret under a position; of a long line, the part around the position. */
  public static void excerpt(Output out, Style style, Position position, String line) {
    if (line.isEmpty()) {
      return;
    }
    String number = Text.padLeft(Integer.toString(position.line()), 4);
    int room = out.width() - number.length() - 4;
    int codePoints = Math.min(position.column() - 1, line.codePointCount(0, line.length()));
    int caret = line.offsetByCodePoints(0, Math.max(0, codePoints));
    String before = line.substring(0, caret).replace("\t", TAB);
    String after = line.substring(caret).replace("\t", TAB);
    before = keepEnd(before, Math.max(room * 2 / 3, room - Text.width(after)));
    int offset = Text.width(before);
    out.print(Style.FAINT, number + " | ").println(before + Text.clip(after, room - offset));
    out.padTo(number.length()).print(Style.FAINT, " | ");
    out.print(" ".repeat(offset)).println(style, "^");
  }

  private static String keepEnd(String text, int width) {
    if (Text.width(text) <= width) {
      return text;
    }
    int start = text.length();
    for (int used = 1; used + Text.width(text.codePointBefore(start)) <= width; ) {
      used += Text.width(text.codePointBefore(start));
      start = text.offsetByCodePoints(start, -1);
    }
    return "…" + text.substring(start);
  }
}
