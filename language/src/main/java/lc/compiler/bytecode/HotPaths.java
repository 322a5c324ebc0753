package lc.compiler.bytecode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lc.compiler.instructions.Branches;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Place;
import org.jspecify.annotations.Nullable;

/** The branches that are written for a place: the hottest ones, as far as a method has room. */
public final class HotPaths {
  /** HotSpot never compiles a method of more than 8,000 bytes. */
  static final int MAX_METHOD_BYTES = 8000;

  /** A branch that is this much rarer than the place itself is left to a side exit. */
  private static final int RARITY = 100;

  /** A method this small has room for rare branches too, which saves writing it again. */
  private static final int SMALL_METHOD_BYTES = 600;

  private final Place place;
  private final CodeSize size;
  private final Set<Branches.Branch> chosen = new HashSet<>();

  /** Branches may be added at any time; these are the ones that each case had when it was seen. */
  private final Map<Branches, List<Branches.Branch>> known = new HashMap<>();

  private final List<Branches.Branch> candidates = new ArrayList<>();
  private int bytes;
  private boolean fillsHole;

  /**
   * Chooses the branches for a place that has run {@code runs} times. If the place has been written
   * {@code before}, all the branches of that version are kept.
   */
  public HotPaths(Place place, long runs, @Nullable HotPaths before) {
    this.place = place;
    List<Instruction> first = place.block();
    size = new CodeSize(place.root());
    bytes = size.around(place);
    add(first);
    while (!candidates.isEmpty()) {
      Branches.Branch next = takeHottest(before);
      int grown = bytes + size.of(next.block());
      boolean isWanted =
          next.hits() >= runs / RARITY
              || grown <= SMALL_METHOD_BYTES
              || (before != null && before.has(next));
      if (isWanted && grown <= MAX_METHOD_BYTES) {
        chosen.add(next);
        add(next.block());
      }
    }
  }

  private void add(List<Instruction> block) {
    bytes += size.of(block);
    for (Instruction instruction : block) {
      fillsHole |= instruction instanceof Instruction.FillHole;
    }
    if (block.getLast() instanceof Instruction.Case choice) {
      List<Branches.Branch> branches = choice.branches().built();
      known.put(choice.branches(), branches);
      candidates.addAll(branches);
    }
  }

  private Branches.Branch takeHottest(@Nullable HotPaths before) {
    int best = 0;
    for (int i = 1; i < candidates.size(); i++) {
      best =
          priority(candidates.get(i), before) > priority(candidates.get(best), before) ? i : best;
    }
    return candidates.remove(best);
  }

  /**
   * Only nodes count hits, so a branch that is already bytecode would look cold. It comes first
   * instead.
   */
  private static long priority(Branches.Branch branch, @Nullable HotPaths before) {
    return before != null && before.has(branch) ? Long.MAX_VALUE : branch.hits();
  }

  /** Whether even the first block fits in a method. */
  public boolean fits() {
    return bytes <= MAX_METHOD_BYTES;
  }

  /** An upper bound on the size of the method. */
  public int bytes() {
    return bytes;
  }

  /** Whether these paths have a branch of the case that {@code other} lacks. */
  public boolean addsTo(HotPaths other, Instruction.Case choice) {
    for (Branches.Branch branch : choice.branches().built()) {
      if (has(branch) && !other.has(branch)) {
        return true;
      }
    }
    return false;
  }

  Place place() {
    return place;
  }

  boolean has(Branches.Branch branch) {
    return chosen.contains(branch);
  }

  List<Branches.Branch> branchesOf(Instruction.Case choice) {
    return requireNonNull(known.get(choice.branches()));
  }

  boolean fillsHole() {
    return fillsHole;
  }
}
