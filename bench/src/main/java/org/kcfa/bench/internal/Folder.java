package org.kcfa.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The measurements on a folder of programs: some well-known ones in depth, and 1-CFA on all. */
final class Folder {
  private static final Table.Target TYPES = new Table.Target(8, 0);
  private static final Table.Target ONE_CALL = new Table.Target(25, 0);
  private static final Table.Target LARGE = new Table.Target(12, 400);
  private static final Table.Target CONTEXTS = new Table.Target(80, 0);

  private final Stopwatch stopwatch;
  private final Table table;
  private final Path folder;
  private final List<Path> files;

  Folder(Stopwatch stopwatch, Table table, Path folder) throws IOException {
    this.stopwatch = stopwatch;
    this.table = table;
    this.folder = folder;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(file -> file.toString().matches(".*\\.(scm|sch|sc|ss)")).sorted().toList();
    }
  }

  /** Measures the files of MAF's and OAAM's suites that have targets of their own. */
  void wellKnown() throws IOException, InterruptedException {
    List<String> interpreters =
        List.of(
            "gambit/peval.scm", "gambit/scheme.scm", "icp_1c_ontleed.scm", "toplas98/dynamic.scm");
    measure(List.of("gabriel/boyer.scm"), "0cfa+types", TYPES);
    measure(interpreters, "0cfa+types", TYPES);
    measure(
        List.of("toplas98/boyer.sch", "toplas98/nbody.sch", "toplas98/dynamic.sch"),
        "0cfa+types",
        TYPES);
    measure(interpreters, "callstring:1+types", ONE_CALL);
    List<String> compiler = List.of("gambit/compiler.scm");
    for (String spec : List.of("hk", "0cfa", "pble:8")) {
      measure(compiler, spec, LARGE);
    }
    measure(compiler, "mcfa:1", CONTEXTS);
    for (Path file : named(List.of("gambit/peval.scm", "gambit/compiler.scm"))) {
      table.row(name(file), "reference 0cfa", stopwatch.reference(file, 0), Table.Target.NONE);
    }
  }

  /** Runs 1-CFA once on every file, and lists the slowest, the degraded and the refused. */
  String everyFile() throws IOException, InterruptedException {
    Map<Path, Measurement> answered = new LinkedHashMap<>();
    List<String> unanswered = new ArrayList<>();
    for (Path file : files) {
      Measurement run = stopwatch.analyseOnce(file, "1cfa");
      if (run.finished()) {
        answered.put(file, run);
      } else {
        unanswered.add(name(file));
      }
    }
    double slowest = answered.values().stream().mapToDouble(Measurement::seconds).max().orElse(0);
    answered.forEach(
        (file, run) -> {
          if (run.degraded() || run.seconds() >= slowest) {
            table.row(name(file), "1cfa", run, new Table.Target(CONTEXTS.timesJ(), 0, true));
          }
        });
    long whole = answered.values().stream().filter(run -> !run.degraded()).count();
    return String.format(
        Locale.ROOT,
        "`%s`: 1cfa is not degraded on %d of %d files (%.1f%%).%s",
        folder.getFileName(),
        whole,
        files.size(),
        100.0 * whole / Math.max(1, files.size()),
        unanswered.isEmpty()
            ? ""
            : " Refused or unanswered: " + String.join(", ", unanswered) + ".");
  }

  private void measure(List<String> endings, String spec, Table.Target target)
      throws IOException, InterruptedException {
    for (Path file : named(endings)) {
      table.row(name(file), spec, stopwatch.analyse(file, spec), target);
    }
  }

  private List<Path> named(List<String> endings) {
    return files.stream().filter(file -> endings.stream().anyMatch(file::endsWith)).toList();
  }

  private String name(Path file) {
    return String.valueOf(
        folder.relativize(file).toString().isEmpty()
            ? file.getFileName()
            : folder.relativize(file));
  }
}
