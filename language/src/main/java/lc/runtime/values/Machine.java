package lc.runtime.values;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import lc.term.Definition;
import org.jspecify.annotations.Nullable;

/**
 * The state of a run, as running code sees it. Calls use a bounded part of the Java stack.
 *
 * <p>A call that finds the stack too deep leaves itself here as the task, and returns null. Each
 * caller with work left saves that work and returns null too. A trampoline then goes on with the
 * task. A tail call saves nothing, so loops run in constant space.
 */
public abstract class Machine {
  /** The depth of a call that nodes run, which takes far more stack than a compiled one. */
  public static final int INTERPRETED_CALL = 16;

  /**
   * Saved on top of a thunk that waits for its result, to tell it from a thunk that is only a saved
   * value.
   */
  public static final Object UPDATE = new Object();

  protected static final Value[] NO_INPUTS = {};

  private static final EntryPoint RETURN = EntryPoint.of((_, _, inputs) -> inputs[0]);

  /**
   * The depth at which a call is put off. A tick sets it to zero, so the one check serves both the
   * stack and the limits.
   */
  protected volatile int depthLimit;

  /** What has been saved by the unwinding in progress, outermost on top. */
  protected final HeapStack unwound = new HeapStack();

  /** The task is a call of this entry point. */
  protected @Nullable EntryPoint task;

  protected Value[] taskInputs = NO_INPUTS;

  /**
   * The first tier's stack. It is dropped at each tick, because its unused slots would keep dead
   * values alive.
   */
  protected @Nullable ArgumentStack arguments;

  /** See {@link #onceUnwound}. */
  private @Nullable Runnable waitingActions;

  /** The calls and rounds since the trampoline last looked. */
  protected int progress;

  /** How many more steps the first tier may take before the trampoline has to look at the count. */
  protected int stepsLeft;

  /**
   * Carries the depth across a Truffle call. The arguments of a call target are objects, so passing
   * it there would box it.
   */
  private int depthOfTruffleCall;

  protected Machine() {}

  /**
   * Whether its steps are charged to a budget. It then keeps to the first tier, as only that counts
   * them.
   */
  public abstract boolean isMetered();

  /**
   * Whether a call's result says that the stack is unwinding. Graal is told that this is rare, but
   * it is not profiled. A profile would leave the path out of compiled code, and the first tick
   * would then throw that code away.
   */
  public static boolean isUnwinding(@Nullable Value result) {
    return CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, result == null);
  }

  /**
   * Leaves a thunk's result in it or, while the stack unwinds, has the trampoline do that later.
   */
  public static @Nullable Value update(@Nullable Value result, Value thunk, Machine machine) {
    if (isUnwinding(result)) {
      machine.save(thunk, UPDATE, null);
    } else {
      thunk.update(requireNonNull(result));
    }
    return result;
  }

  /**
   * The context's thunk for a definition, which is made of the closed {@code code} the first time.
   */
  public abstract Value thunkOf(Definition definition, InfoTable code, boolean isLazy);

  public final ArgumentStack arguments() {
    if (arguments == null) {
      arguments = new ArgumentStack();
    }
    return arguments;
  }

  /** To be called each time that a root starts, or starts again. */
  public final void countProgress() {
    progress++;
  }

  /** Gives true once the first tier has taken more steps than it may, and must stop. */
  public final boolean spendSteps(int steps) {
    stepsLeft -= steps;
    return stepsLeft < 0;
  }

  public final int depthOfTruffleCall() {
    return depthOfTruffleCall;
  }

  public final void setDepthOfTruffleCall(int depth) {
    depthOfTruffleCall = depth;
  }

  /** Whether a call or loop at this depth should be put off. */
  public final boolean needsAttention(int depth) {
    return CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, depth >= depthLimit);
  }

  /**
   * Checks the limits after a tick without unwinding the stack, and gives false if it has to unwind
   * after all. Unwinding would lose the call stack that a debugger or profiler shows.
   */
  public abstract boolean attendsInPlace(int depth);

  /** Has the stack unwind soon, and runs an action then, or when the run ends. */
  public final void onceUnwound(Runnable action) {
    Runnable earlier = waitingActions;
    waitingActions =
        earlier == null
            ? action
            : () -> {
              earlier.run();
              action.run();
            };
    depthLimit = 0;
  }

  /**
   * Gives a call's result or, if an action waits for the stack to unwind, puts off returning it.
   * Returns never check the depth, so that action would else wait for all of them.
   */
  public final @Nullable Value putOffIfAwaited(@Nullable Value result) {
    return result == null || waitingActions == null
        ? result
        : suspend(RETURN, new Value[] {result});
  }

  public final void runWaitingActions() {
    Runnable actions = waitingActions;
    if (actions != null) {
      waitingActions = null;
      run(actions);
    }
  }

  @TruffleBoundary
  private static void run(Runnable action) {
    action.run();
  }

  /** Puts off a call until the stack has unwound. */
  @TruffleBoundary
  public final @Nullable Value suspend(EntryPoint callee, Value[] inputs) {
    task = callee;
    taskInputs = inputs;
    return null;
  }

  /** Puts off evaluating a thunk. Unwinding will clear its fields, so the task gets a copy. */
  @TruffleBoundary
  public final @Nullable Value suspendThunk(EntryPoint callee, Value thunk) {
    boolean keepsFields = thunk.info.kind() == InfoTable.Kind.BLACK_HOLE;
    return suspend(callee, new Value[] {keepsFields ? thunk : thunk.copy()});
  }

  /** Saves a continuation and then its values, three at a time. Nulls are padding. */
  @TruffleBoundary
  public final void save(Object first, @Nullable Object second, @Nullable Object third) {
    unwound.push(first);
    if (second != null) {
      unwound.push(second);
    }
    if (third != null) {
      unwound.push(third);
    }
  }
}
