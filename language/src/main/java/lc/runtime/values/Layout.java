package lc.runtime.values;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a value keeps its fields. It has three places. Past three fields, the third place links to
 * a further object that holds the rest in the same way.
 */
public final class Layout {
  public static final int PLACES = 3;

  /** How many fields an object holds beside a link. */
  public static final int FIELDS_BESIDE_LINK = PLACES - 1;

  /**
   * Makes one object.
   *
   * @param <T> what stands for a value
   */
  public interface Allocator<T extends @Nullable Object> {
    T allocate(T first, T second, T third);
  }

  private Layout() {}

  /** For a value of so many fields, the index of the first one in its last object. */
  public static int lastStart(int size) {
    return size <= PLACES
        ? 0
        : (size - FIELDS_BESIDE_LINK) / FIELDS_BESIDE_LINK * FIELDS_BESIDE_LINK;
  }

  /** Makes a value's objects, last first, with {@code none} in the places that are left over. */
  public static <T extends @Nullable Object> T build(
      List<? extends T> fields, T none, Allocator<T> allocator) {
    int start = lastStart(fields.size());
    T third = start + 2 < fields.size() ? fields.get(start + 2) : none;
    for (; start >= 0; start -= FIELDS_BESIDE_LINK) {
      T first = start < fields.size() ? fields.get(start) : none;
      third =
          allocator.allocate(
              first, start + 1 < fields.size() ? fields.get(start + 1) : none, third);
    }
    return third;
  }
}
