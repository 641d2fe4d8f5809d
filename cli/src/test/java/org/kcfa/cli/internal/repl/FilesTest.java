package org.kcfa.cli.internal.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kcfa.cli.internal.repl.Script.assertHas;
import static org.kcfa.cli.internal.repl.Script.last;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kcfa.cli.internal.Invocation;

final class FilesTest {
  @Test
  void whatIsSavedRunsAndAnalysesTheSame(@TempDir Path folder) {
    String file = folder.resolve("my program.scm").toString();
    String report =
        last(
            ":load " + Invocation.example("identity.scm"),
            "(define (same y) y)",
            "(define (id x) (same x))",
            ":save \"" + file + "\"",
            ":cfa --all");
    assertEquals(report, Invocation.of(file, "--all").succeeded());
    assertEquals("12\n", Invocation.of("run", file).succeeded());
  }

  @Test
  void everyExampleIsSavedAsItWasLoaded(@TempDir Path folder) throws IOException {
    try (Stream<Path> examples = Files.list(Invocation.ROOT.resolve("examples-scm"))) {
      for (Path example : examples.filter(path -> path.toString().endsWith(".scm")).toList()) {
        Path copy = folder.resolve(example.getFileName());
        assertFalse(
            Script.transcript(":load --no-run " + example, ":save " + copy).contains("error:"),
            example.toString());
        assertEquals(Files.readString(example), Files.readString(copy));
      }
    }
  }

  @Test
  void aScriptReplacesNoFileUnasked(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.scm"), "precious");
    assertHas(
        Script.transcript("(define a 1)", ":save " + file, "y"), "exists and is left as it is");
    assertEquals("precious", Files.readString(file));
    Script.transcript("(define a 1)", ":save --force " + file, ":cfa -o " + file);
    assertEquals("(define a 1)\n", Files.readString(file));
  }

  @Test
  void reloadReplacesTheFileAndKeepsWhatWasTyped(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.scm"), "(define (f) 1)\n(define (gone) 0)\n(f)\n");
    String edit =
        ":add (define (edit) (with-output-to-file \""
            + file
            + "\" (lambda () (write '(define (f) 2)))))";
    String transcript =
        Script.transcript(
            ":load " + file,
            "(define (g) (f))",
            edit,
            "(edit)",
            ":reload",
            "(list (g))",
            "gone",
            ":list");
    assertHas(
        transcript,
        "\n(2)\n",
        "gone is not defined",
        "  1  (define (f) 2)\n  2  (define (g) (f))\n");
  }

  @Test
  void reloadReadsALibraryAgainAndKeepsTypedValues(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.scm"),
            "(define-library (l) (export f) (import (scheme base)) (begin (define (f) 1)))\n(import (l))\n");
    assertEquals("(1)\n", last(":load " + file, "(define (g) (list (f)))", ":reload", "(g)"));
    assertFalse(Script.transcript(":load " + file, ":reload").contains("error"));
    Files.writeString(file, "(define (f) 1)\n");
    assertEquals("2\n", last(":load " + file, "(define n (+ (f) 1))", ":reload", "n"));
  }

  @Test
  void aFileWhoseRunFailsCanBeAnalysed(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.scm"), "(car '())\n(define (f) 'later)\n");
    assertHas(
        Script.transcript(List.of("repl", file.toString()), "(f)", ":cfa"),
        "a.scm:1:1: error:",
        "\nlater\n",
        "0cfa: 1 procedure");
  }

  @Test
  void aMalformedFileChangesNothing(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.scm"), "(define a 2)\n(define (f)\n");
    assertEquals("  1  (define a 1)\n", last("(define a 1)", ":load " + file, ":list"));
    assertEquals(1, Invocation.of("repl", file.toString()).status());
  }

  @Test
  void includedFilesAreFoundBesideTheLoadedOne(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("part.scm"), "(define (run f) (f))\n");
    Path file =
        Files.writeString(folder.resolve("a.scm"), "(include \"part.scm\")\n(define (job) 1)\n");
    assertHas(last(":load " + file, "(run job)", ":cfa"), "→ job");
  }
}
