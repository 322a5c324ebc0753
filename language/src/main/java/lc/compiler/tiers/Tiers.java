package lc.compiler.tiers;

import java.util.function.Supplier;
import lc.compiler.instructions.Place;
import lc.compiler.nodes.Platform;
import lc.runtime.firsttier.Heat;
import lc.runtime.values.EntryPoint;
import org.jspecify.annotations.Nullable;

/** The tiers of one language instance: it makes the entry points, and says when they move up. */
public final class Tiers {

  /**
   * A method must wait for the threshold once more for each so many of its bytes, because the JVM
   * takes longer to warm large code up.
   */
  private static final int BYTES_PER_THRESHOLD = 300;

  private final Supplier<@Nullable Platform> platform;
  private final boolean startsInTruffle;
  private final boolean writesBytecode;
  private final int threshold;
  private final @Nullable Dump dump;

  /**
   * {@code platform} gives null if the nodes run in no context, as they can if neither Graal nor a
   * tool needs one.
   */
  public Tiers(Supplier<@Nullable Platform> platform, TierOptions options, @Nullable Dump dump) {
    this.platform = platform;
    this.startsInTruffle = options.startsInTruffle();
    this.writesBytecode = options.writesBytecode();
    this.threshold = options.hotThreshold();
    this.dump = dump;
  }

  public EntryPoint entryAt(Place place) {
    return entryAt(place, null);
  }

  TieredEntry entryAt(Place place, @Nullable TieredEntry exitOf) {
    TieredEntry entry = new TieredEntry(this, place, exitOf);
    if (dump != null) {
      dump.add(entry);
    }
    return entry;
  }

  /** Builds the nodes of an entry point's first block, for a tool to find. */
  public static void buildNodes(EntryPoint entry) {
    entry.callTarget();
    ((TieredEntry) entry).rootNode().buildNodes();
  }

  /**
   * A new policy for when one compiler's code leaves the first tier. Tools see only nodes, so code
   * that is observed skips that tier.
   */
  public Heat newHeat(boolean isLazy, boolean isObserved) {
    return new Heat(isObserved ? 0 : threshold, isLazy, !writesBytecode && !startsInTruffle);
  }

  @Nullable Platform platform() {
    return platform.get();
  }

  public boolean startsInTruffle() {
    return startsInTruffle;
  }

  boolean runsInTruffle(Place place) {
    return startsInTruffle || place.root().isObserved();
  }

  /** How many calls and rounds repay writing a method of this size. */
  long runsToRepay(int bytes) {
    return writesBytecode
        ? threshold + (long) threshold * bytes / BYTES_PER_THRESHOLD
        : Long.MAX_VALUE;
  }
}
