package lc.runtime.trampoline;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Primitives;
import lc.runtime.values.Continuation;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.HeapStack;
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
 * Runs the calls that a {@link Machine} has put off. It moves what their callers saved to a stack
 * on the heap, and resumes each when its result is there.
 *
 * <p>One that fails keeps its task and stack, and takes no new work. If one of the thunks it was
 * evaluating is needed again, it carries on until that thunk has its value.
 */
public final class Trampoline extends Machine implements Footprint {

  /**
   * The loop detector only looks at a task after this much progress. Entering a task counts as
   * progress in each tier that it passes through, before it has done any work.
   */
  private static final int MIN_PROGRESS = 64;

  private final Runner runner;
  private final LoopDetector loopDetector;
  private final boolean hasHost;
  private final int maxDepth;

  /** The budget that its steps are charged to, if they are. */
  private @Nullable Budget meter;

  /** The size of its latest portion of steps. */
  private int stepsGranted;

  /** The steps that the budget had when the loop detector last looked. */
  private long stepsWatched;

  /** Continuations on top of their values, and thunks that wait for a result. */
  private HeapStack stack = new HeapStack();

  private @Nullable Value resumer;
  private boolean discarded;

  /** Whether it may call the host with guest frames on the Java stack. */
  private final boolean mayCallHostInPlace;

  private boolean callsHostInPlace;

  /** Whether the host has been called since the latest task began. */
  private boolean hasCalledHost;

  /** What the host has thrown, for as long as the stack is unwinding. */
  private @Nullable Throwable hostFailure;

  /**
   * Whether this trampoline has only served calls that returned at once, so that it can be lent out
   * again.
   */
  private boolean isFresh = true;

  Trampoline(Runner runner, int stackDepth, boolean hasHost, boolean mayCallHostInPlace) {
    this.loopDetector = new LoopDetector();
    this.runner = runner;
    this.hasHost = hasHost;
    this.maxDepth = INTERPRETED_CALL * stackDepth;
    this.mayCallHostInPlace = mayCallHostInPlace;
    this.callsHostInPlace = mayCallHostInPlace;
    this.depthLimit = maxDepth;
  }

  /** Starts the count of progress afresh, after a tick or at the end of a run. */
  public void resetProgress() {
    runWaitingActions();
    progress = 0;
  }

  /** Tells whether the host may be called from here. If not, the call must be put off. */
  public boolean beginHostCall() {
    hasCalledHost |= callsHostInPlace;
    return callsHostInPlace;
  }

  /**
   * Puts off a call of the host that has failed. The failure is thrown once the stack has unwound,
   * so that the work which waits for the call is kept.
   */
  @TruffleBoundary
  public @Nullable Value failHostCall(EntryPoint call, Value[] inputs, Throwable failure) {
    hostFailure = failure;
    return suspend(call, inputs);
  }

  public Budget budget() {
    return runner.budget();
  }

  /** Has the steps from now on charged to the current budget, if that counts them. */
  void startMetering() {
    meter = budget().countsSteps() ? budget() : null;
    isFresh &= meter == null;
    grantSteps();
  }

  @Override
  public boolean isMetered() {
    return meter != null;
  }

  private void grantSteps() {
    stepsGranted =
        meter == null
            ? Ticker.stepsPerTick()
            : Math.clamp(meter.maxSteps() - meter.steps(), 0, Ticker.stepsPerTick());
    stepsLeft = stepsGranted;
  }

  /** Charges the steps so far, which may throw. It then has none left, and so asks for more. */
  @TruffleBoundary
  void settleSteps() {
    long taken = (long) stepsGranted - stepsLeft;
    stepsGranted = 0;
    stepsLeft = 0;
    if (meter != null) {
      meter.spendSteps(taken);
    }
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

  @Override
  @TruffleBoundary
  public Value thunkOf(Definition definition, InfoTable code, boolean isLazy) {
    return runner.globalThunks().get(definition, code, isLazy);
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
      depthLimit = 0;
      return false;
    }
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    action.accept(stack);
    for (Value input : taskInputs) {
      action.accept(input);
    }
  }

  void tick() {
    depthLimit = 0;
  }

  /** Gives false if it cannot serve another run. */
  boolean resetForReuse() {
    arguments = null;
    hasCalledHost = false;
    return isFresh;
  }

  /**
   * Throws a failure that {@code catch (Throwable)} has caught. Guest code declares no checked
   * exceptions, so it is one of the two unchecked kinds.
   */
  static RuntimeException rethrow(Throwable unchecked) {
    if (unchecked instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) unchecked;
  }

  /** Frees the stack, once it has run out of memory. */
  void discard() {
    discarded = true;
    taskInputs = NO_INPUTS;
    arguments = null;
    stack = unwound;
    while (!stack.isEmpty()) {
      stack.pop();
    }
  }

  /** Whether a thunk waits for a result that this one is, or was, working on. */
  boolean isEvaluating(Value thunk) {
    boolean isAlias =
        thunk.info() instanceof Code code && code == code.backend().primitives().alias();
    Value awaited = isAlias ? thunk.first() : thunk;
    return awaited.info().kind() == InfoTable.Kind.BLACK_HOLE && awaited.first() == resumer;
  }

  /** The result of a call that was made on it; if that was put off, this finishes it. */
  public Value awaited(@Nullable Value result) {
    return isUnwinding(result) ? drive(null) : requireNonNull(result);
  }

