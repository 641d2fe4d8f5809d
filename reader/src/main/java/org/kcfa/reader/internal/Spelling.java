package org.kcfa.reader.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 100;

  private Spelling() {}

  /** Returns the first of the closest other names, or null if none is close enough to suggest. */
  public static @Nullable String nearest(String word, Iterable<String> candidates) {
    if (word.length() > LONGEST_COMPARED) {
      return null;
    }
    String folded = word.toLowerCase(Locale.ROOT);
    String nearest = null;
    int tooFar = word.length() < 2 ? 1 : word.length() < 6 ? 2 : 3;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) < tooFar && !candidate.equals(word)) {
        int distance = distance(folded, candidate.toLowerCase(Locale.ROOT));
        if (distance < tooFar) {
          nearest = candidate;
          tooFar = distance;
        }
      }
    }
    return nearest;
  }

  /** Counts insertions, deletions, replacements, and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
