package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lc.fixtures.Outcome;
import lc.fixtures.Programs;
import lc.fixtures.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cost follows use: what never runs is never built, and what is shared is visited once. */
class CostTest {
  private static String numbered(String pattern, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", "" + i))
        .collect(Collectors.joining());
  }

  private static Outcome launchOn(String program, Path folder, String options) throws IOException {
    Files.writeString(folder.resolve("main.lc"), program);
    return Lc.shell(folder, "lc main.lc " + options);
  }

  @Test
  void aBodyIsSpecializedOnlyOnceItIsHot() {
    String program = "cold = λb. not b; hot = λb. not (not b); 5000 hot (cold (100 cold x))";
    String dump = Lc.run("--dump", "-e", program.replace("x", "true")).err();
    assertTrue(dump.contains("hot"), dump);
    assertFalse(dump.contains("cold"), dump);
  }

  /** Lowering these branches would take several times the limit. */
  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void codeThatIsNeverReachedCostsOnlyItsTerm(String strategy, @TempDir Path folder)
      throws IOException {
    String dead = "λa. " + "a (λb. b s (λc. c a b)) (".repeat(150_000) + "s" + ")".repeat(150_000);
    String program = "(λs. true (λ_. s) (" + dead + ") I) (9 not true)";
    assertEquals(
        "false", launchOn(program, folder, "--max-memory 200m --as bool -s " + strategy).result());
  }

  @ParameterizedTest
  @CsvSource({"\", a, \"", "[, '7, ', ]", "[, 'true, ', ]"})
  void aLiteralOfAMillionElementsIsSmall(
      String open, String element, String close, @TempDir Path folder) throws IOException {
    String program = "length " + open + element.repeat(1_000_000) + close;
    // The image's objects are more than twice as large.
    String limit = "--max-memory " + (Lc.IS_IMAGE ? "600m" : "256m");
    assertEquals("1000000", launchOn(program, folder, limit + " --as nat").result());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tail [1, 20, true, [a, \"bc\"], λq. q]",
        "tail [300, nil, \"x\", []]",
        "head (tail [1, 20])",
        "tail (λcell. cell (λu. u) (λother. other 12 (λv w. w)))",
        "xs = [1, xs]; K (tail xs)",
        "two = succ 1; tail [1, two, 3]"
      })
  void dataKeepsItsNames(String program) {
    assertEquals(Programs.byStepper(program, "value"), Lc.eval(program));
    if (!program.contains("xs")) {
      assertEquals(Programs.byStepper(program, "value -n"), Lc.eval(program, "-n"));
    }
  }

  @Test
  void dataKeepsItsPlaces() {
    String tree = Lc.eval("tail [1, 20, a]", "--print=ast");
    for (String place : List.of("Abstraction p at 1:6", "Numeral 20 at 1:10", "Free a at 1:14")) {
      assertTrue(tree.contains(place), tree);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --ascii      | 60 (λx. pair x x) a == 60 (λx. pair x x) a                 | true
          --ascii      | 60 (λx. f x x) a == 60 (λx. f x x) a                       | true
          --ascii      | g (60 (λx. pair x x) a) b == g (60 (λx. pair x x) a) c     | false
          --ascii      | 60 (λx. pair x x) a == 59 (λx. pair x x) (pair a b)        | false
          -n --as size | 100 (λx. pair x x) a                                       | 6338253001141147007483516026876
          -n --as size | 3 (λx. pair x x) a                                         | 36
          -n --as size | fst (80 (λp. p (λx y. pair y (f x y))) (pair a a))         | 151556249492575621
          -n --as size | 70 (λx. pair x x) (5000 g a)                               | 11811819165277700090757116
          """)
  void aSharedValueIsVisitedOnce(String options, String term, String expected) {
    for (String strategy : List.of("value", "normal")) {
      assertEquals(expected, Lc.eval(term, (options + " -s " + strategy).split(" ", -1)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--print=ski, REVERSAL",
    "--print=ski, 100 (λt. pair t t) I",
    "--print=term, K (100 (λt. pair t t) a)",
    "--eta, 100 (λt. pair t t) I",
    "--print=blc, 1000000000",
    "--print=svg, 100 (λt. pair t t) I"
  })
  void noFormatRunsAway(String option, String term) {
    String reversal =
        "λ"
            + numbered(" x#", 2000)
            + "."
            + IntStream.range(0, 2000)
                .mapToObj(i -> " x" + (1999 - i))
                .collect(Collectors.joining());
    Outcome outcome = Lc.run(option, "-e", term.replace("REVERSAL", reversal));
    outcome.assertFails(3);
    assertTrue(outcome.err().matches("(?s).*(too large|this large).*"), outcome.err());
  }

  @Test
  void aLargeTranslationThatFitsIsStillWritten() {
    assertEquals(
        "I",
        Lc.eval("λf" + numbered(" x#", 20_000) + ". f" + numbered(" x#", 20_000), "--print=ski"));
  }

  /** A trace takes single steps; without one, long rows of redexes are contracted at once. */
  @ParameterizedTest
  @ValueSource(strings = {"value", "value -n", "name", "normal", "applicative"})
  void rowsOfRedexesCountAsTheirSingleSteps(String strategy) {
    Random random = new Random(1);
    List<String> arguments = List.of("a", "(I b)", "K", "(λy. I y)", "(2 g c)", "3");
    for (int i = 0; i < 40; i++) {
      String applied =
          IntStream.range(0, 18 + random.nextInt(5))
              .mapToObj(_ -> " " + arguments.get(random.nextInt(6)))
              .collect(Collectors.joining());
      String body = "f (x" + random.nextInt(20) + " z)" + numbered(" x#", 20);
      String lets = "let y0 = x3;" + numbered("y# = K x# y0;", 20) + " in f y7 y19";
      String term = "(λ" + numbered(" x#", 20) + ". " + (i % 2 == 0 ? body : lets) + ")" + applied;
      String options =
          "-s " + strategy + " --steps --max-steps " + (i % 4 < 2 ? 1000 : 1 + random.nextInt(40));
      Outcome direct = Lc.runWithInput(term.getBytes(UTF_8), options.split(" ", -1));
      Outcome traced = Lc.runWithInput(term.getBytes(UTF_8), (options + " --trace").split(" ", -1));
      assertEquals(traced.err(), direct.err(), term);
      assertTrue(traced.out().endsWith(direct.out()), term);
    }
  }

  /** Single steps would copy billions of nodes. */
  @ParameterizedTest
  @ValueSource(strings = {"value", "normal", "applicative"})
  void stepsOnVeryManyParametersFinish(String strategy) {
    int count = Scale.of(50_000, 100_000);
    String term =
        "(λ"
            + numbered(" x#", count)
            + ". f"
            + numbered(" x#", count)
            + ")"
            + " (I a)".repeat(count);
    Outcome outcome = Lc.runWithInput(term.getBytes(UTF_8), "--steps", "-s", strategy);
    assertEquals("f" + " a".repeat(count), outcome.result());
    assertEquals("steps: " + 2 * count + "\n", outcome.err());
  }
}
