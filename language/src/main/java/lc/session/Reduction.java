package lc.session;

import static java.util.Objects.requireNonNullElseGet;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import lc.output.reading.Glossary;
import lc.output.report.Answer;
import lc.output.report.Console;
import lc.output.report.Profile;
import lc.output.report.Stepping;
import lc.readback.Quote;
import lc.reasoning.stepper.Stepper;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.lowering.Loader;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.parser.Statement;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** Runs statements along their {@link Route}, for the launcher, the page and hosts alike. */
public final class Reduction {
  // A small binary term first gets a few steps of the stepper. Searches feed such terms in by the
  // million, and most finish sooner than the engine could load them.
  private static final int FEW_STEPS = 24;
  private static final int FEW_NODES = 200;

  private final Settings settings;
  private final Route route;
  private final Budget budget;
  private final Supplier<Evaluator> engine;
  private final Function<Term, CompiledTerm> compile;
  private final Console console;
  private final Presentation presentation;
  private final boolean normalizes;
  private final boolean isTraced;
  private final boolean triesFewSteps;
  final Readings readings;

  /** The steps of all statements so far, if the settings ask for that. */
  final @Nullable Profile profile;

  /** {@code compile} is asked for the terms of statements, and may remember them. */
  public Reduction(
      Settings settings,
      Budget budget,
      Supplier<Evaluator> engine,
      Function<Term, CompiledTerm> compile,
      Supplier<Glossary> glossary,
      Console console) {
    this.settings = settings;
    this.route = Route.of(settings);
    this.budget = budget;
    this.engine = engine;
    this.compile = compile;
    this.console = console;
    this.readings = new Readings(settings, budget, engine, glossary);
    this.presentation = new Presentation(settings, budget, engine, readings);
    this.profile = settings.has(Flag.PROFILE) ? new Profile() : null;
    this.normalizes = settings.has(Flag.NORMALIZE);
    this.isTraced = settings.has(Flag.TRACE);
    this.triesFewSteps =
        !isTraced && profile == null && settings.benchRuns() == 0 && settings.decodeAs() == null;
  }

  /** One that shows nothing along the way, for a caller that only wants the outcome. */
  public static Reduction silent(
      Settings settings, Budget budget, Evaluator engine, Glossary glossary) {
    return new Reduction(
        settings,
        budget,
        () -> engine,
        term -> engine.compileWritten(term, settings.isLazy()),
        () -> glossary,
        new Console.Silent());
  }

  /**
   * Runs a term, a comparison or an assertion. {@code taker} gets the work of any but an assertion,
   * which it may do again and again.
   */
  public void run(Statement action, Consumer<Supplier<Answer>> taker) {
    explainingFailure(action, () -> carryOut(action, taker));
  }

  /**
   * Does the work of a statement. If that fails, the error gets the statement's place, and a hint.
   */
  public void explainingFailure(Statement action, Runnable work) {
    try {
      work.run();
    } catch (OutOfMemoryError e) {
      throw budget.outOfMemory().at(action.span());
    } catch (LcException e) {
      throw diagnosis(action.terms(), settings.strategy(), normalizes)
          .withBestHint(e, readings::hasNormalForm)
          .at(action.span());
    }
  }

  private void carryOut(Statement action, Consumer<Supplier<Answer>> taker) {
    if (settings.has(Flag.TYPE)) {
      taker.accept(() -> presentation.typesOf(action));
    } else if (!(action instanceof Statement.Compare comparison)) {
      Term term = action.terms().getFirst();
      Supplier<Answer> work = of(term);
      taker.accept(settings.showsReading() ? () -> readings.withPreview(work.get(), term) : work);
    } else if (route == Route.NONE) {
      taker.accept(() -> presentation.unevaluated(comparison));
    } else if (!comparison.asserted()) {
      taker.accept(of(comparison));
    } else if (!Boolean.parseBoolean(of(comparison).get().text())) {
      throw readings.errorFor(comparison);
    }
  }

  /** The work of evaluating a term. */
  public Supplier<Answer> of(Term term) {
    if (route == Route.NONE || (term.isNormal() && !isTraced)) {
      return () -> presentation.of(term, term).reachedBy(0, List.of());
    } else if (triesFewSteps && term.span() == null && !term.hasNames()) {
      return () -> requireNonNullElseGet(inFewSteps(term), () -> inFull(term).get());
    }
    return inFull(term);
  }

