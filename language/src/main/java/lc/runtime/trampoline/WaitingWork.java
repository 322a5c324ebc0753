package lc.runtime.trampoline;

import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Primitives;
import lc.runtime.values.Continuation;
import lc.runtime.values.HeapStack;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Machine;
import lc.runtime.values.Native;
import lc.runtime.values.Owner;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * The work that waits on the heap for a result: continuations on top of their values, and thunks.
 */
final class WaitingWork {
  final HeapStack stack = new HeapStack();
  private final Native.Function whenNeeded;

  /** The field of all its black holes: {@link #whenNeeded} as a value. */
  private @Nullable Value resumer;

  /** {@code whenNeeded} is applied to one of its thunks if another asks for that one's value. */
  WaitingWork(Native.Function whenNeeded) {
    this.whenNeeded = whenNeeded;
  }

  /** Takes over what an unwinding has saved. */
  void keep(HeapStack unwound) {
    while (!unwound.isEmpty()) {
      Object element = unwound.pop();
      if (element == Machine.UPDATE) {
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
    Code code = Code.of(thunk);
    Primitives primitives = code.backend().primitives();
    if (stack.peek() instanceof Value waiting) {
      // The thunk below waits for the same result, so this one becomes an alias of it. With an
      // entry for each, a lazy loop would fill the stack.
      thunk.become(primitives.alias(), waiting);
      return;
    }
    resumer = resumer == null ? primitives.function(whenNeeded) : resumer;
    thunk.become(primitives.blackHole(), resumer);
    // A message may have to say whose work this is.
    thunk.remember(code);
    stack.push(thunk);
  }

  /** Updates the thunks that wait for a result, and gives what comes next; null if nothing does. */
  @Nullable Continuation deliver(Value result) {
    while (stack.peek() instanceof Value thunk) {
      stack.pop();
      thunk.update(result);
    }
    return (Continuation) stack.peek();
  }

  /** Takes that continuation off, and gives its inputs. */
  Value[] popInputs(Value result) {
    Value[] inputs = new Value[1 + ((Continuation) stack.pop()).savedCount()];
    inputs[0] = result;
    for (int i = 1; i < inputs.length; i++) {
      inputs[i] = (Value) stack.pop();
    }
    return inputs;
  }

  /** Whether a thunk waits for a result here, or did. */
  boolean isEvaluating(Value thunk) {
    Value awaited = Primitives.throughAlias(thunk);
    return awaited.info().kind() == InfoTable.Kind.BLACK_HOLE && awaited.first() == resumer;
  }

  /** The innermost of the user's definitions that is at work or, failing that, of any. */
  @Nullable Owner runningDefinition(@Nullable Owner ofTask) {
    @Nullable Owner[] best = {ofTask};
    stack.forEachPart(
        part -> {
          Owner owner =
              part instanceof Continuation rest
                  ? rest.owner()
                  : part instanceof Value thunk && thunk.payload() instanceof Code code
                      ? code.ownerOfThunk()
                      : null;
          best[0] = Owner.better(best[0], owner);
        });
    return best[0];
  }
}
