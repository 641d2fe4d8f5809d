package org.kcfa.reader;

import org.jspecify.annotations.Nullable;

/**
 * A place in a source file. Lines and columns count from 1; a column is one code point, a tab
 * included. {@link #toString} gives {@code FILE:LINE:COL}, the id used in every report.
 */
public record Position(String file, int line, int column) implements Comparable<Position> {
  @Override
  public int compareTo(Position other) {
    int byFile = file.compareTo(other.file);
    if (byFile != 0) {
      return byFile;
    }
    return line != other.line
        ? Integer.compare(line, other.line)
        : Integer.compare(column, other.column);
  }

  // The generated equals and hashCode are linked at first use, which slows start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return (file.hashCode() * 31 + line) * 1021 + column;
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
