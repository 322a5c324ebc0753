package lc.term;

import java.math.BigInteger;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.Remedy;

/**
 * Guards work that keeps something for each node of a term as a tree. A result is often a graph
 * that stands for a vastly larger tree; once the work has gone on for a while, this counts that
 * tree, and refuses at once what would only end at the memory limit.
 */
public final class Unsharing {
  private static final int STEPS_BEFORE_COUNTING = 1 << 22;

  private final Term root;
  private final int bytesPerNode;
  private final Budget budget;
  private long steps;

  public Unsharing(Term root, int bytesPerNode, Budget budget) {
    this.root = root;
    this.bytesPerNode = bytesPerNode;
    this.budget = budget;
  }

  public static LcException tooLarge() {
    return LcException.limit("the term is too large to write in this form", null)
        .withHint("it would pass the limit on memory; ", Remedy.SIZE);
  }

  public void step() {
    budget.poll();
    if (++steps == STEPS_BEFORE_COUNTING) {
      BigInteger nodes = Size.of(root, budget);
      if (nodes.bitLength() >= Long.SIZE || !budget.hasRoomFor(nodes.longValue(), bytesPerNode)) {
        throw tooLarge();
      }
    }
  }
}
