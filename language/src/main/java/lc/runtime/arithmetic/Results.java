package lc.runtime.arithmetic;

import lc.runtime.firsttier.Backend;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;

/**
 * Makes the values that arithmetic gives. Each reads back as the term that reduction would give.
 */
public interface Results {
  Backend backend();

  Value literal(Natural number);

  /** What {@code sub m n} comes to, for an {@code n} that is not 0. */
  Value difference(Value m, Value n);

  /** What applying {@code succ} to 0 so many times comes to. */
  Value tally(Natural number);

  Value truth(boolean truth);

  Value pair(Value first, Value second);
}
