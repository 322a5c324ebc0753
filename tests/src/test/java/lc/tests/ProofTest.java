package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import lc.fixtures.Outcome;
import lc.fixtures.TermGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k a omega =*> a",
        "f (id a) omega (id b) =*> f a omega b",
        "(\\x -> f x x) (id a) =*> f (id a) a",
        "id omega =n> omega =n> omega",
        "k (id a) b =p*> (\\x y -> x) a b =p> (\\y -> a) b",
        "a <b= (\\x -> x) a <e= (\\y -> (\\x -> x) y) a <n*= id (\\y -> id y) a"
      })
  void rightStepsPass(String chain) {
    assertEquals("OK p.", check("conf p : " + chain).result());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (\\x y -> x) a b =b> a                    | it is two steps             | between them is: (\\y -> a) b
          id a =b> a                                | hidden in a definition      | needs =d> first
          (\\x -> x) id =b> \\x -> x                | folds or unfolds            | =d>
          (\\x y -> x) y =b> \\y -> y               | would capture 'y'           | =a>
          (\\x y -> x) y =b> \\z -> y               | would capture 'y'           | =a>
          (\\x y -> x) a =b> \\z -> a               | also renames                | =a>
          \\x -> x =b> \\y -> y                     | right under =a>             | 4:18:
          \\x -> f x =b> f                          | right under =e>             | step =b>
          a =b> (\\x -> x) a                        | right under <b=             | step =b>
          (\\x -> a) ((\\y -> y) b) =n> (\\x -> a) b | right under =b>             | step =n>
          (\\x y z -> x) a b c =b> a                | several steps               | =*>
          (\\x -> f x x) a =b> f a b                | 4:34: error                 | expected: f a a
          f a =b> f b                               | there is no redex           | 4:14:
          k a b =~> b                               | normal form differs         | expected: a
          k (id a) b =~> id a                       | not in normal form          | 4:25:
          k a omega =*> b                           | normal form differs         | expected: a
          f omega a =*> f omega (id a)              | does not lead               | =*>
          k a omega =p*> a                          | this order does not lead    | =*>
          k id b =n*:s> (\\y -> id) b               | not in normal form          | :s
          """)
  void wrongStepsAreExplained(String chain, String reason, String detail) {
    check("conf p : " + chain).assertFails(1, reason, detail);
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "conf p : f \\x -> x | 4:12: warning: Elsa itself cannot read a function as an argument",
        "conf p : f\u200B x | 4:11: warning: Elsa itself cannot read the invisible character U+200B",
        "`conf p : f\u2028x` | U+2028",
        "`-- note\rconf p : f` | line feed",
        "conf p : (\\x -> x x) (\\f y -> f y) =n*> \\a b -> a b | Elsa itself may refuse it",
        "conf p : \\a b -> a b <*= (\\x -> x x) (\\f y -> f y) | Elsa itself may refuse it"
      })
  void whatElsaWouldRefuseIsPassedWithAWarning(String proof, String warning) {
    Outcome outcome = check(proof);
    assertEquals("OK p.", outcome.result());
    outcome.assertFails(0, warning);
  }

  @Test
  void soIsAByteOrderMark() {
    for (Charset encoding : List.of(UTF_8, StandardCharsets.UTF_16LE)) {
      Lc.runWithInput("\uFEFFconf p : x".getBytes(encoding)).assertFails(0, "a byte-order mark");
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          evl p : id a =*> a       | 4:1: error: expected let, eval or conf, but found 'evl'
          Eval p : id              | 4:1: error: expected let, eval or conf, but found 'Eval'
          evalp : id a =*> a       | 4:1: error: expected let, eval or conf, but found 'evalp'
          p : id a =*> a           | 4:1: error: expected let, eval or conf, but found 'p'
          id a =*> a               | 4:1: error: expected let, eval or conf, but found 'id'
          eval p id a =*> a        | 4:8: error: expected ':', but found 'id'
          eval p = id              | 4:8: error: expected ':', but found '='
          eval my-proof : id       | 4:8: error: expected ':', but found '-'
          eval : id a =*> a        | 4:6: error: expected the name of the proof
          """)
  void aMistypedHeadingIsNamed(String proof, String message) {
    check(proof).assertFails(1, message, "eval NAME :");
  }

  @Test
  void deepTermsNeedNoStack() {
    String deep = "f (".repeat(100_000) + "%s" + ")".repeat(100_000);
    assertEquals(
        "OK p.",
        check("eval p : " + deep.formatted("(\\y -> y) x") + " =b> " + deep.formatted("x"))
            .result());
  }

  /** Whatever steps are taken, and in whatever order, the search finds where they lead. */
  @Test
  void anyReductionIsFound() {
    StringBuilder proofs = new StringBuilder();
    TermGenerator terms = new TermGenerator(9);
    for (int i = 0; i < 150; i++) {
      String strategy = i % 2 == 0 ? "applicative" : "value";
      List<String> trace =
          Lc.eval(
                  terms.terminating(1, strategy).getFirst().text(),
                  "--trace",
                  "--ascii",
                  "-s",
                  strategy)
              .lines()
              .map(line -> line.replaceFirst("\\d+: ", "").replace(".", " ->"))
              .toList();
      proofs.append(
          "conf p%d : %s =*> %s\n".formatted(i, trace.getFirst(), trace.get(trace.size() / 2)));
    }
    assertTrue(check(proofs.toString()).result().endsWith("p149."));
  }
}
