package lc.runtime.values;

import org.jspecify.annotations.Nullable;

/**
 * The Java part of a value that is a machine integer. Such a value counts a numeral literal down,
 * as a Scott numeral whose predecessor is made on demand; or it counts a numeral up, as the inert
 * result of {@link InfoTable.Kind#SUCCESSOR}.
 */
public record Count(long number) {
  /** Makes a count; {@code zero} is the predecessor of 1, for one that counts down. */
  public static Value valueOf(InfoTable info, @Nullable Value zero, long number) {
    return new Value(info, zero, null, new Count(number));
  }

  @SuppressWarnings("NullAway") // The caller knows from the code that it is a count.
  public static long numberIn(Value count) {
    return ((Count) count.third).number;
  }

  public static Value predecessorOf(Value count) {
    long number = numberIn(count);
    return number == 1 ? count.first() : valueOf(count.info, count.first(), number - 1);
  }
}
