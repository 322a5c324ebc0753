package lc.polyglot.context;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import lc.output.reading.Glossary;
import lc.output.report.Answer;
import lc.output.report.Console;
import lc.output.report.Excerpts;
import lc.readback.Encoder;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.lowering.Fidelity;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Runner;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Value;
import lc.session.Evaluator;
import lc.session.Reduction;
import lc.session.Session;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.linker.Linker;
import lc.syntax.linker.Namespace;
import lc.term.Definition;
import lc.term.Opaque;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.limits.MemoryLimit;
import lc.term.limits.SideWork;
import lc.term.source.LcException;
import org.graalvm.options.OptionValues;
import org.jspecify.annotations.Nullable;

/** One context: its settings, its definitions and their values. */
public final class LcContext {

  private final Instance instance;
  private final TruffleLanguage.Env env;
  private final Settings settings;
  private final Budget budget;
  private final Namespace names;

  /** Null unless the context only serves the tools of the launcher, which runs this beside it. */
  private @Nullable Session debugged;

  private final Runner runner;
  private final Evaluator optimising;
  private final Evaluator asWritten;
  private final boolean mayInline;
  private final boolean countsSteps;

  /** How many of the counted steps tools have been shown. */
  private long stepsShown;

  /**
   * A copy of one flag of the settings. Compiled code reads it, and Graal must not compile a look
   * into a collection.
   */
  private final boolean normalizes;

  private @Nullable Encoder encoder;
  private boolean hostCallsAllowed = true;
  private boolean isClosed;

  private final HostConstants constants = new HostConstants();

  private final Loader optimisingLoader;

  public LcContext(Instance instance, TruffleLanguage.Env env, Map<String, Definition> builtIn) {
    OptionValues options = env.getOptions();
    this.instance = instance;
    this.env = env;
    this.settings = LcOptions.settingsOf(options);
    this.countsSteps = settings.needsStepCount();
    this.budget = LcOptions.budgetOf(options, () -> this::forEachPart);
    this.names = new Namespace(settings.has(Flag.PRELUDE), builtIn);

    this.runner = new Runner(budget, LcOptions.stackDepthOf(options), true, this::newThread);
    this.optimising = new Evaluator(instance.loaders(), runner, Fidelity.PLACED, null);
    this.asWritten =
        new Evaluator(
            instance.loaders(), runner, countsSteps ? Fidelity.COUNTED : Fidelity.OBSERVED, null);
    this.normalizes = settings.has(Flag.NORMALIZE);
    this.mayInline = options.get(LcOptions.INLINE) && !countsSteps;
    String warning = MemoryLimit.warningFor(options.get(LcOptions.MAX_MEMORY), "lc.MaxMemory");
    if (warning != null && options.hasBeenSet(LcOptions.MAX_MEMORY)) {
      env.getLogger("").warning(warning);
    }
    // Truffle delivers an interrupt or a cancellation at a safepoint. Read-back and parsing are
    // plain Java and have none, so each check of the limits polls for one.
    budget.onCheck(
        () -> {
          TruffleSafepoint.poll(null);
          showSteps();
        });
    this.optimisingLoader = optimising.loader(settings.isLazy());
  }

  private void forEachPart(Consumer<@Nullable Object> action) {
    action.accept(runner);
    names.own().values().forEach(action);
  }

  public Runner runner() {
    return runner;
  }

  public HostConstants constants() {
    return constants;
  }

  public Instance instance() {
    return instance;
  }

  /** Has a debugger's terms see the definitions of a session, and use its strategy and notation. */
  public void debug(Session session) {
    debugged = session;
  }

  public Settings settings() {
    return debugged == null
        ? settings
        : settings.with(debugged.settings().strategy()).with(debugged.settings().syntax());
  }

  public Namespace names() {
    return debugged == null ? names : debugged.names();
  }

  public Evaluator evaluator() {
    return optimises() ? optimising : asWritten;
  }

  /**
   * Whether code may be optimised. This is asked anew for each call from the host, since a tool may
   * attach at any time.
   */
  private boolean optimises() {
    return mayInline && !instance.tools().areAttached();
  }

  public Loader loader() {
    return optimises() ? optimisingLoader : asWritten.loader(settings().isLazy());
  }

  /** Whether a direct call that carries host values in this code can serve the context. */
  public boolean appliesAtOnce(InfoTable nativeCode) {
    return nativeCode == optimisingLoader.primitives().nativeFunction()
        && optimises()
        && !normalizes;
  }

