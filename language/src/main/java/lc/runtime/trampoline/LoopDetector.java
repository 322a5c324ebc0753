package lc.runtime.trampoline;

import java.lang.ref.WeakReference;
import lc.runtime.values.Count;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.limits.Footprint;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * Spots a call that leads to the very same call, and so can never return. It compares each call
 * that is put off with an earlier one that is still under way.
 */
final class LoopDetector {
  /** Values that are larger than this, and not the same object, are taken to differ. */
  private static final int MAX_COMPARED = 200;

  /**
   * Entering a task counts as progress in each tier that it passes through, before it has done any
   * work.
   */
  private static final int MIN_PROGRESS = 64;

  private final boolean hasHost;
  private long limitedSteps = -1;
  private @Nullable EntryPoint watched;

  /**
   * The inputs of the watched call. They are held weakly, as they may be the start of a long
   * stream. If a collection clears them, another call is watched, and the verdict only comes later.
   */
  private WeakReference<Value @Nullable []> watchedInputs = new WeakReference<>(null);

  private long height;
  private boolean isWatchedSinceTick;
  private int budget;

  LoopDetector(boolean hasHost) {
    this.hasHost = hasHost;
  }

  /**
   * Whether a call can be told anything by. Calls are never compared across a call of the host,
   * since the host may answer differently each time. Nor are they across a step that the user has
   * set a limit on: ticks would then decide whether the loop or the limit is found first.
   *
   * @param steps see {@link StepMeter#limitedSteps}
   */
  boolean mayCompare(EntryPoint callee, boolean hasCalledHost, long steps, int progress) {
    if (steps != limitedSteps
        || hasCalledHost
        || callee == NativeCall.ENTRY
        || callee.callsHost()) {
      limitedSteps = steps;
      forget();
      return false;
    }
    return progress > MIN_PROGRESS;
  }

  /** Compares a call with the watched one. Each tick makes its call the watched one. */
  void check(EntryPoint callee, Value[] inputs, long stackHeight, boolean atTick) {
    // A host may want a loop to go on until it is interrupted, unless that would use up all memory.
    boolean endsLoops = !hasHost || limitedSteps >= 0;
    // A deeper stack means that the watched call is waiting for this one. One extra entry does not
    // count: it may be a thunk's update, and a loop through thunks never keeps more than one.
    boolean waits = stackHeight > height + 1;
    // A call can be put off twice without having run, which would look like a loop. Between two
    // ticks it has certainly run.
    boolean loops = endsLoops && atTick && isWatchedSinceTick;
    Value[] earlier = watched == null ? null : watchedInputs.get();
    if (earlier != null && callee == watched && (waits || loops) && areEqual(inputs, earlier)) {
      throw waits
          ? new LcException(
              LcException.Kind.ENDLESS_GROWTH,
              "this would use up all memory: a call waits for its own result",
              null,
              "a recursion must reach a case that does not call itself again")
          : LcException.endless("a call comes back to itself with the same arguments", null)
              .withHint("", Remedy.TRACE);
    } else if (earlier == null || atTick) {
      watched = callee;
      Value[] kept = inputs.clone();
      if (kept.length > 0 && !kept[0].isForced()) {
        // Evaluating a thunk changes it.
        kept[0] = kept[0].copy();
      }
      watchedInputs = new WeakReference<>(kept);
      height = stackHeight;
      isWatchedSinceTick = atTick;
    }
  }

  void stackShrankTo(long stackHeight) {
    if (stackHeight < height) {
      forget();
    }
  }

  /** Lets go of the call that is being watched; the next one takes its place. */
  void forget() {
    watched = null;
  }

  private boolean areEqual(Value[] left, Value[] right) {
    budget = MAX_COMPARED;
    // A walk or a calculation changes inside while its value stays the same, so it never is equal.
    for (int i = 0; i < left.length; i++) {
      if (left.length != right.length
          || left[i].payload() instanceof Footprint
          || !areEqual(left[i], right[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean areEqual(Value first, Value second) {
    Value left = first.isForced() ? first.forced() : first;
    Value right = second.isForced() ? second.forced() : second;
    if (left == right) {
      return true;
    } else if (left.info() != right.info()
        || --budget < 0
        || left.info().kind() == InfoTable.Kind.BLACK_HOLE) {
      return false;
    } else if (left.payload() instanceof Count a && right.payload() instanceof Count b) {
      return a.number() == b.number();
    }
    for (int i = 0; i < left.info().size(); i++) {
      if (!areEqual(left.field(i), right.field(i))) {
        return false;
      }
    }
    return left.payload() instanceof Natural number
        ? number.equals(right.payload())
        : left.payload() == right.payload();
  }
}
