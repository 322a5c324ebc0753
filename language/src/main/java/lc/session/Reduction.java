package lc.session;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lc.output.reading.Glossary;
import lc.output.report.Answer;
import lc.output.report.Console;
import lc.output.report.Excerpts;
import lc.output.report.Profile;
import lc.output.report.Stepping;
import lc.readback.Decoder;
import lc.reasoning.stepper.Stepper;
import lc.reasoning.types.Inference;
import lc.runtime.firsttier.CompiledTerm;
import lc.settings.DataType;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.settings.StreamUnit;
import lc.syntax.linker.FreeNames;
import lc.syntax.notation.Format;
import lc.syntax.notation.Printer;
import lc.syntax.parser.Statement;
import lc.term.Eta;
import lc.term.Expansion;
import lc.term.FixedPoints;
import lc.term.Measure;
import lc.term.Size;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.Hint;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * The one route of a statement, for the launcher and for hosts: it chooses the engine or the
 * stepper, as the settings call for, and places what goes wrong.
 */
public final class Reduction {

  private final Settings settings;
  private final Budget budget;
  private final Supplier<Evaluator> engine;
  private final Function<Term, CompiledTerm> compile;
  private final Console console;
  private final Readings readings;
  private final Profile profile = new Profile();

  /**
   * Creates a route; {@code compile} is asked for the terms of statements, and may remember them.
   */
  public Reduction(
      Settings settings,
      Budget budget,
      Supplier<Evaluator> engine,
      Function<Term, CompiledTerm> compile,
      Supplier<Glossary> glossary,
      Console console) {
    this.readings = new Readings(settings, budget, engine, glossary);
    this.settings = settings;
    this.budget = budget;
    this.engine = engine;
    this.compile = compile;
    this.console = console;
  }

