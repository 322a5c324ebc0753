package lc.runtime.firsttier;

import lc.runtime.values.ArgumentStack;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Machine;
import lc.runtime.values.Procedure;
import lc.runtime.values.Recipe;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * The first tier: one loop that runs every body which is not hot yet. It is a push/enter machine. A
 * body pushes its arguments and enters its head, and a λ takes as many as it has parameters.
 *
 * <p>Frames divide the stack. An update frame holds a thunk that waits for the value of what is
 * above it. A call frame, which only call by value needs, holds a function that waits for one of
 * its arguments to be evaluated; its link is negated to tell it from an update frame.
 */
final class PushEnter {
  /** The depth that the loop's own frame on the Java stack counts for. */
  private static final int CALL_DEPTH = 2;

  /**
   * Two to this power is how many slots count as one call. That way the machine's one depth limit
   * bounds both the Java stack and this one.
   */
  private static final int SLOTS_PER_CALL_LOG = 1;

  /** A call frame and an update frame may be pushed before the loop looks for room again. */
  private static final int SLOTS_FOR_FRAMES = 2;

  private PushEnter() {}

  /** Applies the first of these values, which may be a thunk, to the others. */
  static @Nullable Value apply(Machine machine, int depth, Value[] inputs) {
    ArgumentStack stack = machine.arguments();

    int floor = stack.top;
    stack.reserve(floor + inputs.length + SLOTS_FOR_FRAMES);
    for (int i = inputs.length - 1; i > 0; i--) {
      stack.slots[stack.top++] = Procedure.take(inputs, i);
    }
    return run(machine, depth, Procedure.take(inputs, 0), floor);
  }

  /**
   * Evaluates a value, applied to the arguments that the caller has pushed above {@code floor}.
   * Gives null if it was put off, and then its stack has been saved.
   */
  private static @Nullable Value run(Machine machine, int depth, Value head, int floor) {
    ArgumentStack stack = machine.arguments();
    Value[] slots = stack.slots;
    int top = stack.top;
    int base = floor;
    Value value = head;
    InfoTable lastRun = null;
    while (true) {
      value = value.forced();
      InfoTable info = value.info();
      // A thunk gets an update frame. A value with no arguments waiting is returned to the top
      // frame.
      if (info.isUpdated()) {
        stack.links[top] = base;
        slots[top++] = value;
        base = top;
      } else if (top == base && !info.isThunk()) {
        if (base == floor) {
          stack.top = floor;
          return value;
        }
        base = stack.links[--top];
        if (base < 0) {
          base = ~base;
          value = slots[top];
          continue;
        }
        slots[top].update(value);
        continue;
      }

      Recipe recipe = info.recipe();
      if (recipe == null || recipe.taken > top - base) {
        recipe = Code.of(value).recipeFor(top - base);
      }
      int taken = recipe.taken;
      if (top + recipe.slotCount + SLOTS_FOR_FRAMES > slots.length) {
        stack.reserve(top + recipe.slotCount + SLOTS_FOR_FRAMES);
        slots = stack.slots;
      }
      // By value, the function waits in a call frame until each of its arguments is evaluated.
      Value unevaluated = recipe.isStrict ? firstUnevaluated(slots, top, taken) : null;
      if (unevaluated != null) {
        stack.links[top] = ~base;
        slots[top++] = Code.calledBy(lastRun, value);
        base = top;
        value = unevaluated;
        continue;
      }

      // Once a recipe is hot, its calls go to a root.
      int count = Math.min(taken, InfoTable.MAX_ARGUMENTS);
      if (recipe.runsLeft <= 0 && !Code.of(value).staysCold(recipe, count, machine)) {
        top -= count;
        stack.top = top;
        value = Code.calledBy(lastRun, value);
        Value result =
            Code.of(value)
                .specialized(count)
                .call(machine, depth + CALL_DEPTH, stack.inputsFor(value, top + count, count));
        if (result == null) {
          return Resumption.save(machine, top, base, floor);
        }
        slots = stack.slots;
        value = result;
        continue;
      }

      recipe.runsLeft--;
      top -= taken;
      value = recipe.run(machine, value, slots, top);
      top += recipe.pushed;
      lastRun = info;
      machine.countProgress();
      if (machine.spendSteps(recipe.cost)
          || machine.needsAttention(depth + (top >> SLOTS_PER_CALL_LOG))) {
        return Resumption.suspend(
            machine, top > base ? Code.calledBy(info, value) : value, top, base, floor);
      }
    }
  }

  /** Replaces the arguments on top by their values, up to the first that has none yet. */
  private static @Nullable Value firstUnevaluated(Value[] slots, int top, int count) {
    for (int i = top - 1; i >= top - count; i--) {
      Value argument = slots[i];
      if (argument.info().isThunk()) {
        if (!argument.isForced()) {
          return argument;
        }
        slots[i] = argument.forced();
      }
    }
    return null;
  }
}
