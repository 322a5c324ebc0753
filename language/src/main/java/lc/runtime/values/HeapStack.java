package lc.runtime.values;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.function.Consumer;
import lc.term.limits.Footprint;
import org.jspecify.annotations.Nullable;

/** A stack in segments, so that it never copies, and gives memory back as it shrinks. */
public final class HeapStack implements Footprint {
  private static final int FIRST_SEGMENT = 32;
  private static final int MAX_SEGMENT = 1 << 14;

  /** Element 0 of each segment is the one below. */
  private @Nullable Object[] segment = new Object[FIRST_SEGMENT];

  /** Kept so that a stack that hovers at a segment's edge does not allocate at each push. */
  private @Nullable Object @Nullable [] spare;

  private int top;
  private long sizeBelow;

  public boolean isEmpty() {
    return top == 0;
  }

  @Override
  public long ownBytes() {
    return Integer.BYTES * size();
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    for (@Nullable Object[] part = segment; part != null; part = (Object[]) part[0]) {
      Arrays.asList(part).subList(1, part.length).reversed().forEach(action);
    }
  }

  public long size() {
    return sizeBelow + top;
  }

  public void push(Object element) {
    if (top == segment.length - 1) {
      grow();
    }
    segment[++top] = element;
  }

  /** It allocates nothing, so it can be called when memory has run out. */
  public void clear() {
    while (!isEmpty()) {
      pop();
    }
  }

  /** The top element, or null. */
  public @Nullable Object peek() {
    return segment[top];
  }

  public Object pop() {
    Object element = segment[top];
    segment[top] = null;
    if (--top == 0 && segment[0] != null) {
      shrink();
    }
    return requireNonNull(element);
  }

  @TruffleBoundary
  private void grow() {
    @Nullable Object[] next =
        spare != null ? spare : new Object[Math.min(MAX_SEGMENT, segment.length * 4)];
    spare = null;
    next[0] = segment;
    sizeBelow += top;
    segment = next;
    top = 0;
  }

  @TruffleBoundary
  private void shrink() {
    spare = segment;
    segment = (Object[]) requireNonNull(segment[0]);
    top = segment.length - 1;
    sizeBelow -= top;
  }
}
