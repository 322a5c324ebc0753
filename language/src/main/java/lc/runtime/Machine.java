package lc.runtime;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import lc.limits.Limits;
import lc.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * Runs calls on a bounded part of the Java stack.
 *
 * <p>A call that finds the stack too deep leaves itself here as the task and returns {@link
 * #UNWIND}. Each caller with work left saves that work and returns the same. The machine moves what
 * was saved to a stack on the heap and goes on from there. A tail call saves nothing, so loops run
 * in constant space.
 *
 * <p>A machine that fails keeps its task and stack, and takes no new work. If one of the thunks it
 * was evaluating is needed again, it carries on until that thunk has its value.
 */
public final class Machine {
  /** What a call returns in place of a result while the stack unwinds. */
  public static final Value UNWIND = Value.of(Code.EVALUATED);

  /** The depth of an interpreted call, which takes far more stack than a compiled one. */
  public static final int INTERPRETED_CALL = 16;

  /** By then a recursion has met its last case, and its compiled code is likely to stay. */
  private static final int RESUMES_BEFORE_DEEPENING = 1 << 20;

  private static final Object[] NO_ARGUMENTS = {};

  private final Runner runner;
  private final Regress regress = new Regress();
  private int maxDepth;
  private int laterMaxDepth;
  private long resumes;
  private int depth;

  /** Zero once the ticker wants the machine's attention. */
  private volatile int depthLimit;

  /** What has been saved by the unwinding in progress, outermost on top. */
  private HeapStack unwound = new HeapStack();

  /** Continuations on top of their values, and thunks that wait for a result. */
  private HeapStack stack = new HeapStack();

  /** The task is a call of this target or, if it is null, of a native function. */
  private @Nullable CallTarget target;

  private Object[] arguments = NO_ARGUMENTS;
  private @Nullable Value resumer;
  private boolean running;
  private boolean discarded;

  Machine(Runner runner, StackBound bound) {
    this.runner = runner;
    this.maxDepth = depthOf(bound.atFirst());
    this.laterMaxDepth = depthOf(bound.later());
    this.depthLimit = maxDepth;
  }

  private static int depthOf(int interpretedCalls) {
    return Math.clamp((long) INTERPRETED_CALL * interpretedCalls, 1, 1 << 30);
  }

  /** Not profiled: a tick can unwind any call, and that must not throw compiled code away. */
  public static boolean isUnwinding(@Nullable Value result) {
    return CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, result == UNWIND);
  }

  public Limits limits() {
    return runner.limits();
  }

  public Cells cells() {
    return runner.cells();
  }

  /** The value that a thunk stands for; any other value is returned as it is. */
  public Value force(Value value) {
    Code code = value.code;
    if (!code.isThunk()) {
      return value;
    } else if (code == Code.EVALUATED) {
      return value.first();
    }
    Value result = attempt(code.entry(0), new Object[] {this, value});
    if (result == UNWIND) {
      saveUpdate(value);
      return drive(UNWIND, null);
    }
    value.update(result);
    return result;
  }

  /** The result of an outermost call, which may have unwound the stack. */
  public Value awaited(Value result) {
    return isUnwinding(result) ? drive(UNWIND, null) : result;
  }

  /** Applies an evaluated function. */
  public Value apply(Value function, Value argument) {
    return complete(function.code.entry(1), new Object[] {this, function, argument});
  }

  public Value apply(Value function, Value first, Value second) {
    return complete(function.code.entry(2), new Object[] {this, function, first, second});
  }

  /** Applies an evaluated function to {@code count} arguments, from {@code values[from]} on. */
  public Value apply(Value function, Value[] values, int from, int count) {
    Object[] call = new Object[2 + count];
    call[0] = this;
    call[1] = function;
    for (int i = 0; i < count; i++) {
      call[2 + i] = values[from + i];
    }
    return complete(function.code.entry(count), call);
  }

  public int depth() {
    return depth;
  }

  public void setDepth(int newDepth) {
    depth = newDepth;
  }

  /** Whether a call or loop at this depth should ask {@link #shouldUnwind} before it goes on. */
  public boolean needsAttention(int atDepth) {
    return CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, atDepth >= depthLimit);
  }

  /**
   * Unwinding at each tick drops dead variables and lets a loop enter newly compiled code. Under a
   * debugger or profiler it would lose the user's call stack, so there it waits for a reason.
   */
  @TruffleBoundary
  public boolean shouldUnwind(boolean isObserved) {
    if (!isObserved || depth >= maxDepth) {
      return true;
    }
    try {
      answerTick();
      return false;
    } catch (LcException reachedAgainOnceUnwound) {
      depthLimit = 0;
      return true;
    }
  }

  /** Puts off a call until the stack has unwound. */
  @TruffleBoundary
  public Value suspend(CallTarget callee, Object[] callArguments) {
    target = callee;
    arguments = callArguments;
    return UNWIND;
  }

  /** Puts off evaluating a thunk. Unwinding will clear its fields, so the task gets a copy. */
  @TruffleBoundary
  public Value suspendThunk(CallTarget callee, Value thunk) {
    boolean keepsFields = thunk.code.kind() == Code.Kind.BLACK_HOLE;
    return suspend(callee, new Object[] {this, keepsFields ? thunk : thunk.copy()});
  }

  /** Puts off applying a {@link Native} function until the stack has unwound. */
  @TruffleBoundary
  public Value suspendNative(Value function, Value argument) {
    target = null;
    arguments = new Object[] {function.third(), argument};
    return UNWIND;
  }

  /** Saves a thunk that waits for its result, under a mark that tells it from a saved value. */
  @TruffleBoundary
  public void saveUpdate(Value thunk) {
    unwound.push(thunk);
    unwound.push(UNWIND);
  }

  /** Saves a continuation and then its values, three at a time. Nulls are padding. */
  @TruffleBoundary
  public void save(Object first, @Nullable Object second, @Nullable Object third) {
    unwound.push(first);
    if (second != null) {
      unwound.push(second);
    }
    if (third != null) {
      unwound.push(third);
    }
  }

  void tick() {
    depthLimit = 0;
  }

  /** Frees the stack of a machine that ran out of memory. */
  void discard() {
    discarded = true;
    arguments = NO_ARGUMENTS;
    stack = unwound;
    while (!stack.isEmpty()) {
      stack.pop();
    }
  }

  void setRunning(boolean isRunning) {
    running = isRunning;
  }

  private Value complete(CallTarget callee, Object[] callArguments) {
    return awaited(attempt(callee, callArguments));
  }

  /** Works until the stack is empty, or until the thunk {@code goal} has its value. */
  @TruffleBoundary
  private Value drive(Value firstResult, @Nullable Value goal) {
    regress.forget();
    for (Value result = firstResult; ; result = performTask()) {
      if (result == UNWIND) {
        keepUnwoundWork();
        watchForRegress();
        if (depthLimit == 0) {
          answerTick();
        }
        continue;
      }
      while (stack.peek() instanceof Value thunk) {
        stack.pop();
        thunk.update(result);
      }
      if (stack.isEmpty()) {
        arguments = NO_ARGUMENTS;
        regress.forget();
        return result;
      }
      resumeWith(result);
      regress.stackShrankTo(stack.size());
      if (goal != null && goal.code == Code.EVALUATED) {
        return goal.first();
      }
    }
  }

  /** A host function may answer differently each time, so nothing is compared across one. */
  private void watchForRegress() {
    if (target == null) {
      regress.forget();
    } else {
      regress.check(target, arguments, stack.size(), depthLimit == 0);
    }
  }

  private Value performTask() {
    return target != null
        ? attempt(target, arguments)
        : ((Native) arguments[0]).apply((Value) arguments[1]);
  }

  /** Guest code has no effects, so a call that overflows a small host stack can be made again. */
  private Value attempt(CallTarget callee, Object[] callArguments) {
    while (true) {
      try {
        // Naming a location, even none, saves Truffle a look at thread-local state.
        return (Value) callee.call((Node) null, callArguments);
      } catch (StackOverflowError overflow) {
        shrinkStack(overflow);
      }
    }
  }

  /** Forgets the outermost call, which has overflowed, and halves the bound for the next. */
  public void shrinkStack(StackOverflowError overflow) {
    forgetAttempt();
    if (maxDepth == 1) {
      throw overflow;
    }
    maxDepth /= 2;
    laterMaxDepth = maxDepth;
    depthLimit = maxDepth;
  }

  private void forgetAttempt() {
    depth = 0;
    unwound = new HeapStack();
  }

  private void resumeWith(Value result) {
    Continuation continuation = (Continuation) requireNonNull(stack.peek());
    target = continuation.target();
    stack.pop();
    Object[] call = new Object[2 + continuation.size()];
    call[0] = this;
    call[1] = result;
    for (int i = 2; i < call.length; i++) {
      call[i] = stack.pop();
    }
    arguments = call;
    if (++resumes == RESUMES_BEFORE_DEEPENING) {
      maxDepth = laterMaxDepth;
    }
  }

  private void keepUnwoundWork() {
    while (!unwound.isEmpty()) {
      Object element = unwound.pop();
      if (element == UNWIND) {
        awaitResult((Value) unwound.pop());
      } else {
        stack.push(element);
      }
    }
  }

  /** Marks a thunk as under evaluation, which also lets go of all that it captured. */
  private void awaitResult(Value thunk) {
    Code code = thunk.code;
    if (code.kind() != Code.Kind.DELAY) {
      return;
    }
    Primitives primitives = code.backend().primitives();
    if (stack.peek() instanceof Value waiting) {
      // Both wait for the same result; one entry is enough, or a lazy loop would pile them up.
      thunk.become(primitives.alias(), waiting);
      return;
    }
    if (resumer == null) {
      resumer = primitives.function(new Resumer());
    }
    thunk.become(primitives.blackHole(), resumer);
    stack.push(thunk);
  }

  private void answerTick() {
    depthLimit = maxDepth;
    runner.limits().check();
  }

  /** Answers whoever needs a thunk that this machine has started on. */
  private final class Resumer implements Native {
    @Override
    public Value apply(Value thunk) {
      if (thunk.code == Code.EVALUATED) {
        return thunk.first();
      } else if (running) {
        throw LcException.limit(
            "this never finishes: a value depends on itself",
            "under call by value, a recursive definition must put its own name under a λ");
      } else if (discarded) {
        throw limits().outOfMemory();
      }
      forgetAttempt();
      return runner.runOn(Machine.this, _ -> drive(UNWIND, thunk));
    }

    @Override
    public String label() {
      return "…";
    }
  }
}
