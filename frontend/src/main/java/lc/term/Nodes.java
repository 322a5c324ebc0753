package lc.term;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The nodes of a term as a tree, from left to right, each before its parts. */
public final class Nodes {
  /** The subterms that are still to come, the nearest last, and how many λs enclose each. */
  private Term[] later = new Term[8];

  private int[] depths = new int[8];
  private int laterCount;
  private @Nullable Term current;
  private int depth;

  public Nodes(Term root) {
    later[laterCount++] = root;
  }

  /** The next node, or null after the last. */
  public @Nullable Term next() {
    if (current instanceof Application application) {
      if (laterCount == later.length) {
        later = Arrays.copyOf(later, 2 * laterCount);
        depths = Arrays.copyOf(depths, 2 * laterCount);
      }
      depths[laterCount] = depth;
      later[laterCount++] = application.argument();
      current = application.function();
    } else if (current instanceof Abstraction abstraction) {
      current = abstraction.body();
      depth++;
    } else if (laterCount > 0) {
      current = later[--laterCount];
      depth = depths[laterCount];
    } else {
      current = null;
    }
    return current;
  }

  /** How many λs enclose the latest node. */
  public int depth() {
    return depth;
  }

  /** Leaves out the parts of the latest node. */
  public void skipParts() {
    current = null;
  }
}
