package lc.runtime.trampoline;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.function.Consumer;
import lc.runtime.firsttier.Code;
import lc.runtime.values.Continuation;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Machine;
import lc.runtime.values.Native;
import lc.runtime.values.Owner;
import lc.runtime.values.Value;
import lc.term.Definition;
import lc.term.limits.Budget;
import lc.term.limits.Footprint;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * Runs the calls that a {@link Machine} has put off, and resumes each of their callers when its
 * result is there.
 *
 * <p>One that fails keeps its task and its waiting work, and takes no new work. If one of the
 * thunks it was evaluating is needed again, it carries on until that thunk has its value.
 */
public final class Trampoline extends Machine implements Footprint {
  public final HostCalls hostCalls;
  final WaitingWork waiting = new WaitingWork(new Resumer());
  private final Runner runner;
  private final StepMeter meter = new StepMeter();
  private final LoopDetector loopDetector;
  private final boolean hasHost;
  private final int maxDepth;
  private boolean discarded;

  /**
   * Whether this trampoline has only served calls that returned at once, so that it can be lent out
   * again.
   */
  private boolean isFresh = true;

  Trampoline(Runner runner, int stackDepth, boolean hasHost, boolean mayCallHostInPlace) {
    this.runner = runner;
    this.hasHost = hasHost;
    this.hostCalls = new HostCalls(mayCallHostInPlace);
    this.loopDetector = new LoopDetector(hasHost);
    this.maxDepth = INTERPRETED_CALL * stackDepth;
    this.depthLimit = maxDepth;
  }

  public Budget budget() {
    return runner.budget();
  }

  /** The value that a thunk stands for; any other value is returned as it is. */
  public Value force(Value value) {
    return value.isForced()
        ? value.forced()
        : awaited(update(call(entryFor(value, 0), value), value, this));
  }

  /** Applies the first of these values, an evaluated function, to the others. */
  public Value apply(Value... inputs) {
    return complete(entryFor(inputs[0], inputs.length - 1), inputs);
  }

  public Value complete(EntryPoint callee, Value... inputs) {
    return awaited(call(callee, inputs));
  }

  private EntryPoint entryFor(Value value, int argumentCount) {
    return Code.procedureFor(value, argumentCount, this).entryPoint();
  }

  /** The result of a call that was made on it; if that was put off, this finishes it. */
  public Value awaited(@Nullable Value result) {
    return isUnwinding(result) ? drive(null) : requireNonNull(result);
  }

  /** Works until nothing waits, or until the thunk {@code goal} has its value. */
  @TruffleBoundary
  private Value drive(@Nullable Value goal) {
    isFresh = false;
    loopDetector.forget();
    Value answer = goOnFrom(null, goal);
    while (answer == null) {
      // The task's result goes straight into the next call, and into no variable. The JVM's
      // interpreter keeps every local variable alive, so it would hold on to all of a stream that
      // the next task consumes.
      answer = goOnFrom(call(requireNonNull(task), taskInputs), goal);
    }
    return answer;
  }

  /**
   * Makes a call. A callee clears its inputs, so that they keep no stream alive. A host can
   * interrupt it anywhere, though, and then the call is made again later, so there it gets a copy.
   */
  private @Nullable Value call(EntryPoint callee, Value... inputs) {
    hostCalls.startTask(callee);
    return callee.enter(this, hasHost ? inputs.clone() : inputs);
  }

  /**
   * Goes on from a task's result, which is null if the stack has unwound. Gives the final answer,
   * or null once the next task has been set up.
   */
  private @Nullable Value goOnFrom(@Nullable Value result, @Nullable Value goal) {
    runWaitingActions();
    if (result == null) {
      afterUnwinding(requireNonNull(task));
      return null;
    }
    Continuation next = waiting.deliver(result);
    if (next == null) {
      taskInputs = NO_INPUTS;
      return result;
    }
    task = next.entry();
    taskInputs = waiting.popInputs(result);
    loopDetector.stackShrankTo(waiting.stack.size());
    return goal != null && goal.isForced() ? goal.forced() : null;
  }

  private void afterUnwinding(EntryPoint next) {
    waiting.keep(unwound);
    hostCalls.throwIfFailed();
    boolean isTick = depthLimit == 0 || stepsLeft < 0;
    if (stepsLeft < 0 || isMetered()) {
      settleSteps();
      stepsLeft = meter.grant();
    }
    if (loopDetector.mayCompare(next, hostCalls.takeCalled(), meter.limitedSteps(), progress)) {
      loopDetector.check(next, taskInputs, waiting.stack.size(), isTick);
    }
    if (!isTick) {
      return;
    }
    arguments = null;
    try {
      answerTick();
    } catch (LcException e) {
      Owner owner =
          e.kind().exhaustsMemory() || e.kind().isEndless()
              ? null
              : waiting.runningDefinition(next.owner(taskInputs));
      throw owner == null ? e : e.withNotes("it was running '" + owner.name() + "'");
    }
  }

  void tick() {
    depthLimit = 0;
  }

  private void answerTick() {
    depthLimit = maxDepth;
    runner.ticker.keepTicking();
    resetProgress();
    budget().check();
  }

  @Override
  @TruffleBoundary
  public boolean attendsInPlace(int depth) {
    if (depth >= maxDepth) {
      return false;
    }
    try {
      answerTick();
      return true;
    } catch (LcException reachedAgainOnceUnwound) {
      tick();
      return false;
    }
  }

  /** Starts the count of progress afresh, after a tick or at the end of a run. */
  public void resetProgress() {
    runWaitingActions();
    progress = 0;
  }

  /** Has the steps from now on charged to the current budget, if that counts them. */
  void startMetering() {
    meter.start(budget());
    isFresh &= !meter.isOn();
    stepsLeft = meter.grant();
  }

  @Override
  public boolean isMetered() {
    return meter.isOn();
  }

  /** Charges the steps so far, which may throw. It then has none left, and so asks for more. */
  void settleSteps() {
    int left = stepsLeft;
    stepsLeft = 0;
    meter.settle(left);
  }

  @Override
  @TruffleBoundary
  public Value thunkOf(Definition definition, InfoTable code, boolean isLazy) {
    return runner.globalThunks().get(definition, code, isLazy);
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    action.accept(waiting.stack);
    Arrays.asList(taskInputs).forEach(action);
  }

  /** Gives false if it cannot serve another run. */
  boolean resetForReuse() {
    arguments = null;
    return isFresh;
  }

  /** Frees all that it holds, once it has run out of memory. */
  void discard() {
    discarded = true;
    taskInputs = NO_INPUTS;
    arguments = null;
    waiting.stack.clear();
    unwound.clear();
  }

  /**
   * What a black hole calls when its value is needed. If this trampoline is still running, the
   * thunk needs itself. If it has failed, it carries on until the thunk has its value.
   */
  private final class Resumer implements Native.Function {
    @Override
    public Value apply(Value thunk) {
      if (thunk.isForced()) {
        return thunk.forced();
      } else if (runner.isRunning(Trampoline.this)) {
        throw LcException.endless(
            "a value depends on itself",
            "under call by value, a recursive definition must put its own name under a λ");
      } else if (discarded) {
        throw budget().outOfMemory();
      }
      arguments = null;
      unwound.clear();
      return runner.resume(Trampoline.this, _ -> drive(thunk));
    }

    @Override
    public String label() {
      return "…";
    }
  }
}
