package lc.compiler.instructions;

import java.util.ArrayList;
import java.util.List;
import lc.runtime.values.InfoTable;
import org.jspecify.annotations.Nullable;

/** The branches of a case. Each is built when its code first turns up, and counts its hits. */
public abstract class Branches {
  /** The block for one code or, if that is null, for every code that has no branch. */
  public static final class Branch {
    private final @Nullable InfoTable code;
    private final List<Instruction> block;
    private int hits;

    public Branch(@Nullable InfoTable code, List<Instruction> block) {
      this.code = code;
      this.block = block;
    }

    public @Nullable InfoTable code() {
      return code;
    }

    public List<Instruction> block() {
      return block;
    }

    /** How often nodes have taken it. Threads may lose each other's counts. */
    public int hits() {
      return hits;
    }

    public void countHit() {
      if (hits < Integer.MAX_VALUE) {
        hits++;
      }
    }
  }

  private volatile List<Branch> built;

  protected Branches(List<Branch> known) {
    built = known;
  }

  /** Makes the branch for a code that has none: one of its own, or the default. */
  protected abstract Branch build(InfoTable code);

  /** The branches so far; the default, if there is one, is last. */
  public final List<Branch> built() {
    return built;
  }

  /** Builds a branch for this code, unless it has one already or there is a default branch. */
  public final synchronized void cover(InfoTable code) {
    for (Branch branch : built) {
      if (branch.code == code || branch.code == null) {
        return;
      }
    }
    List<Branch> grown = new ArrayList<>(built);
    grown.add(build(code));
    built = List.copyOf(grown);
  }
}
