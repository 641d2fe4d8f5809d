package org.kcfa.cli.internal.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kcfa.reader.Diagnostic;
import org.kcfa.reader.Position;

class DiagnosticsTest {
  private static List<String> show(String line, int column) {
    StringWriter text = new StringWriter();
    Diagnostic error = new Diagnostic(new Position("a.scm", 3, column), "no", line);
    Diagnostics.errors(new Output(text), List.of(error));
    return text.toString().lines().toList();
  }

  @Test
  void showsThePositionTheLineAndACaret() {
    assertEquals(
        List.of("a.scm:3:4: error: no", "   3 | (f (g))", "     |    ^"), show("(f (g))", 4));
  }

  @Test
  void faultWithTheWholeFileHasNoLine() {
    assertEquals(List.of("a.scm:3:1: error: no"), show("", 1));
  }

  @Test
  void caretAllowsForTabs() {
    assertEquals(
        List.of("   3 |     (f    x)", "     |           ^"), show("\t(f\tx)", 5).subList(1, 3));
  }

  @Test
  void caretAllowsForWideCombiningAndAstralCharacters() {
    assertEquals("     |         ^", show("日本😀e\u0301 x", 7).get(2));
  }

  @Test
  void controlCharactersAreSpelledOut() {
    assertEquals(
        List.of("   3 | \\x1b;[2J x", "     |          ^"), show("\033[2J x", 6).subList(1, 3));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 70, 50_000, 99_990, 99_999})
  void longLineIsCutAroundTheCaret(int offset) {
    List<String> shown = show("a".repeat(offset) + "!" + "b".repeat(99_999 - offset), offset + 1);
    assertEquals(shown.get(1).indexOf('!'), shown.get(2).indexOf('^'));
    assertTrue(shown.get(1).length() <= Output.DEFAULT_WIDTH, shown.get(1));
  }

  @Test
  void caretMayStandAfterTheEnd() {
    assertEquals("     |   ^", show("(f", 9).get(2));
  }
}
