package org.kcfa.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints the tables of the manual's page on performance. */
public final class Bench {
  private static final String USAGE =
      """
      Usage: bench/run [--runs N] [--plot FILE.svg] [FOLDER]...
             bench/run --large LINES | --worst-case N

      Times ./kcfa on generated programs and on the programs in each folder, and prints
      the median of N runs (5 by default). The second form prints a generated program.
      """;

  private Bench() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Deque<String> words = new ArrayDeque<>(List.of(arguments));
    List<Path> folders = new ArrayList<>();
    int runs = 5;
    Path plot = null;
    while (!words.isEmpty()) {
      String word = words.remove();
      switch (word) {
        case "--help" -> finish(USAGE);
        case "--large" -> finish(LargeProgram.of(count(word, words)));
        case "--worst-case" -> finish(WorstCase.of(count(word, words)));
        case "--runs" -> runs = count(word, words);
        case "--plot" -> {
          require(!words.isEmpty() && words.element().endsWith(".svg"), "--plot takes FILE.svg");
          plot = Path.of(words.remove());
        }
        default -> {
          require(Files.exists(Path.of(word)), "no such folder or option: " + word);
          folders.add(Path.of(word).toAbsolutePath().normalize());
        }
      }
    }
    measure(folders, runs, plot);
  }

  private static void measure(List<Path> paths, int runs, @Nullable Path plot)
      throws IOException, InterruptedException {
    Path root = Path.of(System.getProperty("kcfa.root"));
    Path scratch = Files.createDirectories(root.resolve("bench/target/scratch"));
    Stopwatch stopwatch = new Stopwatch(root, scratch, runs);
    double j = stopwatch.hello().seconds();
    System.out.println("J = " + Table.decimal(j, 3) + " s");
    Table table = new Table(j);
    table.begin();
    Path small = root.resolve("examples-scm/message-passing.scm");
    table.row(
        "message-passing.scm", "1cfa", stopwatch.analyse(small, "1cfa"), new Table.Target(3, 0));
    table.row("REPL, no input", "", stopwatch.repl(), new Table.Target(5, 0));
    List<String> summaries = new ArrayList<>();
    for (Path path : paths) {
      Folder folder = new Folder(stopwatch, table, path);
      folder.wellKnown();
      summaries.add(folder.everyFile());
    }
    Generated generated = new Generated(stopwatch, table, scratch);
    List<Plot> panels = List.of(generated.growthWithSize(), generated.worstCase());
    summaries.forEach(summary -> System.out.println("\n" + summary));
    if (plot != null) {
      Files.writeString(plot, Plot.picture(panels));
    }
  }

  private static int count(String option, Deque<String> words) {
    String number = words.isEmpty() ? "" : words.remove();
    require(number.matches("[1-9]\\d{0,6}"), option + " takes a positive number");
    return Integer.parseInt(number);
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      System.err.print("bench: " + complaint + "\n\n" + USAGE);
      System.exit(2);
    }
  }

  private static void finish(String output) {
    System.out.print(output);
    System.exit(0);
  }
}
