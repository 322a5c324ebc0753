package lc.compiler.tiers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lc.compiler.instructions.Listing;
import lc.compiler.instructions.Place;
import lc.compiler.instructions.Root;
import lc.compiler.instructions.SideExit;

/** Remembers the roots of a run, to show their blocks and tiers when it is over. */
public final class Dump {
  private final List<TieredEntry> entries = new ArrayList<>();

  synchronized void add(TieredEntry entry) {
    entries.add(entry);
  }

  /** The roots that have run, in the order in which they were first called for. */
  public synchronized String text() {
    Map<Root, Set<String>> tiers = new LinkedHashMap<>();
    for (TieredEntry entry : entries) {
      Place place = entry.place();
      // Whether nodes were ever resumed depends on where a tick fell.
      if (place.root().isBuilt() && (place.isStart() || !entry.tier().equals("nodes"))) {
        String way = place.isStart() ? "" : place instanceof SideExit ? "side exit: " : "resumed: ";
        tiers.computeIfAbsent(place.root(), _ -> new LinkedHashSet<>()).add(way + entry.tier());
      }
    }
    StringBuilder text = new StringBuilder();
    tiers.forEach((root, reached) -> text.append(Listing.of(root, String.join("; ", reached))));
    return text.toString();
  }
}
