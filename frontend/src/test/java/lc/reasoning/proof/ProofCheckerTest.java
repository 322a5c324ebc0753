package lc.reasoning.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import lc.fixtures.Outcome;
import lc.fixtures.Scale;
import lc.fixtures.TermGenerator;
import lc.fixtures.Textbook;
import lc.reasoning.stepper.Stepper;
import lc.syntax.parser.ProofFile;
import lc.syntax.parser.ProofParser;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import lc.term.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Right steps pass, and wrong ones are explained. */
class ProofCheckerTest {
  private static final String LETS =
      """
      let id = \\x -> x  {- free
      layout -} let k = \\x y -> x
      let omega = (\\x -> x x) (\\x -> x x)
      """;

  /** Checks the last proof of a file, with the stepper in the engine's place. */
  private static Outcome check(String proof) {
    try {
      ProofFile file =
          ProofParser.parse(SourceFile.typed("test", LETS + proof), Budget.none(), null);
      ProofScope scope =
          new ProofScope(
              file,
              error -> {
                throw error;
              });
      NormalForms byStepper =
          (left, right, budget) ->
              Terms.alphaEqual(
                  Stepper.normalForm(left, 1000, budget),
                  Stepper.normalForm(right, 1000, budget),
                  budget);
      Verdict verdict =
          new ProofChecker(scope, byStepper, SideWork.PROOF_STEP, Budget.none())
              .check(file.proofs().getLast());
      return verdict.problem() == null
          ? new Outcome(0, "", "")
          : new Outcome(1, "", verdict.problem().render("error", Remedy::name));
    } catch (LcException unreadable) {
      return Outcome.of(unreadable);
    }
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
    assertEquals(0, check("conf p : " + chain).status());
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
        0,
        check("eval p : " + deep.formatted("(\\y -> y) x") + " =b> " + deep.formatted("x"))
            .status());
  }

  /** Whatever steps are taken, and in whatever order, the search finds where they lead. */
  @ParameterizedTest
  @ValueSource(strings = {"applicative", "value"})
  void anyReductionIsFound(String strategy) {
    List<Textbook> starts = new TermGenerator(3).terminating(40, strategy);
    starts.addAll(new TermGenerator(9).terminating(Scale.of(0, 40), strategy));
    for (Textbook start : starts) {
      Textbook halfway = start;
      for (int steps = (start.reduce(strategy).steps() + 1) / 2; steps > 0; steps--) {
        halfway = halfway.step(strategy);
      }
      String chain =
          (start.text() + " =*> " + halfway.text()).replace("λ", "\\").replace(".", " ->");
      assertEquals(new Outcome(0, "", ""), check("conf p : " + chain), chain);
    }
  }
}
