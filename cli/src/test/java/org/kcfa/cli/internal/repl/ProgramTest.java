package org.kcfa.cli.internal.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kcfa.cli.internal.repl.Script.assertHas;
import static org.kcfa.cli.internal.repl.Script.last;

import java.util.List;
import org.junit.jupiter.api.Test;

/** How entries build the program, and keep it in step with the interpreter. */
final class ProgramTest {
  private static final String ONE = "(define-syntax m (syntax-rules () ((_) 1)))";
  private static final String TWO = "(define-syntax m (syntax-rules () ((_) 2)))";

  private static String listing(String... lines) {
    return last(String.join("\n", lines), ":list").replaceAll("(?m)^ *\\d+  ", "");
  }

  @Test
  void keepsDefinitionsAndCallsButNotBareValues() {
    assertEquals(
        "(define (f x)\n  x) ; same\n(f 1)\n",
        listing("(define (f x)", "  x) ; same", "f", "42", "'(a)", "(f 1)"));
  }

  @Test
  void aRedefinitionTakesThePlaceOfTheOld() {
    assertEquals("(define (f) 2)\n(f)\n", listing("(define (f) 1)", "(f)", "(define (f) 2)"));
    assertEquals("(define x 2)\n", listing("(define x 1)", "(define x 2)"));
  }

  @Test
  void whatARedefinitionNeedsMovesUpWithIt() {
    String entries =
        "(define (f) 1)\n(display (f))\n(define n 2)\n(define (g) n)\n(define (f) (g))";
    assertEquals(
        "(define n 2)\n(define (g) n)\n(define (f) (g))\n(display (f))\n", listing(entries));
    assertEquals("2\n", last(entries, ":run"));
  }

  @Test
  void aValueThatNothingUsesStaysWhereItWasComputed() {
    assertEquals(
        "5",
        last(
                "(define x 1)",
                "(define v (vector 0))",
                "(vector-set! v 0 5)",
                "(define x (vector-ref v 0))",
                ":add (display x)",
                ":run")
            .strip());
  }

  @Test
  void anOldValueThatIsNeededStays() {
    assertEquals(
        "(define n 1)\n(define n (+ n 1))\n", listing("(define n 1)", "(define n (+ n 1))"));
    assertHas(
        listing("(define (f) 1)", "(define old f)", "(define (f) (+ 1 (old)))"), "(define (f) 1)");
    assertEquals(
        "(define (id x) x)\n(define x (id 2))\n",
        listing("(define x 1)", "(define (id x) x)", "(define x (id 2))"));
  }

  @Test
  void namesTheValuesThatARedefinitionLeavesBehind() {
    assertHas(last("(define (f) 1)", "(define a (f))", "(define (f) 2)"), "not again: a");
  }

  @Test
  void proceduresGetARedefinedMacroOrBuiltIn() {
    assertEquals("2\n", last(ONE, "(define (f) (m))", TWO, "(f)"));
    assertEquals("1\n", last(ONE, "(define (f) (m))", TWO, ":undo", "(f)"));
    assertEquals("1\n", last("(define (f) (m))", ONE, "(f)"));
    assertEquals("3\n", last(ONE, "(define (f) (m))", "(define (m) 3)", "(f)"));
    assertEquals("mine\n", last("(define (f) (square 3))", "(define (square x) 'mine)", "(f)"));
    assertEquals(
        "9\n", last("(define (square x) 'mine)", "(define (f) (square 3))", ":drop square", "(f)"));
  }

  @Test
  void aMacroThatBreaksAnOldUseIsRefused() {
    String other = "(define-syntax m (syntax-rules () ((_ a) a)))";
    assertHas(last(ONE, "(m)", other), "repl:2:1: error:");
    assertEquals(ONE + "\n(m)\n", listing(ONE, "(m)", other));
    assertEquals(other + "\n", listing(ONE, "(m)", ":drop 2", other));
  }

  @Test
  void aRecordTypeIsReplacedWhole() {
    String first = "(define-record-type p (make a) p? (a a-of))";
    String second = "(define-record-type p (make b) p? (b b-of))";
    assertEquals(second + "\n", listing(first, second));
    assertHas(last(first, second, "a-of"), "a-of is not defined");
    assertHas(listing(first, "(define (a-of x) 0)"), first);
  }

  @Test
  void aFailedEntryChangesNothing() {
    for (String bad :
        List.of(
            "(define a 2) (car a)", "(set! a 2) (if)", "(define a 2))", "(define a (error 'no))")) {
      assertEquals("(define a 1)\n", listing("(define a 1)", bad));
      assertEquals("1\n", last("(define a 1)", bad, "a"));
    }
  }

  @Test
  void undoAndResetRepeatNoEffect() {
    String transcript =
        Script.transcript(
            "(define a (begin (display (* 6 7)) 1))",
            "(define a 2)",
            ":reset",
            "a",
            ":undo",
            ":undo",
            "(list a)");
    assertHas(transcript, "a is not defined", "\n(1)\n");
    assertEquals(1, transcript.lines().filter("42"::equals).count());
    assertHas(last(":undo"), "nothing to undo");
  }

  @Test
  void errorsHaveThePositionsOfTheListing() {
    assertHas(
        last("(define (f) 1)", "(define (g x) (car x))", "(define (f)", "  2)", "(g 1)"),
        "repl:3:15: error:",
        "3 | (define (g x) (car x))");
    assertHas(last("(define a 1)", "(list (car a))"), "input:1:7: error:");
  }

  @Test
  void addRunsNothing() {
    assertHas(
        last(":add ((lambda (x) (x x))", "  (lambda (y) (y y)))", ":cfa"), "(y y)", "λ(y) at 2:3");
  }

  @Test
  void aCommandEndsAnUnclosedForm() {
    assertHas(
        Script.transcript("(define (f x)", ":list"), "input:1:1: error:", "the program is empty");
  }

  @Test
  void showsEachValueOnALineOfItsOwn() {
    assertEquals("a\n1\n\"b\"\n", last("(begin (display 'a) (values 1 \"b\"))"));
    assertFalse(Script.transcript("(define s \"\033[2J\")", "s", ":list").contains("\033"));
  }
}
