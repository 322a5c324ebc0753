package lc.compiler.specializer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lc.runtime.values.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Pending work that only builds data around the value at hand.
 *
 * @param hole stands for that value
 * @param withHole the part of {@code whole} that has it as a field
 */
record DataWithHole(Symbolic.Virtual whole, Symbolic.Virtual withHole, Symbolic.Slot hole) {
  /** Null unless {@code built} holds the hole exactly once, in a value that needs no links. */
  static @Nullable DataWithHole of(Symbolic built, Symbolic.Slot hole) {
    if (!(built instanceof Symbolic.Virtual whole)) {
      return null;
    }
    List<Symbolic.Virtual> holders = new ArrayList<>();
    findHolders(whole, hole, new HashSet<>(), holders);
    return holders.size() == 1 && holders.getFirst().fields.size() <= Layout.PLACES
        ? new DataWithHole(whole, holders.getFirst(), hole)
        : null;
  }

  private static void findHolders(
      Symbolic.Virtual value, Symbolic hole, Set<Symbolic> seen, List<Symbolic.Virtual> holders) {
    for (Symbolic field : value.fields) {
      if (field == hole) {
        holders.add(value);
      } else if (field instanceof Symbolic.Virtual part && seen.add(part)) {
        findHolders(part, hole, seen, holders);
      }
    }
  }
}
