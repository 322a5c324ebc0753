package lc.readback;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.function.Consumer;
import lc.runtime.values.Value;
import lc.term.limits.Footprint;
import org.jspecify.annotations.Nullable;

/** Values that are still to be looked at, each with the number of λs around it. */
final class Worklist implements Footprint {
  private @Nullable Value[] values = new Value[16];
  private int[] depths = new int[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  @Override
  public long ownBytes() {
    return 2L * Integer.BYTES * values.length;
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    Arrays.asList(values).forEach(action);
  }

  int height() {
    return size;
  }

  void push(Value value, int depth) {
    if (size == values.length) {
      grow();
    }
    values[size] = value;
    depths[size++] = depth;
  }

  @TruffleBoundary
  private void grow() {
    values = Arrays.copyOf(values, 2 * size);
    depths = Arrays.copyOf(depths, 2 * size);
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
