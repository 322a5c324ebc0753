package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lc.fixtures.Outcome;
import lc.fixtures.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every limit holds, and the same input has the same outcome. */
class BudgetTest {
  private static final List<String> LEAVES =
      List.of(
          "I",
          "K",
          "S",
          "Y",
          "Z",
          "succ",
          "pred",
          "pair",
          "cons 1",
          "not",
          "0",
          "2",
          "9",
          "40",
          "a",
          "f",
          "(λx. x x)",
          "(λx. x x x)",
          "(λx. f x x)",
          "[1, a]",
          "ones",
          "knot");
  private static final List<String> OUTPUTS =
      List.of(
          "--print=term",
          "--print=debruijn",
          "--print=blc",
          "--as=nat",
          "--as=bool",
          "--as=auto",
          "--as=size",
          "--eta",
          "--steps");

  @ParameterizedTest
  @ValueSource(strings = {"value", "value -n", "name", "normal", "applicative"})
  void aBatchEndsWithARowForEachStatementAndTheSameRowsTwice(String strategy) {
    Random random = new Random(strategy.hashCode());
    for (String output : OUTPUTS) {
      List<String> statements =
          Stream.generate(() -> statement(random)).limit(Scale.of(30, 120)).toList();
      String options =
          "--keep-going --json -s %s %s --max-steps %d --max-size %d"
              .formatted(strategy, output, 1 << random.nextInt(13), 8 << random.nextInt(10));
      List<String> rows = rowsOf(statements, options);
      assertEquals(statements.size(), rows.size(), options);
      // In another order, each statement has other neighbours and meets other ticks.
      assertEquals(rows, rowsOf(statements.reversed(), options).reversed(), options + statements);
    }
  }

  private static String statement(Random random) {
    return switch (random.nextInt(10)) {
      case 0 -> term(random) + " (";
      case 1, 2 -> term(random) + " == " + term(random);
      default -> term(random);
    };
  }

  private static String term(Random random) {
    return Stream.generate(() -> LEAVES.get(random.nextInt(LEAVES.size())))
        .limit(2 + random.nextInt(3))
        .reduce((a, b) -> random.nextInt(3) == 0 ? b + " (" + a + ")" : a + " " + b)
        .orElseThrow();
  }

  private static List<String> rowsOf(List<String> statements, String options) {
    String program = "ones = cons 1 ones; knot = knot\n" + String.join("\n", statements);
    Outcome outcome = Lc.runWithInput(program.getBytes(UTF_8), options.split(" ", -1));
    return outcome
        .out()
        .lines()
        .map(row -> row.replaceAll(",\"ms\":[\\d.]+|(?<=\"syntax\").*", ""))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 1700, 30_000})
  void copiesOfALateLoopAllGetOneVerdict(int rounds) {
    List<String> copies = Collections.nCopies(200, rounds + " (λx. I (I x)) (λx. x x) (λx. x x)");
    assertEquals(
        1, rowsOf(copies, "--keep-going --json --max-steps 100000").stream().distinct().count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -s normal --steps                    | Y (cons 1) == [1, 2]         | false
      -s name --max-steps 100              | Y (cons 1) == [1, 2]         | false
      --max-steps 1000                     | 100000000 == 100000000       | true
      --max-steps 1000 --as nat            | λf x. 1000 (1000 (1000 (1000 I))) x | 0
      --max-steps 10 --as nat              | mul 100 100                  | 10000
      --max-steps 9 --max-size 13          | 5 == 5                       | true
      -s applicative --max-size 3          | K a (K b c)                  | a
      """)
  void whatIsWithinItsLimitsIsAnswered(String options, String program, String result) {
    assertEquals(result, Lc.runWith(options, program).result());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -s normal --max-steps 10000000 --timeout 20 | iszero (sub 4000 4000)                  | the term after
      --max-steps 1000 --as nat                   | λf x. 1000 (1000 (1000 (1000 (λy. K y a)))) x | step limit
      --max-steps 1000 --as auto                  | λf x. 1000 (1000 (1000 (1000 (λy. K y a)))) x | step limit
      --max-steps 9 --max-size 12                 | 5 == 5                                  | size limit
      --max-size 1000 -s applicative              | 8 8 8                                   | size limit
      --max-size 1000 -s applicative --as auto    | 40 (λx. f x x)                          | size limit
      --max-size 1000 -s applicative --as nat     | (λx. x x x) 40                          | size limit
      --max-size 1000 -s name                     | 10 10 (λx. x x a) I                     | size limit
      --max-size 1000 --trace --max-steps 150     | 10 10 nil nil                           | size limit
      --max-size 1000 --max-steps 1000            | 100000000 == 100000000                  | size limit
      --max-size 1000 --max-steps 1000 -n         | I 100000000                             | size limit
      --max-size 1000 --max-steps 1000 -s normal  | ones = cons 1 ones; ones == ones        | limit
      """)
  void aLimitHolds(String options, String program, String message) {
    Lc.runWith(options, program).assertFails(3, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --max-size 3    | K (λx. x x x) Y | false
      --max-steps 1   | K I Y a         | false
      --max-steps 50  | Y g             | true
      --timeout 20    | Y g             | true
      """)
  void yIsBlamedOnlyWhenATermGrows(String options, String program, boolean isBlamed) {
    Outcome outcome = Lc.runWith(options, program);
    outcome.assertFails(3);
    assertEquals(isBlamed, outcome.err().contains("unrolls"), outcome.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"=~>", "=*>", "=n*>"})
  void aProofKeepsToTheLimits(String operator) {
    String proof =
        "let two = \\f x -> f (f x)\neval p : two two two (\\x -> x) a " + operator + " a";
    assertEquals("OK p.", Lc.runWith("--max-steps 1000 --max-size 1000", proof).result());
    Lc.runWith("--max-steps 10", proof).assertFails(3, "could not be decided");
    String large =
        "let two = \\f x -> f (f x)\neval p : two two " + operator + " \\f x -> f (f (f (f x)))";
    Lc.runWith("--max-size 9", large).assertFails(3, "could not be decided");
  }

  @Test
  void aProofKeepsToTheTimeout() {
    String proofs =
        "let two = \\f x -> f (f x)\neval p : two two two two two (\\x -> x) a =~> a\neval q : a";
    Lc.runWith("--timeout 0.3", proofs).assertFails(3, "time limit");
    String rows = Lc.runWith("--timeout 0.3 --keep-going --json", proofs).out();
    assertTrue(rows.matches(".*\"undecided\".*time limit.*\n.*\"ok\".*\n"), rows);
  }

  /** Each result is looked for among all the definitions, which must not take a pass over them. */
  @Test
  void aResultHasItsNameAmongAnyNumberOfDefinitions() {
    int count = 40_000;
    StringBuilder program = new StringBuilder();
    IntStream.range(0, count)
        .forEach(i -> program.append("d%d = λx. x x %d\n".formatted(i, i % 9)));
    program.append("last = λx. x x x x\n").append("pair true (λy. y y y y)\n".repeat(count));
    assertEquals(
        List.of("pair true last"),
        Lc.eval(program.toString(), "--as=auto").lines().distinct().toList());
  }
}
