package lc.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/** Values that are still to be looked at, each with the number of λs around it. */
final class Agenda {
  private @Nullable Value[] values = new Value[16];
  private int[] depths = new int[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void push(Value value, int depth) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
      depths = Arrays.copyOf(depths, 2 * size);
    }
    values[size] = value;
    depths[size++] = depth;
  }

  int topDepth() {
    return depths[size - 1];
  }

  Value pop() {
    Value value = values[--size];
    values[size] = null;
    return requireNonNull(value);
  }
}
