package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lc.fixtures.Outcome;
import lc.fixtures.Parsing;
import lc.fixtures.Programs;
import lc.fixtures.Textbook;
import lc.fixtures.Textbook.App;
import lc.fixtures.Textbook.Lam;
import lc.fixtures.Textbook.Var;
import lc.reasoning.stepper.Stepper;
import lc.term.Terms;
import lc.term.source.LcException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reductions that are proved endless say so, and no other is ever called that. */
class EndlessTest {
  private static final Textbook SELF = new App(new Var("x"), new Var("x"));
  private static final Textbook Y = fixedPoint(SELF);
  private static final Textbook Z = fixedPoint(new Lam("v", new App(SELF, new Var("v"))));
  private static final Textbook ALWAYS_RECURS =
      new Lam("s", new Lam("x", new App(new Var("s"), new Var("x"))));
  private static final List<Textbook> PARTS =
      List.of(
          Y,
          Z,
          Z,
          ALWAYS_RECURS,
          ALWAYS_RECURS,
          new Lam("x", SELF),
          new Lam("x", new Lam("y", new Var("x"))),
          new Lam("x", new Lam("y", new Var("y"))),
          new Lam("x", new Var("x")));

  private static Textbook fixedPoint(Textbook again) {
    Textbook half = new Lam("x", new App(new Var("f"), again));
    return new Lam("f", new App(half, half));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -s normal                | Y g
          -s normal                | Y
          -s normal                | λg. Y (λf x. g f)
          -s normal                | Y (pair a)
          -s normal                | ones = cons 1 ones; ones
          -s normal                | (λx y. y (x x y)) (λx y. y (x x y)) g
          -s normal                | Z g
          -s normal --steps        | Y g
          -s normal --as size      | Y g
          -s normal --as nat       | Y succ
          -s normal --trace        | Y g
          -s normal --max-steps 3  | Y g
          -s normal --max-size 99  | Y g
          -s normal --timeout 0.01 | Y g
          -s name -n               | Y g
          """)
  void aTermThatGrowsForEverHasNoNormalForm(String options, String program) {
    Lc.runWith("--timeout=20 " + options, program).assertFails(3, "no normal form");
  }

  @Test
  void aTraceShowsSuchATermUnroll() {
    assertEquals(8, Lc.runWith("-s normal --trace --max-steps 7", "Y g").out().lines().count());
    assertTrue(Lc.runWith("-s normal --trace", "Y g").out().contains("\n99: g (g (g"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -s value        | (λu. k) ((λw. w w) (λw. w w))           | true
          --trace         | K k ((λw. w w w) (λw. w w w))           | true
          -n              | λa. K a ((λw. w w) (λw. w w))           | true
          -s applicative  | K k (λa. (λw. w w) (λw. w w))           | true
          -s value        | K k ((λw. w w) (λw. w w)) == k          | true
          --timeout=0.2   | K k (1000000000000000 not true)         | true
          -s value        | (λw. w w) (λw. w w)                     | false
          """)
  void normalOrderIsSuggestedWhereItHelps(String options, String program, boolean helps) {
    Outcome outcome = Lc.runWith("--timeout=20 " + options, program);
    outcome.assertFails(3);
    assertEquals(helps, outcome.err().contains("-s normal"), outcome.err());
  }

