package lc.term.limits;

import java.util.List;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import org.jspecify.annotations.Nullable;

/** Bounds the live data of a run. */
public interface MemoryLimit {
  long MIB = 1 << 20;

  /**
   * A limit that is never checked. It does not ask for the size of the heap, which a browser could
   * not tell.
   */
  MemoryLimit NONE =
      new MemoryLimit() {
        @Override
        public long maxBytes() {
          return Long.MAX_VALUE;
        }

        @Override
        public LcException reached() {
          return new LcException(LcException.Kind.MEMORY, "out of memory", null, null);
        }
      };

  /** What a limit may be at most: past this, the collector does little but search for room. */
  static long usableHeapBytes() {
    return Runtime.getRuntime().maxMemory() / 10 * 7;
  }

  /** Says that a limit is more than the heap allows; null if it is not. */
  static @Nullable String warningFor(long bytes, String option) {
    long usable = usableHeapBytes();
    return bytes <= usable
        ? null
        : option
            + " is more than the Java heap allows; the limit is "
            + Math.ceilDiv(usable, MIB)
            + " MiB";
  }

  long maxBytes();

  /** Throws if it has been reached. {@code work} is what the run holds beside its values. */
  default void check(List<Footprint> work) {}

  default LcException reached() {
    boolean fillsHeap = maxBytes() >= usableHeapBytes();
    return new LcException(
            LcException.Kind.MEMORY,
            "out of memory: the limit is " + Math.ceilDiv(maxBytes(), MIB) + " MiB",
            null,
            null)
        .withHint(
            "the term may grow for ever; if it is only large, ",
            fillsHeap ? Remedy.ENLARGE_HEAP : Remedy.RAISE_MEMORY);
  }
}
