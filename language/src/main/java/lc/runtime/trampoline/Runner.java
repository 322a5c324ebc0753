package lc.runtime.trampoline;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import lc.term.limits.Budget;
import lc.term.limits.Footprint;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * One context's state of evaluation. It lends out trampolines, and cleans up after those that fail.
 */
public final class Runner implements AutoCloseable, Footprint {
  /**
   * How deeply the host and terms may call each other with the guest's frames left on the Java
   * stack. Deeper than this, the stack is unwound before each call of the host. That saves Java
   * stack, and it marks the thunks under evaluation, so that one which needs itself through the
   * host is found.
   */
  private static final int MAX_LEVELS_IN_PLACE = 3;

  private final GlobalThunks globalThunks = new GlobalThunks();
  final Ticker ticker;
  private final int stackDepth;

  private final boolean hasHost;

  private Budget budget;

  /**
   * The trampolines at work, outermost first, since a host function may call back. After them come
   * idle ones, which spare a short call from the host the making of its own.
   */
  private volatile @Nullable Trampoline[] machines = new Trampoline[2];

  private volatile Runnable onTick = () -> {};
  private int runningCount;
  private boolean hasHadEffects;

  /**
   * Creates a runner.
   *
   * @param stackDepth how many interpreted calls nest on the Java stack
   * @param threads makes the thread that times its limits
   */
  public Runner(
      Budget budget, int stackDepth, boolean hasHost, Function<Runnable, Thread> threads) {
    this.ticker = new Ticker(this::tickAll, threads);
    this.hasHost = hasHost;
    this.budget = budget;
    this.stackDepth = stackDepth;
  }

  /** Does some work with a trampoline of its own. It may be called from within other such work. */
  public <T> T run(Function<Trampoline, T> work) {
    return complete(enter(), work);
  }

  /** Does a task, all of whose runs have other limits than the usual ones. */
  public <T> T withBudget(Budget other, Supplier<T> task) {
    Budget usual = budget;
    budget = other;
    try {
      return task.get();
    } finally {
      budget = usual;
    }
  }

  /**
   * Lends out a trampoline, which must be given back by {@link #leave} or {@link #abandon}. Unlike
   * {@link #run}, this and {@code leave} are fit for partial evaluation.
   */
  public Trampoline enter() {
    @Nullable Trampoline[] known = machines;
    Trampoline idle = runningCount < known.length ? known[runningCount] : null;
    Trampoline machine = idle != null && !budget.countsSteps() ? idle : newMachine();
    runningCount++;
    return machine;
  }

  /** Takes back a trampoline whose work has succeeded. */
  public void leave(Trampoline machine) {
    runningCount--;
    if (!machine.resetForReuse()) {
      machines[runningCount] = null;
    }
  }

  /** Takes back a trampoline whose work has failed, and throws what the caller is to see. */
  @TruffleBoundary
  public RuntimeException abandon(Trampoline machine, Throwable failure) {
    machines[--runningCount] = null;
    machine.runWaitingActions();
    boolean isHeapFull = failure instanceof OutOfMemoryError;
    if (isHeapFull || (failure instanceof LcException error && error.kind().exhaustsMemory())) {
      // The part of a lazy definition that has been evaluated may be what fills the memory.
      machine.discard();
      globalThunks.forgetIf(thunk -> !hasHadEffects || machine.waiting.isEvaluating(thunk));
    }
    if (runningCount == 0 && !hasHadEffects) {
      globalThunks.forgetIf(thunk -> !thunk.isForced());
    }
    throw isHeapFull ? budget.outOfMemory() : rethrow(failure);
  }

  /**
   * Guest code declares no checked exceptions, so what it has thrown is one of the two other kinds.
   */
  static RuntimeException rethrow(Throwable unchecked) {
    if (unchecked instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) unchecked;
  }

  @TruffleBoundary
  private Trampoline newMachine() {
    Trampoline machine =
        new Trampoline(this, stackDepth, hasHost, runningCount < MAX_LEVELS_IN_PLACE);
    putNext(machine);
    return machine;
  }

  private void putNext(Trampoline machine) {
    // The run that is under way shares its steps with this one.
    Trampoline outer = runningCount == 0 ? null : machines[runningCount - 1];
    if (outer != null && outer.isMetered()) {
      outer.settleSteps();
    }
    machine.startMetering();
    @Nullable Trampoline[] known =
        runningCount < machines.length ? machines : Arrays.copyOf(machines, 2 * runningCount);
    known[runningCount] = machine;
    // Writing the field is what shows the new element to the ticker's thread.
    machines = known;
    ticker.keepTicking();
  }

  /** Has the ticker's thread run an action at each tick. */
  public void onTick(Runnable action) {
    onTick = action;
  }

  private void tickAll() {
    onTick.run();
    for (Trampoline machine : machines) {
      if (machine != null) {
        machine.tick();
      }
    }
  }

  public boolean isRunning() {
    return runningCount > 0;
  }

  boolean isRunning(Trampoline machine) {
    return Arrays.asList(machines).subList(0, runningCount).contains(machine);
  }

  /**
   * Notes that the host has been called. From then on, definitions keep their values after a
   * failure, because evaluating one twice could repeat an effect.
   */
  public void noteEffect() {
    hasHadEffects = true;
  }

  /** Does more work with a trampoline that has failed before. */
  <T> T resume(Trampoline machine, Function<Trampoline, T> work) {
    putNext(machine);
    runningCount++;
    return complete(machine, work);
  }

  private <T> T complete(Trampoline machine, Function<Trampoline, T> work) {
    T result;
    try {
      result = work.apply(machine);
      machine.resetProgress();
      if (machine.isMetered()) {
        machine.settleSteps();
      }
    } catch (Throwable failure) {
      throw abandon(machine, failure);
    }
    leave(machine);
    return result;
  }

  public Budget budget() {
    return budget;
  }

  public GlobalThunks globalThunks() {
    return globalThunks;
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    action.accept(globalThunks);
    Arrays.asList(machines).forEach(action);
  }

  @Override
  public void close() {
    ticker.stop();
    globalThunks.forgetIf(_ -> true);
  }
}