  /** Each of these meets a part again, but in a place where that part fares differently. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -s normal --trace | Y (λm x. x (m (K I)))                        | λx. x (λx. x)
          -n --trace        | m = (λ_ x. K I m) I; m                       | λx. λx. x
          -s normal         | Y g == Y h                                   | false
          --steps --as nat  | (λg f x. K (I g f x) (Z g)) (λs x. s x)      | 1
          --steps --as nat  | (λh f x. K (h I f x) (λ_. h Z)) (λz. z (λs x. s x)) | 1
          """)
  void whatOnlyLooksEndlessIsFinished(String options, String program, String expected) {
    assertTrue(Lc.runWith(options, program).result().endsWith(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "value -n", "name", "normal", "applicative"})
  void noTermThatFinishesIsCalledEndless(String strategy) {
    Random random = new Random(5);
    List<Textbook> finishing = new ArrayList<>();
    int growing = 0;
    while (finishing.size() < 300) {
      Textbook term = recursive(random, 3 + random.nextInt(12), List.of());
      LcException verdict = verdictOn(term, strategy);
      boolean finishes =
          (verdict == null || (verdict.kind().isEndless() && random.nextInt(8) == 0))
              && term.reduce(strategy) != null;
      assertFalse(finishes && verdict != null && verdict.kind().isEndless(), term.text());
      growing += verdict != null && verdict.kind() == LcException.Kind.ENDLESS_GROWTH ? 1 : 0;
      if (finishes) {
        finishing.add(term);
      }
    }
    assertTrue(growing > 0);
    for (String option : List.of("--ascii", "--steps", "--lc.HotThreshold=1 --lc.StackDepth=1")) {
      assertAllFinish(finishing, "-s " + strategy + " " + option);
    }
  }

  /** Decoding runs a result once more, and that has parts which occur in several places. */
  @Test
  void norIsItsResultWhenThatIsDecoded() {
    Random random = new Random(6);
    List<Textbook> finishing = new ArrayList<>();
    while (finishing.size() < 1000) {
      Textbook body =
          new Lam(
              "f",
              new Lam("x", recursive(random, 3 + random.nextInt(10), List.of("g", "g", "f", "x"))));
      Textbook term =
          new App(new Lam("g", body), recursive(random, 1 + random.nextInt(3), List.of()));
      Textbook decoded = new App(new App(term, new Var("s")), new Var("z"));
      if (verdictOn(decoded, "value") == null && decoded.reduce("value") != null) {
        finishing.add(term);
      }
    }
    assertAllFinish(finishing, "--steps --as nat");
  }

  /** Puts the last term of a program after work that only the engine gets through. */
  static String pastTheStepper(String program) {
    return program.replaceFirst("[^;]*$", "lt 100000 99999 I (λ_. $0) I");
  }

  private static void assertAllFinish(List<Textbook> terms, String options) {
    String program = terms.stream().map(Textbook::text).collect(Collectors.joining("\n"));
    String[] call = ("--keep-going --json " + options).split(" ", -1);
    List<String> lines = Lc.runWithInput(program.getBytes(UTF_8), call).out().lines().toList();
    assertEquals(terms.size(), lines.size());
    for (int i = 0; i < terms.size(); i++) {
      assertFalse(lines.get(i).contains("endless"), options + " " + terms.get(i).text());
    }
  }

  /** Null if the stepper finishes within a few steps. */
  private static LcException verdictOn(Textbook term, String strategy) {
    Stepper stepper = Programs.stepper(Parsing.term(term.text()), strategy);
    try {
      for (; stepper.findRedex(); stepper.contract()) {
        if (stepper.steps() > 60 || !Terms.hasAtMost(1000, stepper.term())) {
          return LcException.limit("undecided", null);
        }
      }
      return null;
    } catch (LcException e) {
      return e;
    }
  }

  /** A term that is full of fixed-point combinators and self-application. */
  private static Textbook recursive(Random random, int size, List<String> bound) {
    if (size <= 1) {
      return bound.isEmpty() || random.nextBoolean()
          ? PARTS.get(random.nextInt(PARTS.size()))
          : new Var(bound.get(random.nextInt(bound.size())));
    } else if (random.nextInt(5) < 2) {
      String name = "v" + bound.size();
      return new Lam(
          name,
          recursive(random, size - 1, Stream.concat(bound.stream(), Stream.of(name)).toList()));
    }
    int left = 1 + random.nextInt(size - 1);
    return new App(recursive(random, left, bound), recursive(random, size - left, bound));
  }
}
