package lc.machine;

import java.util.ArrayDeque;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.Function;
import lc.limits.Footprint;
import lc.limits.Limits;
import lc.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * One context's state of evaluation. It lends out trampolines, and cleans up after those that fail.
 */
public final class Runner implements AutoCloseable, Footprint {
  private final GlobalThunks globalThunks = new GlobalThunks();
  private final Ticker ticker;
  private final StackBound stackBound;

  private final boolean endsLoops;
  private Limits limits;

  /** The trampolines at work, innermost first; a host function may call back. */
  private final ArrayDeque<Trampoline> running = new ArrayDeque<>();

  private boolean hasHadEffects;

  public Runner(Limits limits, StackBound stackBound, boolean endsLoops, ThreadFactory threads) {

    this.endsLoops = endsLoops;
    this.limits = limits;
    this.stackBound = stackBound;

    this.ticker = new Ticker(threads);
  }

  /** Does some work with a trampoline of its own. It may be called from within other such work. */
  public <T> T run(Function<Trampoline, T> work) {
    return runOn(new Trampoline(this, stackBound, new LoopDetector(endsLoops)), work);
  }

  /** Like {@link #run}, under other limits than the usual ones. */
  public <T> T runWithin(Limits otherLimits, Function<Trampoline, T> work) {
    Limits usual = limits;
    limits = otherLimits;
    try {
      return run(work);
    } finally {
      limits = usual;
    }
  }

  public boolean isRunning() {
    return !running.isEmpty();
  }

  /**
   * Is told of a call to the host. From then on, evaluating a definition twice could be noticed.
   */
  public void noteEffect() {
    hasHadEffects = true;
  }

  <T> T runOn(Trampoline machine, Function<Trampoline, T> work) {
    boolean finished = false;
    running.push(machine);
    try {
      machine.setRunning(true);
      ticker.watch(machine);
      T result = work.apply(machine);
      finished = true;
      return result;
    } catch (OutOfMemoryError e) {
      freeMemory(machine);
      throw limits.outOfMemory();
    } catch (LcException e) {
      if (e.kind().exhaustsMemory()) {
        freeMemory(machine);
      }
      throw e;
    } finally {
      running.pop();
      machine.setRunning(false);
      ticker.watch(running.peek());
      if (!finished && running.isEmpty() && !hasHadEffects) {
        globalThunks.forgetIf(thunk -> !thunk.isForced());
      }
    }
  }

  /** The part of a lazy definition that has been evaluated may be what fills the memory. */
  private void freeMemory(Trampoline machine) {
    machine.discard();
    globalThunks.forgetIf(thunk -> !hasHadEffects || machine.isEvaluating(thunk));
  }

  public Limits limits() {
    return limits;
  }

  public GlobalThunks globalThunks() {
    return globalThunks;
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    action.accept(globalThunks);
    running.forEach(action);
  }

  @Override
  public void close() {
    ticker.stop();
    globalThunks.forgetIf(_ -> true);
  }
}