  public Encoder encoder() {
    if (encoder == null || encoder.loader() != loader()) {
      encoder = new Encoder(loader());
    }
    return encoder;
  }

  public TruffleLanguage.Env env() {
    return env;
  }

  Glossary glossary() {
    return new Glossary(names().visible());
  }

  /**
   * The reading of a value for a message, if it can be found quickly and without calling the host.
   */
  public @Nullable String quietReading(Value value) {
    Term normal = quietly(() -> evaluator().quickNormalForm(value, settings().isLazy(), budget));
    return normal == null
        ? null
        : Excerpts.reading(
            normal, normal, glossary(), settings, budget.forSideWork(SideWork.EXCERPT));
  }

  public Linker linker() {
    return new Linker(new ContextFiles(env), settings.has(Flag.CLOSED), budget);
  }

  /** For work that has no time limit, but that an interrupt or a cancellation stops. */
  public Budget untimedBudget() {
    return budget.untimed();
  }

  /** Starts the limits of a call from the host, unless that is part of another such call. */
  public void startClock() {
    if (!runner.isRunning()) {
      budget.restartClock();
      if (countsSteps) {
        startCounting();
      }
    }
  }

  public Budget budget() {
    return budget;
  }

  public Reduction reduction(Function<Term, CompiledTerm> compile) {
    return reduction(settings(), compile);
  }

  private Reduction reduction(Settings under, Function<Term, CompiledTerm> compile) {
    return new Reduction(
        under,
        budget,
        this::evaluator,
        compile,
        this::glossary,
        countsSteps ? new Console.Silent() : instance.tools());
  }

  /**
   * The result of a term. A host can go on to apply it, so it stays the engine's own value where
   * the strategy allows, and η has no say in it.
   */
  public Answer evaluate(Term term, Function<Term, CompiledTerm> compile) {
    if (!settings().needsStepper() && !settings.has(Flag.NORMALIZE)) {
      return Answer.of(new Opaque("", evaluator().value(compile.apply(term))));
    }
    return reduction(settings().with(Flag.ETA, false), compile).of(term).get();
  }

  /** Does work for the host. */
  public <T> T serve(Function<Trampoline, T> work) {
    startClock();
    try {
      T result = runner.run(work);
      showSteps();
      return result;
    } catch (LcException e) {
      throw GuestError.raise(e, this);
    }
  }

  @TruffleBoundary
  private void startCounting() {
    settings.allowIn(budget);
    stepsShown = 0;
  }

  /**
   * Code that counts steps has no nodes, so a limit on statements gets a statement for each step.
   */
  private void showSteps() {
    if (countsSteps && instance.tools().areAttached()) {
      Runnable statement = instance.tools().stepObserver(null);
      while (stepsShown < budget.steps()) {
        stepsShown++;
        statement.run();
      }
    }
  }

  /** Like {@link Runner#abandon}, for a call from the host. */
  @TruffleBoundary
  public RuntimeException abandon(Trampoline machine, Throwable failure) {
    try {
      throw runner.abandon(machine, failure);
    } catch (LcException e) {
      throw GuestError.raise(e, this);
    }
  }

  @TruffleBoundary
  public Value force(Value thunk) {
    return serve(machine -> machine.force(thunk));
  }

  /** The normal form of a value, if it is small and can be found without calling the host. */
  public @Nullable Term quietNormalForm(Value value) {
    return quietly(() -> evaluator().smallNormalForm(value, settings().isLazy(), budget));
  }

  private @Nullable Term quietly(Supplier<@Nullable Term> work) {
    hostCallsAllowed = false;
    try {
      return work.get();
    } catch (LcException outOfTime) {
      return null;
    } finally {
      hostCallsAllowed = true;
    }
  }

  public void beforeHostCall() {
    if (!hostCallsAllowed) {
      CompilerDirectives.transferToInterpreter();
      throw LcException.program("showing a value must not call the host", null);
    }
    runner.noteEffect();
  }

  /**
   * A host function can close the context under the term that called it, whose limits still hold.
   */
  private Thread newThread(Runnable work) {
    return isClosed ? new Thread(work) : env.createSystemThread(work);
  }

  public void close() {
    isClosed = true;
    runner.close();
    if (instance.isShared()) {
      constants.release();
    }
  }
}
