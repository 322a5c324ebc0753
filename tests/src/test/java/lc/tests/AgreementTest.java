package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lc.fixtures.Contexts;
import lc.fixtures.Outcome;
import lc.fixtures.Parsing;
import lc.fixtures.Programs;
import lc.fixtures.Scale;
import lc.fixtures.TermGenerator;
import lc.fixtures.Textbook;
import lc.fixtures.Textbook.App;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.limits.Budget;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way of running a term gives what plain substitution gives. */
class AgreementTest {
  /** By strategy and number of terms. Finding them takes longer than running them. */
  private static final Map<String, List<Call>> CALLS = new HashMap<>();

  private record Call(String function, String first, String second, String result) {}

  private static List<Call> callsFor(String strategy, int count) {
    List<Call> calls = new ArrayList<>();
    for (Textbook term : new TermGenerator(2).terminating(count, strategy)) {
      if (term instanceof App(App(Textbook f, Textbook a), Textbook b)
          && Stream.of(f, a, b).allMatch(part -> part.reduce(strategy) != null)) {
        calls.add(new Call(f.text(), a.text(), b.text(), term.reduce(strategy).term().text()));
      }
    }
    return calls;
  }

  private static String[] options(String strategy, String... more) {
    return Stream.concat(Stream.of(("-s " + strategy).split(" ", -1)), Stream.of(more))
        .toArray(String[]::new);
  }

  private static byte[] program(List<Textbook> terms) {
    return terms.stream().map(Textbook::text).collect(Collectors.joining("\n")).getBytes(UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "value -n", "name", "normal", "applicative"})
  void countedAndSharedRunsMatchTheTextbook(String strategy) {
    List<Textbook> terms = new TermGenerator(1).terminating(Scale.of(500, 1500), strategy);
    Outcome stepped = Lc.runWithInput(program(terms), options(strategy, "--steps"));
    List<String> results = stepped.result().lines().toList();
    List<String> counts = stepped.err().lines().filter(line -> line.startsWith("steps: ")).toList();
    for (int i = 0; i < terms.size(); i++) {
      Textbook.Reduced expected = terms.get(i).reduce(strategy);
      Parsing.assertSameTerm(expected.term().text(), results.get(i), terms.get(i).text());
      assertEquals(Programs.byStepper(terms.get(i).text(), strategy), results.get(i), "the names");
      assertEquals("steps: " + expected.steps(), counts.get(i), terms.get(i).text());
    }

    assertEquals(
        results, Lc.runWithInput(program(terms), options(strategy)).result().lines().toList());
  }

