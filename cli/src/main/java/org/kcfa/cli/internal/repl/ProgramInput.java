package org.kcfa.cli.internal.repl;

import java.io.Reader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the user's program reads: lines typed on a terminal, and nothing at all from a script. */
final class ProgramInput extends Reader {
  private final Supplier<@Nullable String> lines;
  private String line = "";
  private int position;

  ProgramInput(Supplier<@Nullable String> lines) {
    this.lines = lines;
  }

  @Override
  public int read(char[] into, int start, int length) {
    if (position == line.length()) {
      String next = lines.get();
      if (next == null) {
        return -1;
      }
      line = next + "\n";
      position = 0;
    }
    int count = Math.min(length, line.length() - position);
    line.getChars(position, position + count, into, start);
    position += count;
    return count;
  }

  @Override
  public void close() {}
}