  private @Nullable Answer inFewSteps(Term term) {
    Stepper stepper = new Stepper(term, settings.strategy(), normalizes, budget);
    try {
      for (; stepper.findRedex(); stepper.contract()) {
        if (stepper.steps() == Math.min(FEW_STEPS, settings.maxSteps())
            || !Terms.hasAtMost(FEW_NODES, stepper.term())) {
          return null;
        }
      }
      return presentation.of(stepper.result(), term).reachedBy(stepper.steps(), List.of());
    } catch (LcException e) {
      // The usual route finds an endless term again, and says more about it.
      if (settings.has(Flag.KEEP_GOING) || !e.kind().isEndless()) {
        throw e;
      }
      return null;
    }
  }

  private Supplier<Answer> inFull(Term term) {
    Diagnosis diagnosis = diagnosis(List.of(term), settings.strategy(), normalizes);
    if (route == Route.STEPPER) {
      return () -> diagnosis.endingLoops(() -> step(term));
    } else if (route == Route.COUNTING) {
      return () -> diagnosis.showingTermSoFar(() -> diagnosis.endingLoops(() -> count(term)));
    }
    CompiledTerm compiled = compile.apply(term);
    // By name the engine only decodes, and data that can be decoded has a normal form.
    Diagnosis ofEngine =
        settings.strategy() == Strategy.NAME
            ? diagnosis(List.of(term), Strategy.NAME, true)
            : diagnosis;
    return () -> ofEngine.endingLoops(() -> presentation.ofRunning(compiled, term));
  }

  /**
   * The work of a comparison. It stops at the first difference, so it is only certain to be endless
   * if a side does not even reach its head. The search therefore looks at weak reduction alone.
   */
  private Supplier<Answer> of(Statement.Compare comparison) {
    List<Term> sides = comparison.terms();
    Diagnosis weak = diagnosis(sides, settings.isLazy() ? Strategy.NAME : Strategy.VALUE, false);
    if (!settings.needsStepCount()) {
      List<CompiledTerm> compiled = sides.stream().map(compile).toList();
      return () -> weak.endingLoops(() -> compare(compiled, Budget.UNLIMITED));
    }
    Supplier<Answer> counted =
        () -> compare(sides.stream().map(countingLoader()::compile).toList(), settings.maxSize());
    Diagnosis strong = diagnosis(sides, settings.isLazy() ? Strategy.NORMAL : Strategy.VALUE, true);
    return () ->
        strong
            .showingTermSoFar(() -> weak.endingLoops(() -> budget.counting(counted)))
            .reachedBy(budget.steps(), List.of());
  }

  private Answer compare(List<CompiledTerm> sides, long maxNodes) {
    return Answer.of(
        ""
            + engine
                .get()
                .haveSameNormalForm(
                    sides.getFirst(), sides.getLast(), settings.has(Flag.ETA), maxNodes));
  }

  private Diagnosis diagnosis(List<Term> terms, Strategy strategy, boolean normalize) {
    return new Diagnosis(terms, strategy, normalize, settings, budget);
  }

  private Loader countingLoader() {
    return engine.get().countingLoader(settings.isLazy(), profile);
  }

  private Answer count(Term term) {
    refuseIfEndless(term);
    Evaluator evaluator = engine.get();
    CompiledTerm compiled = countingLoader().compile(term);
    long maxNodes = settings.decodeAs() == null ? settings.maxSize() : Budget.UNLIMITED;
    Term result =
        budget.counting(
            () ->
                settings.seeksNormalForm()
                    ? evaluator.normalForm(compiled, maxNodes, Quote.Numerals.WRITTEN)
                    : evaluator.reified(evaluator.value(compiled), Long.MAX_VALUE));
    return presentation.of(result, term).reachedBy(budget.steps(), List.of());
  }

  private Answer step(Term term) {
    refuseIfEndless(term);
    Stepping stepping = new Stepping(settings, budget, console);
    Term result = stepping.reduce(term, settings.strategy(), normalizes, isTraced);
    if (isTraced
        && (settings.has(Flag.JSON) || settings.measure() != null || settings.decodeAs() != null)) {
      stepping.traceResult(presentation.withEta(result));
    }
    return presentation.of(result, term).reachedBy(budget.steps(), stepping.keptTrace());
  }

  /**
   * Throws if the text of a term shows that it is endless by value. With a trace or a limit on
   * steps, the user wants to watch it anyway, so it runs.
   */
  private void refuseIfEndless(Term term) {
    if (settings.strategy() == Strategy.VALUE
        && !isTraced
        && settings.maxSteps() == Settings.UNLIMITED) {
      engine.get().refuseIfEndless(term);
    }
  }
}
