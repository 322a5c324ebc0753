package lc.polyglot;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleSafepoint;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import lc.code.CompiledTerm;
import lc.compiler.Compiler;
import lc.data.Encoder;
import lc.engine.Evaluator;
import lc.limits.Limits;
import lc.limits.MemoryLimit;
import lc.linker.Linker;
import lc.linker.Namespace;
import lc.lowering.Fidelity;
import lc.machine.Runner;
import lc.machine.Trampoline;
import lc.normalization.Quote;
import lc.report.Answer;
import lc.report.Console;
import lc.runtime.Value;
import lc.session.Reduction;
import lc.settings.Settings;
import lc.source.LcException;
import lc.term.Opaque;
import lc.term.Term;
import org.graalvm.options.OptionValues;
import org.jspecify.annotations.Nullable;

/** One context: its settings, its definitions and their values. */
final class LcContext {
  private static final TruffleLanguage.ContextReference<LcContext> CURRENT =
      TruffleLanguage.ContextReference.create(LcLanguage.class);

  private static final Duration DISPLAY_TIME = Duration.ofSeconds(2);

  private final LcLanguage language;
  private final TruffleLanguage.Env env;
  private final Settings settings;
  private final Limits limits;
  private final Namespace names;
  private final Runner runner;
  private final Evaluator evaluator;
  private @Nullable Encoder encoder;
  private boolean hostCallsAllowed = true;

  /** Shared code may hold these as constants, so they let go of their objects at the end. */
  private final Set<HostValue> hostValues = Collections.newSetFromMap(new WeakHashMap<>());

  LcContext(LcLanguage language, TruffleLanguage.Env env) {
    OptionValues options = env.getOptions();
    this.language = language;
    this.env = env;
    this.settings = LcOptions.settingsOf(options);
    this.limits = LcOptions.limitsOf(options, () -> evaluator().runner());
    this.names = new Namespace(settings.prelude, Builtin.definitions());
    this.runner = new Runner(limits, LcOptions.stackBoundOf(options), false);

    this.evaluator =
        new Evaluator(
            language.compilers(),
            runner,
            options.get(LcOptions.INLINE) ? Fidelity.PLACED : Fidelity.OBSERVED,
            null);
    String warning = MemoryLimit.warningFor(options.get(LcOptions.MAX_MEMORY), "lc.MaxMemory");
    if (warning != null && options.hasBeenSet(LcOptions.MAX_MEMORY)) {
      env.getLogger("").warning(warning);
    }
    // An interrupt or a cancellation arrives at a safepoint, and read-back has none of its own.
    limits.onCheck(() -> TruffleSafepoint.poll(null));
  }

  static LcContext current() {
    return CURRENT.get(null);
  }

  LcLanguage language() {
    return language;
  }

  Settings settings() {
    return settings;
  }

  Namespace names() {
    return names;
  }

  Evaluator evaluator() {
    return evaluator;
  }

  Compiler compiler() {
    return evaluator.compiler(settings.isLazy());
  }

  Encoder encoder() {
    if (encoder == null) {
      encoder = new Encoder(compiler());
    }
    return encoder;
  }

  Linker linker() {
    return new Linker(new ContextFiles(env), settings.closed, limits);
  }

  /** For work that has no time limit, but that an interrupt or a cancellation stops. */
  Limits untimedLimits() {
    return limits.forSideTask(null);
  }

  /** Starts the time limit of a call from the host, unless that is part of another such call. */
  void startClock() {
    if (!runner.isRunning()) {
      limits.restartClock();
    }
  }

  /** For showing a value, which is not to fail the call that it is part of, nor to outlast it. */
  Limits limitsForDisplay() {
    return limits.forSideTask(limits.timeLeft());
  }

  Reduction reduction(Function<Term, CompiledTerm> compile) {
    return new Reduction(settings, limits, () -> evaluator, compile, Console.SILENT);
  }

  HostValue carry(Object hostObject) {
    HostValue carried = new HostValue(hostObject);
    hostValues.add(carried);
    return carried;
  }

  /** Does work for the host. */
  <T> T serve(Function<Trampoline, T> work) {
    startClock();
    try {
      return runner.run(work);
    } catch (LcException e) {
      throw GuestError.raise(e, language.platform());
    }
  }

  /** An answer, as the host gets it. */
  Object export(Answer answer, Trampoline machine) {
    Term term = answer.term();
    if (term == null) {
      return Boolean.valueOf(answer.text());
    }
    return term instanceof Opaque opaque && opaque.value() instanceof Value value
        ? GuestValue.export(value)
        : resultFor(term, machine);
  }

  /** An evaluated value, as the host gets it. */
  Object resultFor(Value value, Trampoline machine) {
    return settings.normalize
        ? resultFor(Quote.normalForm(value, Long.MAX_VALUE, compiler(), machine), machine)
        : GuestValue.export(value);
  }

  private Object resultFor(Term reduced, Trampoline machine) {
    Value value = machine.force(compiler().compile(reduced).start());
    return value.payload() instanceof HostValue host
        ? host.object()
        : new GuestValue(value, reduced);
  }

  /** The normal form of a value, if it is small and can be found without calling the host. */
  @Nullable Term quietNormalForm(Value value) {
    // Half of the time is kept for showing the value as it stands.
    Duration left = limits.timeLeft();
    Duration time =
        left == null ? DISPLAY_TIME : Collections.min(List.of(DISPLAY_TIME, left.dividedBy(2)));
    hostCallsAllowed = false;
    try {
      return evaluator.smallNormalForm(value, time);
    } finally {
      hostCallsAllowed = true;
    }
  }

  boolean allowsHostCalls() {
    return hostCallsAllowed;
  }

  void close() {
    runner.close();
    hostValues.forEach(HostValue::release);
  }
}
