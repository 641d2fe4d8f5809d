package org.kcfa.bench.internal;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints measurements as the rows of a Markdown table, each against its target. */
final class Table {
  /**
   * What a row should stay within.
   *
   * @param megabytes 0 for any amount
   */
  record Target(int timesJ, int megabytes, boolean mayDegrade) {
    static final Target NONE = new Target(0, 0);

    Target(int timesJ, int megabytes) {
      this(timesJ, megabytes, false);
    }

    boolean isMetBy(Measurement measurement, double j) {
      return measurement.seconds() <= timesJ * j
          && (mayDegrade || !measurement.degraded())
          && (megabytes == 0 || measurement.megabytes() <= megabytes);
    }
  }

  private final double j;

  Table(double j) {
    this.j = j;
  }

  void begin() {
    System.out.println(
        "\n| program | analysis | s | J | MB | read, expand, cps, analysis, ms | target | met |");
    System.out.println("| --- | --- | --: | --: | --: | --- | --- | --- |");
  }

  void row(String program, String analysis, Measurement measurement, Target target) {
    String goal = target.timesJ() == 0 ? "" : target.timesJ() + " J";
    String phases =
        Stream.of("read", "expand", "cps", "analysis")
            .map(phase -> "" + measurement.figure(phase))
            .collect(Collectors.joining(", "));
    print(
        program,
        analysis + (measurement.degraded() ? ", degraded" : ""),
        measurement.finished() ? decimal(measurement.seconds(), 2) : "no answer",
        measurement.finished() ? decimal(measurement.seconds() / j, 1) : "",
        measurement.megabytes() == 0 ? "" : "" + measurement.megabytes(),
        measurement.figure("contours") > 0 ? phases : "",
        goal + (target.megabytes() == 0 ? "" : ", " + target.megabytes() + " MB"),
        goal.isEmpty() ? "" : verdict(target.isMetBy(measurement, j)));
  }

  static void print(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String verdict(boolean met) {
    return met ? "yes" : "**no**";
  }

  static String decimal(double number, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", number);
  }
}
