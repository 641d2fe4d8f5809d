package org.kcfa.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.kcfa.cli.internal.terminal.Console;
import org.kcfa.cli.internal.terminal.Output;

/** One run of kcfa inside the test's process, and what it printed. */
public record Invocation(int status, String out, String err) {
  /** The root of the project. */
  public static final Path ROOT = Path.of(System.getProperty("kcfa.root"));

  public static Invocation of(String... words) {
    return withInput("", words);
  }

  /** Runs with text on standard input, which the operand {@code -} reads as a program. */
  public static Invocation withInput(String input, String... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    int status =
        Kcfa.run(List.of(words), new Console(in, new Output(out), new Output(err), false, false));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Returns the path of a program in examples-scm. */
  public static String example(String name) {
    return ROOT.resolve("examples-scm").resolve(name).toString();
  }

  /** Returns standard output, having checked that the run succeeded. */
  public String succeeded() {
    assertEquals(0, status, err);
    return out;
  }
}
