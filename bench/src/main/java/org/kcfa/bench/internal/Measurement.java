package org.kcfa.bench.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one command cost.
 *
 * @param seconds infinite if it failed or ran out of time
 * @param megabytes its peak resident memory, or 0 where the system does not tell
 * @param statistics the start and the end of its output, which hold the figures of {@code --stats}
 */
record Measurement(double seconds, long megabytes, String statistics) {
  static final Measurement FAILED = new Measurement(Double.POSITIVE_INFINITY, 0, "");

  boolean finished() {
    return Double.isFinite(seconds);
  }

  boolean degraded() {
    return statistics.contains("\"degraded\": true");
  }

  /**
   * Returns a number of the text or the JSON, such as {@code contours} or the milliseconds of a
   * phase.
   */
  long figure(String name) {
    Matcher figure =
        Pattern.compile("\\b" + name + "\"?:? +(\\d{1,3}(,\\d{3})+|\\d+)").matcher(statistics);
    return figure.find() ? Long.parseLong(figure.group(1).replace(",", "")) : 0;
  }
}