  /** A route that shows nothing along the way, for a caller that only wants the outcome. */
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
      throw withBestHint(e, action).at(action.span());
    }
  }

  private void carryOut(Statement action, Consumer<Supplier<Answer>> taker) {
    if (settings.has(Flag.TYPE)) {
      taker.accept(() -> Answer.of(typesOf(action)));
    } else if (!(action instanceof Statement.Compare comparison)) {
      Term term = action.terms().getFirst();
      Supplier<Answer> work = of(term);
      taker.accept(showsReading() ? () -> readings.glanceAt(work.get(), term) : work);
    } else if (!settings.has(Flag.EVALUATE)) {
      taker.accept(() -> Answer.of(unevaluated(comparison)).reachedBy(0, List.of()));
    } else if (!comparison.asserted()) {
      taker.accept(of(comparison));
    } else if (!Boolean.parseBoolean(of(comparison).get().text())) {
      throw failure(comparison);
    }
  }

  private boolean showsReading() {
    return settings.has(Flag.ANNOTATE) && settings.has(Flag.EVALUATE) && !settings.has(Flag.JSON);
  }

  /** The work of evaluating a term. */
  public Supplier<Answer> of(Term term) {
    if (!settings.has(Flag.EVALUATE) || (term.isNormal() && !settings.has(Flag.TRACE))) {
      return () -> present(term, term).reachedBy(0, List.of());
    }
    boolean isBinary = term.span() == null && !term.hasNames();
    if (isBinary
        && !settings.has(Flag.TRACE)
        && !settings.has(Flag.PROFILE)
        && settings.benchRuns() == 0
        && settings.decodeAs() == null) {
      return () -> {
        Answer brief = briefly(term);
        return brief != null ? brief : inFull(term).get();
      };
    }
    return inFull(term);
  }

  private Supplier<Answer> inFull(Term term) {
    // Data that can be decoded has a normal form, but by value a decoder need not reach all of it.
    boolean normalize =
        settings.has(Flag.NORMALIZE)
            || (settings.decodeAs() != null
                && settings.strategy() == Strategy.NAME
                && !settings.isStepping());
    Supplier<Answer> work = watched(workOn(term), List.of(term), settings.strategy(), normalize);
    return Counting.serves(settings)
        ? showingProgress(work, List.of(term), settings.strategy(), settings.has(Flag.NORMALIZE))
        : work;
  }

  private Supplier<Answer> watched(
      Supplier<Answer> work, List<Term> terms, Strategy strategy, boolean normalize) {
    return settings.has(Flag.DIAGNOSE)
        ? () -> new LoopSearch(terms, strategy, normalize, settings, budget).watch(work)
        : work;
  }

  private Supplier<Answer> showingProgress(
      Supplier<Answer> work, List<Term> terms, Strategy strategy, boolean normalize) {
    return () -> {
      try {
        return work.get();
      } catch (LcException e) {
        throw counting().withTermSoFar(e, terms, strategy, normalize);
      }
    };
  }

  private Supplier<Answer> workOn(Term term) {
    if (Counting.serves(settings)) {
      return () -> count(term);
    } else if (settings.isStepping() || settings.needsStepper()) {
      return () -> step(term);
    }
    Evaluator evaluator = engine.get();
    CompiledTerm compiled = compile.apply(term);
    DataType type = settings.decodeAs();
    if (type != null) {
      return () -> decode(compiled, type, term);

    } else if (!settings.seeksNormalForm()) {
      // η and the limit on size need all of the term.
      boolean needsWhole =
          !showsReading()
              || settings.measure() != null
              || settings.has(Flag.ETA)
              || settings.maxSize() < Settings.UNLIMITED;
      return () ->
          needsWhole
              ? present(evaluator.reified(evaluator.value(compiled), Long.MAX_VALUE), term)
              : readings.glanceAt(evaluator.value(compiled), term);
    } else if (settings.measure() == Measure.SIZE && !settings.has(Flag.ETA)) {
      return () -> Answer.of(evaluator.normalSize(compiled, settings.maxSize()).toString());
    }
    return () -> {
      Term normal = evaluator.normalForm(compiled, settings.maxSize());
      // A syntax tree would show which numerals are folded.
      return present(settings.format() == Format.AST ? Expansion.of(normal, budget) : normal, term);
    };
  }

  /**
   * The work of a comparison. It stops at the first difference, so it is only certain to be endless
   * if a side does not even reach its head. The search therefore looks at weak reduction alone.
   */
  private Supplier<Answer> of(Statement.Compare comparison) {
    Strategy weak = settings.isLazy() ? Strategy.NAME : Strategy.VALUE;
    Supplier<Answer> work = watched(workOn(comparison), comparison.terms(), weak, false);
    Strategy strong = settings.isLazy() ? Strategy.NORMAL : Strategy.VALUE;
    return settings.needsStepCount()
        ? showingProgress(work, comparison.terms(), strong, true)
        : work;
  }

  private Supplier<Answer> workOn(Statement.Compare comparison) {
    if (settings.needsStepCount()) {
      return () ->
          Answer.of(Boolean.toString(counting().areEqual(comparison.left(), comparison.right())))
              .reachedBy(budget.steps(), List.of());
    }
    Evaluator evaluator = engine.get();
    CompiledTerm left = compile.apply(comparison.left());
    CompiledTerm right = compile.apply(comparison.right());
    return () ->
        Answer.of(
            Boolean.toString(
                evaluator.haveSameNormalForm(
                    left, right, settings.has(Flag.ETA), Budget.UNLIMITED)));
  }

  private String typesOf(Statement action) {
    return action.terms().stream()
        .map(term -> Inference.typeOf(term, settings.has(Flag.ASCII), budget))
        .collect(Collectors.joining(" == "));
  }

  private String unevaluated(Statement.Compare comparison) {
    Printer printer = new Printer(settings.format(), settings.has(Flag.ASCII), budget);
    StringBuilder text = new StringBuilder(comparison.asserted() ? "assert " : "");
    printer.write(comparison.left(), text::append);
    text.append(settings.format().isBlock() ? "\n==\n" : " == ");
    printer.write(comparison.right(), text::append);
    return text.toString();
  }

  /** The error for an assertion that is false. The comparison stopped early, so this may too. */
  private LcException failure(Statement.Compare assertion) {
    String unknown = "(its normal form is very large, or it has none)";
    return Excerpts.failedAssertion(
        requireNonNullElse(readings.brief(assertion.left()), unknown),
        requireNonNullElse(readings.brief(assertion.right()), unknown));
  }

  /**
   * Adds a hint to an error at a limit, if another strategy would help. By value, a term may never
   * end though it has a normal form.
   */
  private LcException withBestHint(LcException error, Statement action) {
    // An error that has a place already has the best hint for it.
    if (!error.kind().isLimit()
        || error.diagnostic().span() != null
        || settings.has(Flag.TYPE)
        || settings.strategy().isOutermostFirst()) {
      return error;
    }

    LcException blamed = FixedPoints.blameY(error, action.terms(), settings.strategy());
    if (blamed.diagnostic().remedy() == Remedy.NORMAL_ORDER) {
      return blamed;
    }
    boolean mayBeNeedless =
        error.kind().isEndless()
            || error.kind() == LcException.Kind.TIMEOUT
            || error.kind() == LcException.Kind.MEMORY;
    return mayBeNeedless
            && settings.has(Flag.DIAGNOSE)
            && !settings.has(Flag.KEEP_GOING)
            && action.terms().stream().allMatch(readings::hasNormalForm)
        ? error.withHint(
            new Hint(
                "the term has a normal form; ",
                Remedy.NORMAL_ORDER,
                ", which evaluates only what is needed"))
        : error;
  }

  /**
   * Tries a few steps of the stepper, and gives null if they are not enough. Searches feed in small
   * binary terms by the million, and most finish sooner than the engine could load them.
   */
  private @Nullable Answer briefly(Term term) {

    Stepper stepper = new Stepper(term, settings.strategy(), settings.has(Flag.NORMALIZE), budget);
    try {
      return Brief.reduce(stepper, settings.maxSteps())
          ? present(stepper.result(), term).reachedBy(stepper.steps(), List.of())
          : null;
    } catch (LcException e) {
      // The usual route finds an endless term again, and says more about it.
      if (settings.has(Flag.KEEP_GOING) || !e.kind().isEndless()) {
        throw e;
      }
      return null;
    }
  }

  private Counting counting() {
    return new Counting(
        settings, budget, engine.get(), settings.has(Flag.PROFILE) ? profile : null);
  }

  /** Runs a term as a binary lambda calculus machine would. */
  void stream(Term program, StreamUnit unit, InputStream in, OutputStream out) {
    try {
      engine.get().stream(program, unit, in, out);
    } catch (Decoder.WrongShape wrong) {
      String hint =
          unit == StreamUnit.BITS
              ? "--io bits wants a list of booleans; for a list of bytes, use --io bytes"
              : "--io bytes wants a list of bytes; for bits, use --io bits";
      if (!Observation.originOf(wrong.value()).isEmpty()) {
        hint +=
            "; if an argument is missing or misplaced, --calls NAME shows what a definition gets";
      }
      throw wrong
          .describe("the output", hint)
          .withNotes(readings.notesOn(wrong.value(), program, true));
    }
  }

  /** The steps of all statements so far, if the settings ask for a profile. */
  Profile profile() {
    return profile;
  }

  private Answer count(Term term) {
    refuseIfEndless(term);
    return present(counting().reduce(term), term).reachedBy(budget.steps(), List.of());
  }

  private Answer step(Term term) {
    refuseIfEndless(term);
    Stepping stepping = new Stepping(settings, budget, console);
    Term result =
        stepping.reduce(
            term, settings.strategy(), settings.has(Flag.NORMALIZE), settings.has(Flag.TRACE));
    if (settings.has(Flag.TRACE)
        && (settings.has(Flag.JSON) || settings.measure() != null || settings.decodeAs() != null)) {
      stepping.traceResult(withEta(result));
    }
    return present(result, term).reachedBy(budget.steps(), stepping.keptTrace());
  }

  /**
   * Throws if the text of a term shows that it is endless by value. With a trace or a limit on
   * steps, the user wants to watch it anyway, so it runs.
   */
  private void refuseIfEndless(Term term) {
    if (settings.strategy() == Strategy.VALUE
        && !settings.has(Flag.TRACE)
        && settings.maxSteps() == Settings.UNLIMITED) {
      engine.get().refuseIfEndless(term);
    }
  }

  private Term withEta(Term result) {
    return settings.has(Flag.ETA) ? Eta.reduce(Expansion.of(result, budget), budget) : result;
  }

  private Answer decode(CompiledTerm term, DataType type, Term source) {
    if (type.isReading()) {
      return Answer.of(readings.whole(term, source));
    }
    try {
      return Answer.of(engine.get().decode(term, type));
    } catch (Decoder.WrongShape wrong) {
      LcException e = wrong.describe("the result", null).withHint("", Remedy.ANY_SHAPE);
      String reading = settings.has(Flag.KEEP_GOING) ? null : readings.brief(source);
      String hint =
          FreeNames.hintForUndefined(
              source,
              name -> reading == null || reading.contains(name),
              settings.has(Flag.PRELUDE));
      List<String> notes =
          new ArrayList<>(reading == null ? List.of() : List.of("the result is: " + reading));
      if (!settings.has(Flag.KEEP_GOING)) {
        notes.addAll(readings.notesOn(wrong.value(), source, reading == null || wrong.isOfPart()));
      }
      throw (hint == null ? e : e.withHint(hint)).withNotes(notes);
    }
  }

  /**
   * Decoding applies a result, which may be any amount of work. Its steps are not a textbook's, and
   * are not counted. Under a limit on steps it gets that many again, and a fixed number besides.
   */
  private Answer decodeReduced(Term result, DataType type, Term source) {
    Supplier<Answer> work =
        () -> decode(engine.get().compile(result, settings.isLazy()), type, source);
    long maxSteps = budget.maxSteps();
    if (maxSteps == Budget.UNLIMITED) {
      return work.get();
    }
    long extra = Math.min(SideWork.DECODING.steps(), Budget.UNLIMITED - 1 - maxSteps);
    long counted = budget.steps();
    budget.allow(maxSteps + extra, budget.maxSize());
    try {
      return work.get();
    } catch (LcException e) {
      throw e.kind() == LcException.Kind.STEPS
          ? Budget.stepLimitReached(maxSteps).withNotes("decoding the result took too many")
          : e;
    } finally {
      budget.allow(maxSteps, budget.maxSize()).spendSteps(counted);
    }
  }

  /** The answer for what {@code source} has been reduced to. */
  private Answer present(Term reduced, Term source) {
    if (settings.decodeAs() == null) {
      Size.check(reduced, settings.maxSize(), budget);
    }
    Term result = withEta(reduced);
    if (settings.decodeAs() != null) {
      return decodeReduced(result, settings.decodeAs(), source);
    }
    return settings.measure() == null
        ? Answer.of(result)
        : Answer.of(Size.of(result, settings.measure(), budget).toString());
  }
}
