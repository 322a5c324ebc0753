package lc.term.limits;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Something that holds a run's data, and can say what, so that the run's memory can be counted. */
public interface Footprint {
  /** Hands over the values, terms and further footprints that it holds. */
  void forEachPart(Consumer<@Nullable Object> action);

  /** What it takes by itself, apart from those. */
  default long ownBytes() {
    return 0;
  }
}
