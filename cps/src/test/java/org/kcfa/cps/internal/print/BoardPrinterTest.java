package org.kcfa.cps.internal.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kcfa.cps.internal.Compiled;

final class BoardPrinterTest {
  private static Listing board(String program, int width) {
    return BoardPrinter.print(Compiled.of("t.scm", program).program(), new Notation(width, false));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "boards.txt", delimiterString = " => ", quoteCharacter = '§')
  void printsWhatALecturerWould(String program, String expected) {
    assertEquals(expected, board(program, 80).text().strip().replaceAll("\\s+", " "));
  }

  @Test
  void aContinuationHangsFromItsCall() {
    assertEquals(
        """
        (define (fib n k)
          (if (< n 2)
              (k n)
              (fib (- n 1) (lambda (v)
                (fib (- n 2) (lambda (v2)
                  (k (+ v v2))))))))

        (fib 9 halt)
        """,
        board("(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (fib 9)", 40)
            .text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(f 1)", "(define x (f 1))", "(if (f 1) (f 2) (f 3))"})
  void aLongProgramIsLinearAndFitsTheWidth(String form) {
    String text = board("(define (f x) x)" + form.repeat(10_000), 80).text();
    assertTrue(text.length() < 400 * 10_000, "length " + text.length());
    assertEquals(List.of(), text.lines().filter(line -> line.length() > 80).limit(1).toList());
  }

  @Test
  void marksLinkTheTextToTheSource() {
    Listing listing = board("(define (id x) x) (car (id 1))", 80);
    Set<Role> wanted =
        Set.of(Role.PROCEDURE, Role.CONTINUATION, Role.CALL, Role.RETURN, Role.PRIMITIVE);
    assertEquals(
        List.of(
            "PROCEDURE (define (id x k) (k x)) from (define (id x) x)",
            "RETURN (k x) from x",
            "CALL (id 1 (lambda (v) (halt (car v)))) from (id 1)",
            "CONTINUATION (lambda (v) (halt (car v))) from (id 1)",
            "RETURN (halt (car v)) from (car (id 1))",
            "PRIMITIVE (car v) from (car (id 1))"),
        listing.marks().stream()
            .filter(mark -> wanted.contains(mark.role()))
            .map(
                mark ->
                    mark.role()
                        + " "
                        + listing.text().substring(mark.start(), mark.end())
                        + " from "
                        + mark.source().text())
            .toList());
  }
}
