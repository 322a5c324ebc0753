package lc.runtime.values;

import org.jspecify.annotations.Nullable;

/** The definition that some running code is part of; the user's own, or else the prelude's. */
public record Owner(String name, boolean isUsers) {
  /** The one to name in a message: the first, unless only the second is the user's. */
  public static @Nullable Owner better(@Nullable Owner first, @Nullable Owner second) {
    return first == null || (!first.isUsers && second != null && second.isUsers) ? second : first;
  }
}
