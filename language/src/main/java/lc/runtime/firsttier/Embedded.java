package lc.runtime.firsttier;

import lc.runtime.values.Value;
import lc.term.Opaque;

/** What an {@link Opaque} term holds. */
@FunctionalInterface
public interface Embedded {
  Value toValue(Primitives primitives);
}
