package lc.runtime.values;

import java.util.Arrays;

/**
 * The working memory of the first tier: the arguments that wait for a function. It holds nothing
 * once the Java stack has unwound.
 */
public final class ArgumentStack {
  private static final int FIRST_SLOTS = 64;

  /** Arguments, and between them the one value of each frame. */
  public Value[] slots = new Value[FIRST_SLOTS];

  /** At the index of each frame, where the arguments below that frame begin. */
  public int[] links = new int[FIRST_SLOTS];

  /** The first free slot, whenever other code than the first tier's loop is running. */
  public int top;

  /**
   * The inputs that apply a function to so many arguments, the first of which is below {@code end}.
   */
  public Value[] inputsFor(Value function, int end, int count) {
    Value[] inputs = new Value[1 + count];
    inputs[0] = function;
    for (int i = 1; i <= count; i++) {
      inputs[i] = slots[end - i];
    }
    return inputs;
  }

  /** Grows the arrays, if need be, to at least so many slots. */
  public void reserve(int slotCount) {
    if (slotCount > slots.length) {
      slots = Arrays.copyOf(slots, 2 * slotCount);
      links = Arrays.copyOf(links, 2 * slotCount);
    }
  }
}
