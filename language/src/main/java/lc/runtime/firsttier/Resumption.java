package lc.runtime.firsttier;

import java.util.Arrays;
import lc.runtime.values.ArgumentStack;
import lc.runtime.values.Continuation;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Machine;
import lc.runtime.values.Owner;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * Saves the first tier's stack when the Java stack unwinds. Its arguments and frames become
 * continuations of the same kind that compiled code saves, so the trampoline knows only one kind of
 * stack.
 */
final class Resumption {
  /** Applies its first input to the others. */
  private static final EntryPoint APPLY =
      new EntryPoint() {
        @Override
        public @Nullable Value call(Machine machine, int depth, Value[] inputs) {
          return PushEnter.apply(machine, depth, inputs);
        }

        @Override
        public @Nullable Owner owner(Value[] inputs) {
          return Code.ownerOf(inputs[0]);
        }
      };

  /**
   * Resumes a call frame. The argument's value is in its thunk by now, so the result is ignored and
   * the waiting function goes on.
   */
  private static final Continuation CALL_FRAME =
      new Continuation.InJava(1, EntryPoint.of((_, _, inputs) -> inputs[1]));

  /** By the number of arguments that wait for the result. */
  private static final Continuation[] ARGUMENTS = new Continuation[Body.MAX_ARGUMENTS + 1];

  static {
    Arrays.setAll(ARGUMENTS, count -> new Continuation.InJava(count, APPLY));
  }

  private Resumption() {}

  /**
   * Puts off entering {@code head}. Its nearest arguments are made part of the task, so that the
   * loop detector can compare whole calls.
   */
  static @Nullable Value suspend(Machine machine, Value head, int top, int base, int floor) {
    int count = Math.min(top - base, Body.MAX_ARGUMENTS);
    machine.suspend(APPLY, machine.arguments().inputsFor(head, top, count));
    return save(machine, top - count, base, floor);
  }

  /** Saves the slots from {@code top} down to {@code floor}; the top frame ends at {@code base}. */
  static @Nullable Value save(Machine machine, int top, int base, int floor) {
    ArgumentStack stack = machine.arguments();
    while (top > floor) {
      if (top > base) {
        int count = Math.min(top - base, Body.MAX_ARGUMENTS);
        machine.save(ARGUMENTS[count], null, null);
        for (int i = 0; i < count; i++) {
          machine.save(stack.slots[--top], null, null);
        }
      } else if ((base = stack.links[--top]) >= 0) {
        Machine.update(null, stack.slots[top], machine);
      } else {
        base = ~base;
        machine.save(CALL_FRAME, stack.slots[top], null);
      }
    }
    stack.top = floor;
    return null;
  }
}