  /** Works until the stack is empty, or until the thunk {@code goal} has its value. */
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
   * Goes on from a task's result, which is null if the stack has unwound. Gives the final answer,
   * or null once the next task has been set up.
   */
  private @Nullable Value goOnFrom(@Nullable Value result, @Nullable Value goal) {
    runWaitingActions();
    if (result == null) {
      afterUnwinding();
      return null;
    }
    while (stack.peek() instanceof Value thunk) {
      stack.pop();
      thunk.update(result);
    }
    if (stack.isEmpty()) {
      taskInputs = NO_INPUTS;
      loopDetector.forget();
      return result;
    }
    resumeWith(result);
    loopDetector.stackShrankTo(stack.size());
    return goal != null && goal.isForced() ? goal.forced() : null;
  }

  private void afterUnwinding() {

    keepUnwoundWork();
    Throwable failure = hostFailure;
    if (failure != null) {
      hostFailure = null;
      throw rethrow(failure);
    } else if (stepsLeft < 0) {
      tick();
    }
    if (stepsLeft < 0 || isMetered()) {
      settleSteps();
      grantSteps();
    }
    watchForLoops();
    if (depthLimit == 0) {

      answerTickWhileUnwound();
    }
  }

  /**
   * Shows the task to the loop detector. Calls are never compared across a call of the host, since
   * the host may answer differently each time. Nor are they across a step that the user has set a
   * limit on: ticks would then decide whether the loop or the limit is found first.
   */
  private void watchForLoops() {
    boolean isLimited = meter != null && !meter.isSideWork() && meter.maxSteps() < Budget.UNLIMITED;
    long steps = isLimited ? budget().steps() : 0;
    if (steps != stepsWatched
        || hasCalledHost
        || task == NativeCall.ENTRY
        || requireNonNull(task).callsHost()) {
      stepsWatched = steps;
      loopDetector.forget();
    } else if (progress > MIN_PROGRESS) {
      // A host may want a loop to go on until it is interrupted.
      loopDetector.check(
          requireNonNull(task), taskInputs, stack.size(), depthLimit == 0, !hasHost || isLimited);
    }
  }

  /**
   * Makes a call. A callee clears its inputs, so that they keep no stream alive. A host can
   * interrupt it anywhere, though, and then the call is made again later, so there it gets a copy.
   */
  private @Nullable Value call(EntryPoint callee, Value... inputs) {
    if (hasCalledHost) {
      hasCalledHost = false;
      loopDetector.forget();
    }
    callsHostInPlace = mayCallHostInPlace || callee.callsHost();
    return callee.enter(this, hasHost ? inputs.clone() : inputs);
  }

  private void resumeWith(Value result) {
    Continuation continuation = (Continuation) requireNonNull(stack.peek());
    task = continuation.entry();
    stack.pop();
    Value[] inputs = new Value[1 + continuation.savedCount()];
    inputs[0] = result;
    for (int i = 1; i < inputs.length; i++) {
      inputs[i] = (Value) stack.pop();
    }
    taskInputs = inputs;
  }

  private void keepUnwoundWork() {
    while (!unwound.isEmpty()) {
      Object element = unwound.pop();
      if (element == UPDATE) {
        awaitResult((Value) unwound.pop());
      } else {
        stack.push(element);
      }
    }
  }

  /** Marks a thunk as under evaluation, which also lets go of all that it captured. */
  private void awaitResult(Value thunk) {
    if (thunk.info().kind() != InfoTable.Kind.DELAY) {
      return;
    }
    Primitives primitives = Code.of(thunk).backend().primitives();
    if (stack.peek() instanceof Value waiting) {
      // The thunk below waits for the same result, so this one becomes an alias of it. With an
      // entry for each, a lazy loop would fill the stack.
      thunk.become(primitives.alias(), waiting);
      return;
    }
    if (resumer == null) {
      resumer = primitives.function(new Resumer());
    }
    Code code = Code.of(thunk);
    thunk.become(primitives.blackHole(), resumer);
    // A message may have to say whose work this is.
    thunk.remember(code);
    stack.push(thunk);
  }

  private void answerTickWhileUnwound() {
    arguments = null;
    try {
      answerTick();
    } catch (LcException e) {
      String definition =
          e.kind().exhaustsMemory() || e.kind().isEndless() ? null : runningDefinition();
      throw definition == null ? e : e.withNotes("it was running '" + definition + "'");
    }
  }

  /** The innermost of the user's definitions that is at work or, failing that, of any. */
  private @Nullable String runningDefinition() {
    List<Owner> owners = new ArrayList<>();
    Consumer<@Nullable Object> collect =
        part -> {
          Owner owner =
              part instanceof Continuation rest
                  ? rest.owner()
                  : part instanceof Value thunk && thunk.payload() instanceof Code code
                      ? code.ownerOfThunk()
                      : part == task ? requireNonNull(task).owner(taskInputs) : null;
          if (owner != null
              && (owners.isEmpty()
                  || (owners.size() == 1 && owner.isUsers() && !owners.getFirst().isUsers()))) {
            owners.add(owner);
          }
        };
    collect.accept(task);
    stack.forEachPart(collect);
    return owners.isEmpty() ? null : owners.getLast().name();
  }

  private void renewDepthLimit() {
    depthLimit = maxDepth;
    runner.ticker().keepTicking();
  }

  private void answerTick() {
    renewDepthLimit();
    resetProgress();
    budget().check();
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
      unwound = new HeapStack();
      return runner.resume(Trampoline.this, _ -> drive(thunk));
    }

    @Override
    public String label() {
      return "…";
    }
  }
}
