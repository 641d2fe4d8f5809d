package org.kcfa.reader.internal.syntax;

/** Reads strings and {@code |symbols|}, with their escapes. */
final class QuotedText {
  private QuotedText() {}

  /** Reads up to the closing quote; the opening one has been passed. */
  static String read(TextReader in, char quote) {
    int start = in.offset - 1;
    StringBuilder value = new StringBuilder();
    for (int c = in.read(); c != quote; c = in.read()) {
      if (c < 0) {
        throw new EndOfText(start, unclosed(quote, value), false);
      } else if (c == '\\' && in.peek() >= 0) {
        escape(in, value);
      } else {
        value.append((char) c);
      }
    }
    return value.toString();
  }

  private static String unclosed(char quote, StringBuilder value) {
    if (quote == '|') {
      return "this | is never closed";
    }
    return "this string is never closed"
        + (value.indexOf("”") >= 0 ? "; it holds a curly quote ” where \" may be meant" : "");
  }

  private static void escape(TextReader in, StringBuilder value) {
    int start = in.offset - 1;
    int c = in.read();
    int simple = "abtnrfve0\"\\|'(".indexOf(c);
    if (simple >= 0) {
      value.append("\7\b\t\n\r\f\13\33\0\"\\|'(".charAt(simple));
    } else if (c == 'x' || c == 'X' || c == 'u') {
      hexEscape(in, start, value);
    } else {
      in.unread(c);
      skipIndent(in);
      if (in.accept("\n") || in.accept("\r\n")) {
        skipIndent(in);
      } else {
        String shown = Characters.name(Character.codePointAt(in.text, start + 1));
        in.fault(start, "unknown escape \\" + shown + "; write \\\\ for a backslash");
      }
    }
  }

  /** R7RS ends the digits with a semicolon. Guile and Racket take two after x, four after u. */
  private static void hexEscape(TextReader in, int start, StringBuilder value) {
    int digits = in.offset;
    boolean unicode = in.text.charAt(digits - 1) == 'u';
    while (Character.digit(in.peek(), 16) >= 0) {
      in.offset++;
    }
    int end = in.offset;
    if (unicode || !in.accept(";")) {
      end = Math.min(end, digits + (unicode ? 4 : 2));
      in.offset = end;
    }
    int code = Characters.parseHex(in.text.subSequence(digits, end).toString());
    if (code < 0) {
      in.fault(start, "this escape names no character; one looks like \\x3bb;");
    } else {
      value.appendCodePoint(code);
    }
  }

  private static void skipIndent(TextReader in) {
    while (in.peek() == ' ' || in.peek() == '\t') {
      in.offset++;
    }
  }
}
