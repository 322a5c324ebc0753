package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import lc.fixtures.ArithmeticGenerator;
import lc.fixtures.Contexts;
import lc.fixtures.Outcome;
import lc.fixtures.Programs;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arithmetic computes on integers, and nothing but the time can tell. */
class ArithmeticTest {
  private static final String FUNCTIONS =
      """
      fact n = iszero n (λ_. 1) (λ_. mul n (fact (pred n))) I
      gcd a b = iszero b (λ_. a) (λ_. gcd b (mod a b)) I
      modpow b e m = iszero e (λ_. 1) (λ_. mod (mul (pow b (mod e 2)) (modpow (mod (mul b b) m) (div e 2) m)) m) I
      """;

  /** Reduction would not finish any of these. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sub 100000 99999                     | 1
      mod 1000000 997                      | 9
      sum (range 1 100000)                 | 5000050000
      pow 2 100                            | 1267650600228229401496703205376
      fact 25                              | 15511210043330985984000000
      gcd (fact 30) (pow 6 50)             | 320979616137216
      div 100000000000000000000000 (pow 10 20) | 1000
      succ 9223372036854775807             | 9223372036854775808
      pred 9223372036854775808             | 9223372036854775807
      mul 4294967296 4294967296            | 18446744073709551616
      max (pow 2 70) (pow 3 44)            | 1180591620717411303424
      length (range 999990 1000000)        | 11
      mul 0 (pow 10 (pow 10 100))          | 0
          mul (pow 10 (pow 10 100)) 0          | 0
          div (mul 999999999999 0) 3           | 0
          modpow 3 (pow 10 30) (pow 2 64)      | 3109609395214876673
          modpow 6 (pow 10 30) (pow 2 64)      | 0
      """)
  void largeNumbersAreComputed(String term, String expected) {
    for (String strategy : List.of("value", "normal")) {
      String program = FUNCTIONS + term;
      assertEquals(expected, Lc.eval(program, "-s", strategy, "--as", "nat"));
      assertEquals(expected, Lc.eval(program, "-s", strategy, "--as", "auto"));
      assertEquals(
          "true\nfalse",
          Lc.eval("%s == %s; %s == succ %2$s".formatted(program, expected, term), "-s", strategy));
      try (Context context = Contexts.builder("lc.Strategy=" + strategy).build()) {
        assertEquals(
            new BigInteger(expected),
            context.eval("lc", FUNCTIONS + "toHostNumber (" + term + ")").asBigInteger());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"value", "normal"})
  void numeralsThatPeopleDefineAreComputedInEverySpelling(String strategy) {
    List<String> programs = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    BiConsumer<String, Object> claim =
        (program, result) -> {
          programs.add(program);
          expected.add(result.toString());
        };
    String big = "(power (plus two 8) 10)";
    for (String pred : List.of("previous", "previous'", "previous''", "previous3")) {
      for (String times : List.of("times", "times'", "times''", "times3", "times4")) {
        claim.accept(
            "Z (λf n. null n (λ_. one) (λ_. %s (f (%s n)) n) I) 25".formatted(times, pred),
            "15511210043330985984000000");
      }
      claim.accept(pred + " " + big, 9_999_999_999L);
    }
    for (String minus : List.of("minus", "minus'", "minus''", "minus3")) {
      claim.accept(minus + " " + big + " 6", 9_999_999_994L);
      claim.accept("%s (next %s) %2$s".formatted(minus, big), 1);
    }
    for (String plus : List.of("plus", "plus'", "plus''")) {
      claim.accept("%s %s %2$s".formatted(plus, big), 20_000_000_000L);
    }
    for (String power : List.of("power", "power'", "power''", "power3")) {
      claim.accept(power + " two 100", BigInteger.TWO.pow(100));
      claim.accept("atMost (%s two 100) (%1$s 3 70) 1 0".formatted(power), 1);
      claim.accept("atMost' (%s 3 70) (%1$s two 100) 1 0".formatted(power), 0);
    }
    claim.accept("two two two two two", BigInteger.TWO.pow(65_536));
    claim.accept(
        "power (λs z. " + "s (".repeat(5000) + "z" + ")".repeat(5000) + ") 9",
        BigInteger.valueOf(5000).pow(9));
    assertEquals(expected, linesOf(programs, "--as nat --keep-going --timeout 20 -s " + strategy));
  }

  @Test
  void aLongLiteralIsRead() {
    assertEquals("777", Lc.eval("mod " + "7".repeat(999_999) + " 1000", "--as", "nat"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    --eta --as auto         | 1
    --max-size 13 --as auto | 9
    --as auto               | 9 = K; succ ((λs z. s (s (s (s (s (s (s (s z)))))))))
    -s normal --max-size 12 | add 9 (Y I)
    -s normal               | I == pred (Y I)
    -n                      | 0 9 == pred 2
          --jit auto              | (λn. pair (iszero n) n) (9 2)
          -s normal --as nat      | λf x. (λn k. n (λy. k succ y) 0) (succ 9) (λ_ _. x)
    """)
  void optionsHaveTheSameEffectWithoutIt(String options, String program) {
    assertEquals(Lc.runWith(options + " --no-arithmetic", program), Lc.runWith(options, program));
  }

  @Test
  void aHostsLargeNumberGoesInAndComesOut() {
    BigInteger large = BigInteger.TEN.pow(40);
    try (Context context = Contexts.builder().build()) {
      assertEquals(
          large.add(BigInteger.ONE),
          context
              .eval("lc", "λn. toHostNumber (succ (fromHostNumber n))")
              .execute(large)
              .asBigInteger());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "value -n", "normal"})
  void generatedProgramsGiveWhatTheStepperGives(String strategy) {
    ArithmeticGenerator generator = new ArithmeticGenerator(1, strategy.equals("normal"));
    List<String> programs = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    while (programs.size() < 600) {
      String program = generator.statement();
      String result = Programs.byStepper(ArithmeticGenerator.DEFINITIONS + program, strategy);
      // A value can be quick to find, and still be too large a number to count.
      if (result != null
          && Programs.byStepper(
                  ArithmeticGenerator.DEFINITIONS + program, strategy.replace(" -n", "") + " -n")
              != null) {
        programs.add(program);
        expected.add(result);
      }
    }
    for (String tier :
        List.of(
            "--jit=auto",
            "--lc.HotThreshold=1 --lc.StackDepth=1",
            "--jit=graal --engine.Compilation=false --lc.HotThreshold=1")) {
      List<String> actual =
          linesOf(programs, "-s " + strategy + " --keep-going --timeout 10 " + tier);
      for (int i = 0; i < programs.size(); i++) {
        assertEquals(expected.get(i), actual.get(i), tier + ": " + programs.get(i));
      }
    }
    for (String view :
        List.of(
            "--as size",
            "--as nat",
            "--print blc",
            "--eta",
            "--max-size 12",
            "--as auto",
            "--as auto --eta",
            "--as auto --max-size 13",
            "--as bool")) {
      String options = "-s " + strategy + " --keep-going --timeout 2 " + view;
      List<String> sample = programs.subList(0, 200);
      assertEquals(linesOf(sample, options + " --no-arithmetic"), linesOf(sample, options), view);
    }
  }

  private static List<String> linesOf(List<String> programs, String options) {
    Outcome outcome =
        Lc.runWithInput(
            (ArithmeticGenerator.DEFINITIONS + String.join("\n", programs)).getBytes(UTF_8),
            options.split(" ", -1));
    assertNotEquals(70, outcome.status(), outcome.err());
    return outcome.out().lines().toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mul 0 (Y I) == 0                  | true
      pow (Y I) 0 == 1                  | true
      iszero (succ (Y I)) == false      | true
      leq (Y succ) 1000000 == false     | true
      div 0 (Y I) == 0                  | true
      add 5 (Y I) == 4                  | false
      sub 1 (succ (Y I)) == a           | false
      iszero (pow 9 (pow 9 (pow 9 2))) == false | true
      """)
  void whatIsNotNeededIsNotEvaluated(String comparison, String expected) {
    assertEquals(expected, Lc.eval(comparison, "-s", "normal"));
  }

  @Test
  void aLazyChainIsCalculatedUnlessItIsTooLong() {
    assertEquals("4500001500000", Lc.eval("sum (range 1 3000000)", "-s", "normal", "--as", "nat"));
    assertEquals(
        "400000",
        Lc.launch("-s", "normal", "--as=nat", "--max-memory=128m", "-e", "length (range 1 400000)")
            .result());
    Lc.run("-s", "normal", "--max-size=9", "-e", "n = pred (succ (succ n)); n").assertFails(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --as=nat  | pow 10 (pow 10 100)                         | more than a million digits
      --as=auto | 30 (λn. mul n n) 3                          | more than a million digits
      --as=auto | mul (add (pow 7 (pow 10 8)) q) 0            | more than a million digits
          --as=bool | eq (pow 2 9999999) (pred (pow 2 9999999))   | more than a million digits
      -n        | pow 2 100                                   | not written out
      --jit=off | div (pow 2 100) 3                           | too large to write out
      """)
  void aNumberThatIsTooLargeIsRefused(String option, String term, String message) {
    Lc.run(option, "-e", term).assertFails(3, message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--bench=1", "--no-arithmetic", "--lc.Arithmetic=false"})
  void itCanBeTurnedOff(String option) {
    Lc.run(option, "--timeout=0.3", "--as=nat", "-e", "pow 2 100").assertFails(3, "time limit");
  }

  @Test
  void aHostCanTurnItOffForOneContextOfAnEngine() {
    String term = "toHostBoolean (iszero (pow 2 100))";
    try (Engine engine = Engine.create("lc");
        Context computing = Contexts.builder().engine(engine).build();
        Context reducing =
            Contexts.builder("lc.Arithmetic=false", "lc.Timeout=0.3").engine(engine).build()) {
      assertFalse(computing.eval("lc", term).asBoolean());
      assertTrue(
          assertThrows(PolyglotException.class, () -> reducing.eval("lc", term))
              .getMessage()
              .contains("time limit"));
    }
  }

  @Test
  void aRedefinedNameMeansWhatTheUserSays() {
    assertEquals("6\n1", Lc.eval("sub = mul; pred = succ; sub 2 3; div 3 2", "--as", "nat"));
  }
}
