package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import lc.fixtures.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reductions in Elsa's language are checked, and wrong steps are explained. */
class ProofTest {
  private static final String LETS =
      """
      let id = \\x -> x  {- free
      layout -} let k = \\x y -> x
      let omega = (\\x -> x x) (\\x -> x x)
      """;

  private static Outcome check(String proof, String... options) {
    return Lc.runWithInput((LETS + proof).getBytes(UTF_8), options);
  }

  @Test
  void everyProofGetsAVerdict() {
    Outcome outcome =
        check(
            "eval a : f x (g (id y))\neval b : id =b> k\neval c : omega =~> x\neval d : id x =~> x\neval d : x",
            "--json");
    assertEquals(3, outcome.status());
    assertEquals(
        List.of("a unfinished 4 18", "b wrong 5 13", "c undecided 6 16", "d ok", "d duplicate 8 6"),
        outcome
            .out()
            .lines()
            .map(
                line ->
                    line.replaceAll(
                            ".*\"name\":\"(\\w)\",\"verdict\":\"(\\w+)\"(?:,\"line\":(\\d+),\"column\":(\\d+))?.*",
                            "$1 $2 $3 $4")
                        .strip())
            .toList());
  }

  @Test
  void aBoundIsNeverTakenForAMistake() {
    check("conf p : (\\x -> x x x) (\\x -> x x x) =~> a").assertFails(3, "could not be decided");
  }

  @Test
  void largeArithmeticRunsOnTheEngine() {
    String parity =
        "let two = \\f x -> f (f x) let five = \\f x -> f (f (f (f (f x)))) let not = \\b x y -> b y x ";
    assertEquals("OK even.", check(parity + "eval even : five (two two two) not k =~> k").result());
  }

  @Test
  void faultsOfTheFileAreLocated() {
    check("let b = c eval p : b").assertFails(1, "4:9: error: 'c' is not defined");
    check("let k = id eval p : k").assertFails(1, "4:5: error: 'k' is defined twice");
    check("eval p : id =x> id").assertFails(1, "4:13: error: expected a step", "=n*>");
    assertEquals("OK", check("", "--syntax=elsa").result());
    assertEquals("a", Lc.eval("-- eval p : x\neval p := a; eval \"conf q :\""));
  }

  @Test
  void aBareFunctionAsAnArgumentIsPassedWithAWarning() {
    Outcome outcome = check("conf p : f \\x -> x");
    assertEquals("OK p.", outcome.result());
    outcome.assertFails(0, "4:12: warning: Elsa itself cannot read a function as an argument");
  }

  @ParameterizedTest
  @ValueSource(strings = {"conf p : f\u200B x", "conf p : f\u2028x", "-- note\rconf p : f"})
  void everyKindOfBlankIsPassed(String proof) {
    assertEquals("OK p.", check(proof).result());
  }

  @Test
  void aStepWithAStarMayRenameOnItsWay() {
    assertEquals("OK p.", check("conf p : (\\x -> x x) (\\f y -> f y) =n*> \\a b -> a b").result());
    assertEquals("OK p.", check("conf p : \\a b -> a b <*= (\\x -> x x) (\\f y -> f y)").result());
  }

  @Test
  void aByteOrderMarkIsPassed() {
    for (Charset encoding : List.of(UTF_8, StandardCharsets.UTF_16LE)) {
      assertEquals("OK p.", Lc.runWithInput("\uFEFFconf p : x".getBytes(encoding)).result());
    }
  }

  @Test
  void whatElsaReadsIsReadQuietly() {
    assertEquals(new Outcome(0, "OK\n", ""), check(""));
    assertEquals(
        new Outcome(0, "OK p₁.\n", ""),
        check("eval p₁ : (\\x₁ x² -> x₁) a\u00A0b\r\n=*> a -- done\r\n"));
    Lc.run("-e", "let id = \\x -> x\nid a").assertFails(1, "this let has no 'in'");
  }

  @Test
  void aMistypedHeadingIsStillTakenForAProof() {
    for (String proof :
        List.of(
            "evl p : id a =*> a", "Eval p : id", "p : id a =*> a", "id a =*> a", "eval p = id")) {
      check(proof).assertFails(1, "eval NAME :");
    }
  }

  @Test
  void theEngineFindsThatNormalFormsDiffer() {
    check("conf p : k a omega =~> b").assertFails(1, "normal form differs", "expected: a");
  }
}
