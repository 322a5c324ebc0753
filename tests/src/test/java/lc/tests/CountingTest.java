package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lc.fixtures.Outcome;
import lc.fixtures.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps are counted on the first tier, and a trace, which rewrites terms, is the judge. */
class CountingTest {
  private static void assertSameAsTraced(String program, String options) {
    Outcome counted =
        Lc.runWithInput(program.getBytes(UTF_8), (options + " --json").split(" ", -1));
    Outcome traced =
        Lc.runWithInput(program.getBytes(UTF_8), (options + " --json --trace").split(" ", -1));
    assertEquals(withoutTraces(traced), withoutTraces(counted), options + ": " + program);
  }

  private static Outcome withoutTraces(Outcome outcome) {
    String out = outcome.out().replaceAll(",\"ms\":[\\d.]+|,\"trace\":.*]", "");
    return new Outcome(outcome.status(), out, outcome.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "value -n", "name", "normal"})
  void generatedTermsOverThePreludeTakeTheSteppersSteps(String strategy) {
    List<String> leaves =
        List.of(
            "I",
            "K",
            "S",
            "succ",
            "pred",
            "add",
            "pair",
            "fst",
            "head",
            "not",
            "0",
            "2",
            "9",
            "a",
            "f",
            "two",
            "loop",
            "alias",
            "[1, a]",
            "[]",
            "(λx. x x)",
            "(λx y. f y (I x))",
            "length");
    Random random = new Random(strategy.hashCode());
    int count = Scale.of(120, 300);
    int finished = 0;
    for (int i = 0; i < count; i++) {
      String term =
          Stream.generate(() -> leaves.get(random.nextInt(leaves.size())))
              .limit(2 + random.nextInt(4))
              .reduce((a, b) -> random.nextInt(3) == 0 ? b + " (" + a + ")" : a + " " + b)
              .orElseThrow();
      String program = "two = succ 1; loop = λn. n a (λp. loop); alias = loop; " + term;
      // The trace of a term that goes on for long, or grows large, would fill the memory.
      String options = "-s " + strategy + " --steps --max-steps ";
      String probe = options + "150 --keep-going --max-size 2000";
      if (Lc.runWithInput(program.getBytes(UTF_8), probe.split(" ", -1)).status() == 0) {
        assertSameAsTraced(program, options + 150);
        finished++;
      }
      assertSameAsTraced(program, options + random.nextInt(6));
    }
    assertTrue(finished > count / 2, finished + " finished");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12 g a",
        "12 g",
        "xs = cons 1 xs; K xs",
        "xs = cons 1 xs; xs",
        "x = x; x",
        "f = λx. f x; f",
        "Y I",
        "Y (λf n. iszero n 1 (mul n (f (pred n)))) 2",
        "(λx. x x) (λx. x x)",
        "add 2 1 == 3",
        "add 2 1 == (λx. x x) (λx. x x)",
        "f (I a) (K (I b))"
      })
  void definitionsNumeralsAndCyclesAreAsTheStepperHasThem(String program) {
    for (String strategy : List.of("value", "name", "normal")) {
      assertSameAsTraced(program, "--steps --max-steps 100 -s " + strategy);
    }
  }

  /** No limit ends these, so the stepper has to be asked while the count goes on. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(λx. x x) (λx. x x) | comes back to itself (step 1 repeats step 0)",
        "Y I | comes back to itself",
        "x = x; x | unfolds into itself",
        "xs = [1, xs]; xs | unfolds into itself"
      })
  void anEndlessTermIsStillToldByItsCycle(String program, String message) {
    Lc.run("-s", "normal", "--steps", "-e", program).assertFails(3, message, "the term so far: ");
  }

  @Test
  void aTimeoutShowsATermOnTheWay() {
    Lc.run("-s", "normal", "--steps", "--timeout", "0.5", "-e", "iszero (sub 400000 400000)")
        .assertFails(3, "timeout", "the term so far: ");
  }

  /** The stepper would have to write this numeral out, and no memory holds it. */
  @Test
  void countingRewritesNoTerm() {
    assertEquals(
        new Outcome(0, "λx. λy. y\n", "steps: 4\n"),
        Lc.run("-s", "normal", "--steps", "-e", "iszero 1000000000000"));
  }
}
