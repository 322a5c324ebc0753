package lc.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import lc.fixtures.ArithmeticGenerator;
import lc.fixtures.Programs;
import lc.fixtures.Scale;
import lc.fixtures.Textbook;
import lc.readback.Decoder;
import lc.readback.Quote;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.lowering.Fidelity;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Runner;
import lc.runtime.values.Natural;
import lc.settings.DataType;
import lc.syntax.notation.Printer;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Expansion;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.LcException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Generated programs end, fail and print with arithmetic just as they do without it. */
class ArithmeticAgreementTest {
  private static final String ENDLESS = "(no end)";
  private static final String REFUSED = "(refused)";

  /** One way to evaluate, whose steps are bounded by a count. */
  private record Engine(Evaluator evaluator, boolean isLazy) implements AutoCloseable {
    static Engine of(boolean isLazy, int maxBits) {
      Runner runner = new Runner(Budget.none(), 20, false, Thread::new);
      return new Engine(
          Evaluator.withoutHost(
              mode ->
                  new Loader(
                      new Loader.Mode(
                          mode.isLazy(),
                          mode.fidelity(),
                          mode.replacements(),
                          maxBits,
                          null,
                          mode.observers())),
              true,
              runner,
              Fidelity.NAMED),
          isLazy);
    }

    String outcome(SideWork work, Supplier<Object> task) {
      try {
        Object result = evaluator.runner().withBudget(Budget.none().forSideWork(work), task);
        return result instanceof Term term
            ? Printer.text(term, Budget.none().forSideWork(work))
            : result.toString();
      } catch (Decoder.WrongShape e) {
        return e.describe("it", null).getMessage();
      } catch (LcException e) {
        if (e.getMessage().matches(".*too large to (hold|write out).*")) {
          return REFUSED;
        }
        return e.kind().isLimit() && !e.getMessage().startsWith("size limit")
            ? ENDLESS
            : e.getMessage();
      }
    }

    CompiledTerm compile(Term term) {
      return evaluator.compile(term, isLazy);
    }

    Object view(String view, List<Term> terms) {
      CompiledTerm term = compile(terms.getFirst());
      return switch (view) {
        case "equal", "eta" ->
            evaluator.haveSameNormalForm(
                term, compile(terms.getLast()), view.equals("eta"), Budget.UNLIMITED);
        case "value" -> evaluator.reified(evaluator.value(term), Long.MAX_VALUE);
        case "normal" -> evaluator.normalForm(term, 1000, Quote.Numerals.WRITTEN);
        case "small" -> evaluator.normalForm(term, 8, Quote.Numerals.WRITTEN);
        case "size" -> evaluator.normalSize(term, 11);
        default -> evaluator.decode(term, DataType.parse(view));
      };
    }

    @Override
    public void close() {
      evaluator.runner().close();
    }
  }

  /**
   * With a bound of two or three bits, many numbers are too large to hold. Those may be refused.
   */
  @ParameterizedTest
  @CsvSource({"false, 1000", "true, 1000", "false, 3", "true, 3", "false, 2", "true, 2"})
  void eachOutputIsAsWithoutArithmetic(boolean isLazy, int maxBits) {
    ArithmeticGenerator generator =
        new ArithmeticGenerator(Long.getLong("lc.seed", 0) + maxBits, isLazy);
    int ended = 0;
    int refused = 0;
    try (Engine plain = Engine.of(isLazy, 0);
        Engine computing = Engine.of(isLazy, maxBits)) {
      for (int i = 0; i < Scale.of(1500, 6000); i++) {
        String program = generator.statement();
        List<Term> terms =
            Programs.link(ArithmeticGenerator.DEFINITIONS + program).actions().getLast().terms();
        for (String view :
            terms.size() == 2
                ? List.of("equal", "eta")
                : List.of(isLazy ? "bool" : "value", "normal", "small", "size", "nat")) {
          BiFunction<Engine, SideWork, String> run =
              (engine, work) -> engine.outcome(work, () -> engine.view(view, terms));
          String expected = run.apply(plain, SideWork.LOOP_SEARCH);
          String actual =
              run.apply(
                  computing,
                  expected.equals(ENDLESS) ? SideWork.LOOP_SEARCH : SideWork.NORMAL_FORM);
          boolean isRefused =
              actual.equals(REFUSED) && (maxBits < Long.SIZE || expected.equals(ENDLESS));
          if (expected.equals(ENDLESS) && !actual.equals(ENDLESS) && !isRefused) {
            expected = run.apply(plain, SideWork.NORMAL_FORM);
          }
          // Only a power, which an odd operand can make too, is so large that reduction seems not
          // to end.
          boolean isTooSlow =
              expected.equals(ENDLESS)
                  && (program.contains("pow") || actual.startsWith("size limit"));
          if (!isRefused && !isTooSlow) {
            assertEquals(expected, actual, view + ": " + program);
          }
          ended += expected.equals(ENDLESS) ? 0 : 1;
          refused += isRefused ? 1 : 0;
        }
      }
    }
    assertTrue(refused < ended / 3, refused + " of " + ended);
    assertTrue(maxBits > Long.SIZE || refused > ended / 100, "the bound is seldom reached");
  }

  @ParameterizedTest
  @CsvSource({"value", "value -n", "normal"})
  void resultsAreThoseOfTheTextbook(String strategy) {
    ArithmeticGenerator generator = new ArithmeticGenerator(7, strategy.equals("normal"));
    try (Engine engine = Engine.of(strategy.equals("normal"), Natural.MAX_BITS)) {
      for (int checked = 0; checked < Scale.of(150, 600); ) {
        String program = generator.statement();
        List<Term> terms =
            Programs.link(ArithmeticGenerator.DEFINITIONS + program)
                .actions()
                .getLast()
                .terms()
                .subList(0, 1);
        Textbook.Reduced reduced =
            named(Expansion.of(terms.getFirst(), Budget.none()), 0).reduce(strategy);
        if (reduced != null) {
          Term result = (Term) engine.view(strategy.equals("value") ? "value" : "normal", terms);
          assertTrue(
              Terms.alphaEqual(
                  Programs.lastTerm(reduced.term().text()),
                  Expansion.of(result, Budget.none()),
                  Budget.none()),
              program);
          checked++;
        }
      }
    }
  }

  private static Textbook named(Term term, int depth) {
    return switch (term) {
      case Abstraction lambda -> new Textbook.Lam("v" + depth, named(lambda.body(), depth + 1));
      case Application call ->
          new Textbook.App(named(call.function(), depth), named(call.argument(), depth));
      case Variable variable -> new Textbook.Var("v" + (depth - 1 - variable.index()));
      default -> new Textbook.Var(term.label());
    };
  }
}
