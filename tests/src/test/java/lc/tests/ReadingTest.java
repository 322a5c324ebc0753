package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lc.fixtures.Contexts;
import lc.fixtures.TermGenerator;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results as people read them. */
class ReadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      map succ [1, 2]                     | [2, 3]
      S K K                               | I
      same = λa. a; S K K                 | same
      I = a; S K K                        | λz. z
      pair 7 true                         | pair 7 true
      pair = K; cons 7 true               | λp. p 7 true
      divmod 6 3                          | pair 2 0
      reverse "a\\n\\u{3bb}"              | "λ\\na"
      range 104 105                       | [104, 105]
      ["a", ""]                           | ["a", ""]
      not true                            | false
      sub 2 2                             | 0
      [1, false]                          | [1, 0]
      [0, true]                           | [false, true]
      [nil, [1], 0]                       | [[], [1], []]
      [[true], [0]]                       | [[true], [false]]
      [pair 2 false, pair 1 true]         | [pair 2 false, pair 1 true]
      zero = λz s. z; I zero              | zero
      f (succ 1) [K] (λa b c. a (b c))    | f 2 [true] B
      λx pair. [x, pair, λp. p 1 x]       | λx. λpair1. [x, pair1, pair 1 x]
      λx. λp. p p x                       | λx. λp. p p x
      [λx. x x, λx. [x]]                  | [λx. x x, λx. [x]]
      2 = a; succ 1                       | λf. λx. f (f x)
      """)
  void aResultIsFolded(String program, String expected) {
    for (String mode :
        List.of("--strategy=value", "--strategy=name", "--strategy=applicative", "--steps")) {
      if (!(mode.endsWith("applicative") && program.matches("(map|reverse).*"))) {
        assertEquals(expected, Lc.eval(program, "--as", "auto", mode), mode);
      }
    }
  }

  @Test
  void withoutThePreludeItsNamesAreNotUsed() {
    assertEquals(
        "λp. p (λx. λy. x) 2", Lc.eval("λp. p (λx y. x) 2", "--as", "auto", "--no-prelude"));
  }

  @Test
  void aReadingReadsBackAsTheSameTerm() {
    Random random = new Random(1);
    List<String> terms = new ArrayList<>();
    new TermGenerator(5).terminating(300, "normal").forEach(term -> terms.add(term.text()));
    for (int i = 0; i < 700; i++) {
      terms.add("λx pair. " + data(random, 4));
    }
    List<String> readings =
        Lc.eval(String.join("\n", terms), "-s", "normal", "--as", "auto").lines().toList();
    StringBuilder program = new StringBuilder();
    for (int i = 0; i < terms.size(); i++) {
      program.append("assert (" + terms.get(i) + ") == (" + readings.get(i) + ")\n");
    }
    assertEquals("done", Lc.eval(program + "done", "-s", "normal"));
  }

  private static String data(Random random, int depth) {
    List<String> leaves =
        List.of("0", "1", "97", "true", "false", "I", "S", "x", "pair", "free", "\"a\"");
    List<String> forms =
        List.of(
            "[%s]",
            "[%s, %s]", "(cons %s %s)", "(x %s %s)", "(λx. %s)", "(λtrue. K %s)", "(λp. p p %s)");
    return depth == 0 || random.nextInt(4) == 0
        ? leaves.get(random.nextInt(leaves.size()))
        : forms
            .get(random.nextInt(forms.size()))
            .formatted(data(random, depth - 1), data(random, depth - 1));
  }

  @Test
  void depthAndLengthAreNoObstacle() {
    assertEquals(
        "[".repeat(100_000) + "1" + "]".repeat(100_000),
        Lc.eval("100000 (λx. [x]) 1", "--as", "auto"));
    assertEquals(
        "pair 1 (".repeat(99_999) + "pair 1 a" + ")".repeat(99_999),
        Lc.eval("100000 (pair 1) a", "--as", "auto"));
  }

  @Test
  void pairsAreDecoded() {
    assertEquals("(3, 2)", Lc.eval("divmod 17 5", "--as", "pair:nat,nat"));
    assertEquals(
        "[((0, \"a\"), [true])]",
        Lc.eval("[pair (pair 0 \"a\") [true]]", "--as", "list:pair:pair:nat,string,list:bool"));
    Lc.run("--as", "pair:nat,nat", "-e", "nil").assertFails(1, "the result is not a pair");
    for (String wrong :
        List.of("pair:nat", "pair:nat;nat", "list:auto", "pear:nat,nat", "pair:nat,nat,nat")) {
      Lc.run("--as", wrong, "-e", "I").assertFails(2, "pair:T,U");
    }
  }

  @Test
  void messagesUseTheReading() {
    Lc.run("-e", "assert map succ [1] == [pow 2 70]")
        .assertFails(1, " left: [2]", "right: [1180591620717411303424]");
    Lc.run("--as", "pair:nat,nat", "-e", "pair 1 true")
        .assertFails(
            1, "the second part of the result is not a numeral", "the result is: pair 1 true");
    try (Context context = Contexts.builder().build()) {
      String message =
          assertThrows(PolyglotException.class, () -> context.eval("lc", "toHostNumber [1, 2]"))
              .getMessage();
      assertTrue(message.contains("the argument is: [1, 2]"), message);
    }
  }
}