  /** The parts are evaluated apart and applied by the host, so the compiler cannot fold them. */
  @ParameterizedTest
  @CsvSource({
    "value, 400, 1500, lc.StackDepth=100",
    "value, 400, 1500, lc.Jit=off lc.HotThreshold=1",
    "normal, 400, 1500, lc.Jit=off lc.HotThreshold=1",
    "value -n, 400, 1500, lc.StackDepth=100",
    "normal, 400, 1500, lc.StackDepth=100",
    "value -n, 400, 1500, lc.StackDepth=1",
    "normal, 400, 1500, lc.StackDepth=1",
    "value, 200, 500, lc.StackDepth=1 lc.Inline=false",
    "normal, 200, 500, lc.StackDepth=2 lc.Inline=false",
    "value -n, 400, 1500, lc.StackDepth=1 lc.HotThreshold=1",
    "normal, 400, 1500, lc.StackDepth=1 lc.HotThreshold=1",
    "value -n, 200, 500, lc.StackDepth=1 lc.HotThreshold=4",
    "normal, 200, 500, lc.StackDepth=1 lc.HotThreshold=4"
  })
  void engineMatchesTheTextbookWhenCalledFromTheHost(
      String strategy, int usualCount, int fullCount, String options) {
    assertCallsMatch(
        strategy, Scale.of(usualCount, fullCount), Contexts.builder(options.split(" ", -1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal -n"})
  void codeThatGraalCompiledMatchesTheTextbook(String strategy) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    Context.Builder graal =
        Contexts.builder(
            "lc.Jit=graal",
            "lc.StackDepth=2",
            "lc.HotThreshold=1",
            "engine.CompileImmediately=true",
            "engine.BackgroundCompilation=false",
            "engine.CompilationFailureAction=Throw",
            "engine.TraceCompilation=true");
    assertCallsMatch(strategy, Scale.of(6, 60), graal.logHandler(log));
    // A root's name ends in its number of arguments.
    assertTrue(log.toString(UTF_8).matches("(?s).*opt done[^\n|]*/\\d.*"), log.toString(UTF_8));
  }

  private static void assertCallsMatch(String strategy, int count, Context.Builder builder) {
    builder.option("lc.Strategy", strategy.replace(" -n", ""));
    try (Context context = builder.option("lc.Normalize", "" + strategy.endsWith("-n")).build()) {
      List<Call> calls = CALLS.computeIfAbsent(strategy + count, _ -> callsFor(strategy, count));
      assertTrue(calls.size() > count / 2);
      for (Call call : calls) {
        Value function = context.eval("lc", call.function());
        Value result =
            function.execute(context.eval("lc", call.first()), context.eval("lc", call.second()));
        Parsing.assertSameTerm(call.result(), result.toString(), call.toString());
      }
    }
  }

  /** The call's result goes into each field in turn, deep inside, twice, and nowhere. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(λr k. k r) (go p)",
        "(λr k. k r p a) (go p)",
        "(λr k. k p r) (go p)",
        "(λb r k. k p b r) (g p) (go p)",
        "(λb c r k. k p b c r n) (g p) (h p) (go p)",
        "g (pair (h (go p)) p)",
        "(λr. pair r r) (go p)",
        "(λr. pair (g r) (h r)) (go p)",
        "(λr. W pair (g r)) (go p)",
        "K p (go p)",
        "I (go p)",
        "p (g (go p)) (λq. h (go q))",
        "p (go p) (λq. pair (go q) (go p))",
        "odd p (λ_. go p) (λ_. g (go p)) I"
      })
  void dataBuiltAroundARecursiveCallIsTheSameInCompiledCode(String step) {
    String program =
        "odd = λn. n false (λp. not (odd p)); go = λn. n end (λp. %s); go (9 (λn z s. s n) true)"
            .formatted(step);
    String withZ =
        "let odd = Z λodd n. n false (λp. not (odd p)); go = Z λgo n. n end (λp. %s) in go (9 (λn z s. s n) true)"
            .formatted(step);
    Textbook expected = textbookOf(Parsing.term(Lc.eval(withZ, "--no-eval")), 0);
    for (Textbook next = expected; next != null; next = next.step("value")) {
      expected = next;
    }
    for (int depth : List.of(1, 2, 100)) {
      try (Context context =
          Contexts.builder("lc.StackDepth=" + depth, "lc.HotThreshold=" + depth).build()) {
        Parsing.assertSameTerm(expected.text(), context.eval("lc", program).toString(), step);
      }
    }
  }

  private static Textbook textbookOf(Term term, int depth) {
    return switch (term) {
      case Variable variable -> new Textbook.Var("v" + (depth - 1 - variable.index()));
      case Abstraction lambda ->
          new Textbook.Lam("v" + depth, textbookOf(lambda.body(), depth + 1));
      case Application call ->
          new Textbook.App(textbookOf(call.function(), depth), textbookOf(call.argument(), depth));
      default -> new Textbook.Var(term.label());
    };
  }

  @ParameterizedTest
  @CsvSource({"value, value -n", "normal, normal"})
  void comparingMatchesComparingNormalForms(String option, String strategy) {
    List<Textbook> terms = new TermGenerator(4).terminating(500, strategy);
    StringBuilder program = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int i = 1; i < terms.size(); i++) {
      Textbook left = terms.get(i);
      String normal = left.reduce(strategy).term().text();
      String other = terms.get(i - 1).reduce(strategy).term().text();
      program.append(left.text() + " == " + normal + "\n" + left.text() + " == " + other + "\n");
      expected.add("true");
      expected.add("" + Terms.alphaEqual(Parsing.term(normal), Parsing.term(other), Budget.none()));
    }
    assertEquals(expected, Lc.eval(program.toString(), "-s", option).lines().toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9 g",
        "K (1000 g)",
        "f = λx. f x; K f",
        "f = g; g = λx. f x; K f",
        "f = λx. f x; f",
        "two = succ 1; K two",
        "let a = λx. x; b = K a in λz. a b z",
        "Z (λf n. n f)",
        "[1, g 2]"
      })
  void definitionsAndNumeralsReadBackAsTheStepperLeavesThem(String program) {
    assertEquals(Programs.byStepper(program, "value"), Lc.eval(program));
  }
}
