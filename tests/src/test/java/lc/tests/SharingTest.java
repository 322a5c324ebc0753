package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lc.fixtures.Contexts;
import lc.fixtures.Outcome;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Equal subterms share their code, and no result can tell. */
class SharingTest {
  private static final String FLIP = "(λb. b (λu v. v) (λu v. u))";

  /** Each copy runs too seldom to be hot by itself. */
  private static String copies(String term) {
    return "40 (λs. " + (term + " (").repeat(500) + "s" + ")".repeat(500) + ") (λu v. u)";
  }

  @ParameterizedTest
  @ValueSource(strings = {"--print=term", "--print=blc", "--as=bool"})
  void copiesOfASubtermAreOneCode(String format) {
    Outcome outcome = Lc.run("--dump", format, "-e", copies(FLIP));
    assertEquals(Lc.run(format, "-e", "λu v. u").result(), outcome.result());
    assertEquals(
        1,
        outcome.err().lines().filter(line -> line.matches("\\S.*λb/1 .*")).count(),
        outcome.err());
  }

  @Test
  void whereNoNameIsShownRenamedCopiesAreOneCodeToo() {
    String renamed =
        IntStream.range(0, 500)
            .mapToObj(i -> FLIP.replace("b", "b" + i) + " (")
            .collect(Collectors.joining());
    String program = copies("@").replaceFirst("(@ \\()+", Matcher.quoteReplacement(renamed));
    Outcome outcome = Lc.run("--dump", "--print=blc", "-e", program);
    assertEquals("0000110", outcome.result());
    assertEquals(
        1,
        outcome.err().lines().filter(line -> line.matches("\\S.*λb\\d+/1 .*")).count(),
        outcome.err());
  }

  /** The copies differ in names, places, depths, or what their loose variables are bound to. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "I (pair (λa. a) (λb. b))",
        "f (I (λa. a)) (I (λa. a))",
        "f (I (λa b. g (λc. a c))) (I (λa b. g (λd. a d)))",
        "(λx. f (λy. x y) ((λz. f z (λy. z y)) b)) a",
        "(λx z. f (λy. x z y) ((λw. λy. z w y) c)) a b",
        "f (let k = a in big (λy. k y)) (let k = b in big (λy. k y))",
        "f ((λk. big (λy. k y)) (λu. u)) ((λk. big (λy. k y)) (λu v. u)) ((λk. big (λy. k y)) (g c))"
      })
  void resultsKeepTheirNamesAndPlaces(String term) {
    String program = term.replace("big", "g" + " c".repeat(20));
    for (String options :
        List.of("--print=term", "--print=ast", "--print=blc --no-prelude", "-n", "-s normal")) {
      List<String> call = new ArrayList<>(List.of(options.split(" ", -1)));
      call.addAll(List.of("-e", program));
      Outcome shared = Lc.run(call.toArray(String[]::new));
      call.add("--trace");
      Outcome stepped = Lc.run(call.toArray(String[]::new));
      assertEquals(stepped.status(), shared.status(), options);
      assertTrue(
          withoutApplications(stepped.out()).endsWith(withoutApplications(shared.out())),
          options + shared.out());
    }
  }

  /** Only the stepper knows where an application was written that it could not contract. */
  private static String withoutApplications(String tree) {
    return tree.replaceAll("Application at \\S+", "Application");
  }

  /** Comparing these again from each link would take ten billion steps. */
  @Test
  void longChainsThatDifferOnlyInALastNameLoadInLinearTime() {
    String chain = "f (".repeat(150_000) + "I (λ#. #)" + ")".repeat(150_000);
    String result =
        Lc.eval("g (" + chain.replace('#', 'a') + ") (" + chain.replace('#', 'b') + ")");
    assertTrue(result.contains("(λa. a)") && result.contains("(λb. b)"));
  }

  @Test
  void hostValuesThatLookTheSameStayApart() {
    try (Context context = Contexts.builder("lc.Normalize=true").build()) {
      Value wrap = context.eval("lc", "λx k. k x");
      Value first = wrap.execute(1);
      Value second = wrap.execute("1");
      Value identity = context.eval("lc", "I");
      assertTrue(first.execute(identity).isNumber());
      assertTrue(second.execute(identity).isString());
    }
  }

  /** The copies of the generator are one node, and only one of them is given to Z. */
  @Test
  void aBinaryTermIsCalledEndlessOnlyWhereItIs() {
    String generator = "(λs x. s x)";
    String bits =
        Lc.eval("K (" + generator + " I I) (Z " + generator + ")", "--no-eval", "--print=blc");
    assertEquals("0010", Lc.eval(bits, "--syntax=blc", "--print=blc"));
    String called = Lc.eval("Z " + generator + " I", "--no-eval", "--print=blc");
    Lc.run("--syntax=blc", "-e", called).assertFails(3, "never finishes");
  }
}
