package lc.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A machine integer. It counts a numeral literal down, as a Scott numeral whose predecessor is made
 * on demand; or it counts a numeral up, as the inert result of {@link Code.Kind#SUCCESSOR}.
 */
public final class Count extends Value {
  private final long count;

  /** Creates a count; {@code zero} is the predecessor of 1, for one that counts down. */
  public Count(Code code, @Nullable Value zero, long count) {
    super(code, zero);
    this.count = count;
  }

  public long count() {
    return count;
  }

  public Value predecessor() {
    return count == 1 ? field(0) : new Count(code, first, count - 1);
  }
}
