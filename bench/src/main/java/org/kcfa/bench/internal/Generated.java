package org.kcfa.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The measurements on programs that the benchmark makes itself. */
final class Generated {
  private static final List<Integer> LINES = List.of(1_000, 3_162, 10_000, 31_623, 100_000);
  private static final List<Integer> DEPTHS = List.of(2, 4, 6, 8, 10, 12, 14, 16);
  private static final int MOST_GROWTH = 15;

  private final Stopwatch stopwatch;
  private final Table table;
  private final Path scratch;

  Generated(Stopwatch stopwatch, Table table, Path scratch) {
    this.stopwatch = stopwatch;
    this.table = table;
    this.scratch = scratch;
  }

  Plot growthWithSize() throws IOException, InterruptedException {
    Plot plot = new Plot("Seconds for the whole process", "lines of generated code", LINES);
    List<String[]> growth = new ArrayList<>();
    for (String spec : List.of("hk", "0cfa", "pble:8")) {
      Measurement tenth = Measurement.FAILED;
      for (int lines : LINES) {
        Measurement now = stopwatch.report(write(LargeProgram.of(lines)), spec);
        plot.add(spec, now.seconds());
        if (lines == 10_000) {
          tenth = now;
          table.row("generated, 10,000 lines", spec, now, Table.Target.NONE);
        } else if (lines == 100_000) {
          Table.Target target =
              spec.equals("0cfa") ? new Table.Target(50, 1024) : Table.Target.NONE;
          table.row("generated, 100,000 lines", spec, now, target);
          growth.add(growth(spec, tenth, now));
        }
      }
    }
    Measurement reference = stopwatch.reference(write(LargeProgram.of(10_000)), 0);
    table.row("generated, 10,000 lines", "reference 0cfa", reference, Table.Target.NONE);
    System.out.println(
        "\n| ten times the lines | time | memory | at most " + MOST_GROWTH + " times |");
    System.out.println("| --- | --: | --: | --- |");
    growth.forEach(Table::print);
    return plot;
  }

  private static String[] growth(String spec, Measurement small, Measurement large) {
    double time = large.seconds() / small.seconds();
    double memory = large.megabytes() / (double) Math.max(1, small.megabytes());
    String verdict = Table.verdict(time <= MOST_GROWTH && memory <= MOST_GROWTH);
    return new String[] {
      spec, "× " + Table.decimal(time, 1), "× " + Table.decimal(memory, 1), verdict
    };
  }

  Plot worstCase() throws IOException, InterruptedException {
    Plot plot = new Plot("Contours in the worst case", "nested variables", DEPTHS);
    System.out.println("\n| worst case, n | 1cfa contours | s | mcfa:1 contours | s |");
    System.out.println("| --: | --: | --: | --: | --: |");
    for (int depth : DEPTHS) {
      List<String> cells = new ArrayList<>(List.of("" + depth));
      for (String spec : List.of("1cfa", "mcfa:1")) {
        Measurement run = stopwatch.analyseOnce(write(WorstCase.of(depth)), spec, "--exact");
        plot.add(spec, (double) run.figure("contours"));
        cells.addAll(List.of("" + run.figure("contours"), Table.decimal(run.seconds(), 2)));
      }
      Table.print(cells.toArray(String[]::new));
    }
    return plot;
  }

  private Path write(String program) throws IOException {
    return Files.writeString(scratch.resolve("generated.scm"), program);
  }
}
