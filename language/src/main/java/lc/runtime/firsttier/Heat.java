package lc.runtime.firsttier;

import java.util.Arrays;

/**
 * Says when code leaves the first tier. Specializing is quick to repay in a loop of a few bodies.
 * It is slow to repay in a flat profile, where a lazy program spreads its time over many: each call
 * there meets many different thunks, and the JVM needs seconds to compile what is made of them. So
 * such a program stays in the first tier until it has run for several times as long as compiling
 * would set it back.
 *
 * <p>A recipe reports here after its first run, and each time that its runs have doubled. Threads
 * may lose each other's counts.
 */
public final class Heat {
  /** No profile is judged before a body has run this often, as a power of two. */
  private static final int FIRST_LEVEL = 4;

  /** A profile is flat if more bodies than this have had 1/4096 of the runs of the hottest one. */
  private static final int MAX_WARM_BODIES = 48;

  private static final int WARM_LEVELS = 12;

  // In multiples of the threshold: the runs that make a body hot in a usual profile and in a flat
  // one, and the runs of all bodies together that a flat one waits for.
  private static final int HOT = 2;
  private static final int HOT_IF_FLAT = 400;
  private static final int WORK_IF_FLAT = 60_000;

  /**
   * A call from a root into the first tier is expensive, so code that roots call gets hot this many
   * times sooner.
   */
  private static final int ROOT_ADVANTAGE = 8;

  /** A threshold that no run reaches. */
  private static final long NEVER = 1L << 60;

  private final long threshold;
  private final boolean isLazy;

  /** How many more runs a flat profile has to wait. */
  private long workLeft;

  private boolean hasBeenFlat;

  /** For each power of two, how many recipes have run that often. */
  private final int[] reached = new int[Integer.SIZE];

  private int topLevel;

  /**
   * Creates the policy. With a {@code threshold} of 0, nothing runs in the first tier. If code
   * {@code isNeverCompiled}, a flat profile never leaves that tier, because nodes alone would run
   * it more slowly.
   */
  public Heat(long threshold, boolean isLazy, boolean isNeverCompiled) {
    this.threshold = threshold;
    this.isLazy = isLazy;
    this.workLeft = isNeverCompiled ? NEVER : threshold * WORK_IF_FLAT;
  }

  /** The policy for code that must stay in the first tier. */
  public static Heat never() {
    return new Heat(NEVER, false, true);
  }

  public boolean isFlat() {
    return isLazy
        && threshold > 0
        && topLevel >= FIRST_LEVEL
        && reached[Math.max(0, topLevel - WARM_LEVELS)] > MAX_WARM_BODIES;
  }

  /**
   * Forgets the profile so far, or many small loops, one after another, would add up to a flat one.
   */
  public void startProfile() {
    Arrays.fill(reached, 0);
    topLevel = 0;
  }

  /**
   * Notes that a recipe has run {@code 1 << level} times. Gives true if the roots so far were made
   * too soon: a large program often starts with a small loop, and only then turns out to be flat.
   * That is said at most once.
   */
  boolean report(int level) {
    reached[level]++;
    topLevel = Math.max(topLevel, level);
    boolean turnsFlat = !hasBeenFlat && isFlat();
    hasBeenFlat |= turnsFlat;
    return turnsFlat && workLeft > 0;
  }

  /** Notes that a recipe has been granted so many more runs. */
  void countRuns(int runs) {
    workLeft -= runs;
  }

  long runsUntilHot() {
    return !isFlat() ? threshold * HOT : workLeft > 0 ? NEVER : threshold * HOT_IF_FLAT;
  }

  /** How often roots call a code in the first tier, or a walk steps, before it gets a root. */
  public long callsUntilHot() {
    return runsUntilHot() / ROOT_ADVANTAGE;
  }
}
