package org.kcfa.cps.internal.primitives;

import java.io.StringWriter;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kcfa.reader.internal.Source;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.io.Resources;

/**
 * Runs the examples in the resources beside this class. Each line is an expression, an arrow, and
 * what writing its value prints, or else the error that it ends in.
 */
final class ExamplesTest {
  static Stream<String> examples() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String file : List.of("numbers.txt", "lists.txt", "sequences.txt", "effects.txt")) {
      lines.addAll(Resources.readLines(Resources.getResource(ExamplesTest.class, file), StandardCharsets.UTF_8));
    }
    return lines.stream();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void givesWhatIsWritten(String example) {
    List<String> sides = Splitter.on(" => ").splitToList(example);
    assertEquals(sides.get(1), run(sides.get(0), ""), sides.get(0));
  }

  @Test
  void readsADatumThatSpansLinesOfTheConsole() {
    assertEquals("((a \"b\\nc\") \" d\" 5 #<eof>)", run("(list (read) (read-line) (read) (read))", "\n(a\n\"b\nc\") d\n; e\n5"));
  }

  private static String run(String expression, String input) {
    Source source = new Source("example.scm", "(write " + expression + ")");
    StringWriter out = new StringWriter();
    Outcome outcome = RUN;
    return outcome instanceof Outcome.Failed failed ? "error: " + failed.error().message() : out.toString();
  }
}
