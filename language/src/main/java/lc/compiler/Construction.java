package lc.compiler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/**
 * Pending work that only builds data around the value at hand.
 *
 * @param gap stands for that value
 * @param withGap the part of {@code whole} that has it as a field
 */
record Construction(Symbolic.Virtual whole, Symbolic.Virtual withGap, Symbolic.Slot gap) {
  /** Null unless {@code built} holds the gap exactly once, in a value that needs no links. */
  static @Nullable Construction of(Symbolic built, Symbolic.Slot gap) {
    if (!(built instanceof Symbolic.Virtual whole)) {
      return null;
    }
    List<Symbolic.Virtual> holders = new ArrayList<>();
    findHolders(whole, gap, new HashSet<>(), holders);
    return holders.size() == 1 && holders.getFirst().fields.size() <= Value.CAPACITY
        ? new Construction(whole, holders.getFirst(), gap)
        : null;
  }

  private static void findHolders(
      Symbolic.Virtual value, Symbolic gap, Set<Symbolic> seen, List<Symbolic.Virtual> holders) {
    for (Symbolic field : value.fields) {
      if (field == gap) {
        holders.add(value);
      } else if (field instanceof Symbolic.Virtual part && seen.add(part)) {
        findHolders(part, gap, seen, holders);
      }
    }
  }
}
