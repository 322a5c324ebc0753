package lc.reasoning.types;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lc.fixtures.Outcome;
import lc.fixtures.Parsing;
import lc.fixtures.Programs;
import lc.fixtures.Scale;
import lc.fixtures.TermGenerator;
import lc.reasoning.stepper.Stepper;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Terms get their principal simple types. */
class InferenceTest {
  private static String typeOf(String program) {
    return Inference.typeOf(Programs.lastTerm(program), false, Budget.none());
  }

  private static Outcome refusalOf(String program) {
    return Outcome.of(assertThrows(LcException.class, () -> typeOf(program)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S                           | (a → b → c) → (a → b) → a → c
          I I                         | a → a
          λx. K (I x) (I K)           | a → a
          0                           | a → b → b
          1                           | (a → b) → a → b
          1000000000000               | (a → a) → a → a
          λx y. K (f x) (f y)         | a → a → b
          g = λx. f x; λx y. K (g x) (g y) | a → a → b
          [I]                         | ((a → a) → (b → c → c) → d) → d
          """)
  void types(String program, String type) {
    assertEquals(type, typeOf(program));
    assertEquals(
        type.replace("→", "->"), Inference.typeOf(Programs.lastTerm(program), true, Budget.none()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          λf x. f (x x)               | -e:1:10: | this needs a = a → b
          λf. f (λx. f)               | -e:1:5:  | this needs a = (b → a) → c
          let i = λx. x in i i        | -e:1:18: | this needs a = a → b
          K Y                         | prelude  | the term uses 'Y'
          f = λx. f x; f              | -e:1:1:  | 'f' is recursive
          """)
  void aTermWithNoTypeShowsItsEquation(String program, String place, String words) {
    refusalOf(program).assertFails(1, place, words, "^");
  }

  @Test
  void deepTermsNeedNoStackAndHugeTypesAreRefused() {
    int depth = Scale.of(100_000, 300_000);
    assertEquals(
        "(a → a) → a → a", typeOf("λf x. " + "f (".repeat(depth) + "x" + ")".repeat(depth)));
    assertTrue(typeOf("λx. ".repeat(100_000) + "x").endsWith("d3846 → d3846"));
    String doubling =
        "d0 = λx. pair x x\n"
            + IntStream.range(0, 40)
                .mapToObj(i -> "d%d = λx. d%d (d%2$d x)\n".formatted(i + 1, i))
                .collect(Collectors.joining());
    for (String last : List.of("d6", "d40")) {
      refusalOf(doubling + last).assertFails(3, "too large");
    }
  }

  /** A step may make the principal type more general, so the old type is an instance of the new. */
  @Test
  void reductionKeepsTypes() {
    TermGenerator terms = new TermGenerator(10);
    int checked = 0;
    for (int i = 0; i < 4000; i++) {
      Term term = Parsing.term("λx y z x1 y1. " + terms.next().text());
      String type = typeOrNull(term);
      for (Stepper stepper = new Stepper(term, Strategy.NORMAL, true, Budget.none());
          type != null && stepper.findRedex();
          checked++) {
        stepper.contract();
        String next = Inference.typeOf(stepper.term(), true, Budget.none());
        assertTrue(
            isInstance(treeOf(type), treeOf(next), new HashMap<>()), type + " became " + next);
        type = next;
      }
    }
    assertTrue(checked > 200, checked + " steps");
  }

  private static String typeOrNull(Term term) {
    try {
      return Inference.typeOf(term, true, Budget.none());
    } catch (LcException e) {
      return null;
    }
  }

  /** A variable is its name, and an arrow the list of its two sides. */
  private static Object treeOf(String type) {
    for (int i = 0, open = 0; i < type.length(); i++) {
      open += type.charAt(i) == '(' ? 1 : type.charAt(i) == ')' ? -1 : 0;
      if (open == 0 && type.startsWith(" -> ", i)) {
        return List.of(treeOf(type.substring(0, i)), treeOf(type.substring(i + 4)));
      }
    }
    return type.startsWith("(") ? treeOf(type.substring(1, type.length() - 1)) : type;
  }

  private static boolean isInstance(Object special, Object general, Map<Object, Object> chosen) {
    if (!(general instanceof List<?> arrow)) {
      return chosen.computeIfAbsent(general, _ -> special).equals(special);
    }
    return special instanceof List<?> sides
        && isInstance(sides.getFirst(), arrow.getFirst(), chosen)
        && isInstance(sides.getLast(), arrow.getLast(), chosen);
  }
}
