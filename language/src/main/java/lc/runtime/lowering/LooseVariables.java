package lc.runtime.lowering;

import java.util.Arrays;
import java.util.IdentityHashMap;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;
import lc.term.TermFold;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that a subterm uses from outside. Lowering asks about a body first and about
 * its parts later, so asking afresh would take quadratic time. Answers are therefore remembered,
 * though only for about one node in {@link #NODES_PER_ANSWER}.
 */
final class LooseVariables extends TermFold<LooseVariables.Found> {
  /** Stands for so many levels that listing them at each node would take quadratic time. */
  private static final int[] TOO_MANY = {};

  private static final int MAX_LISTED = 1024;
  private static final int NODES_PER_ANSWER = 32;
  private static final Found CLOSED = new Found(new int[0], 0, 1);

  /** Levels in rising order, for a subterm at {@code depth}, and the nodes visited to find them. */
  static final class Found {
    final int[] levels;
    final int depth;
    final int cost;

    Found(int[] levels, int depth, int cost) {
      this.levels = levels;
      this.depth = depth;
      this.cost = cost;
    }
  }

  private final IdentityHashMap<Term, Found> remembered = new IdentityHashMap<>(4);
  private int outerDepth;

  /** The levels that a term under {@code depth} λs uses, rising; null if they are too many. */
  int @Nullable [] of(Term term, int depth) {
    outerDepth = depth;
    int[] levels = fold(term).levels;
    return levels == TOO_MANY ? null : levels;
  }

  @Override
  protected @Nullable Found enter(Term term, int innerDepth) {
    int depth = outerDepth + innerDepth;
    if (term.reach() == 0) {
      return CLOSED;
    } else if (term instanceof Variable variable) {
      return new Found(new int[] {depth - 1 - variable.index()}, depth, 1);
    }
    Found known = remembered.isEmpty() ? null : remembered.get(term);
    return known != null && known.depth == depth ? known : null;
  }

  @Override
  protected Found abstraction(Abstraction term, Found body, int innerDepth) {
    int depth = outerDepth + innerDepth;
    int[] levels = body.levels;
    boolean isUsed = levels.length > 0 && levels[levels.length - 1] == depth;
    return found(
        term, isUsed ? Arrays.copyOf(levels, levels.length - 1) : levels, depth, 1 + body.cost);
  }

  @Override
  protected Found application(Application term, Found function, Found argument) {
    int depth = function == CLOSED ? argument.depth : function.depth;
    return found(
        term, union(function.levels, argument.levels), depth, 1 + function.cost + argument.cost);
  }

  private Found found(Term term, int[] levels, int depth, int cost) {
    Found found = new Found(levels, depth, cost < NODES_PER_ANSWER ? cost : 1);
    if (cost >= NODES_PER_ANSWER) {
      remembered.put(term, found);
    }
    return found;
  }

  private static int[] union(int[] a, int[] b) {
    if (a == TOO_MANY || b == TOO_MANY) {
      return TOO_MANY;
    }
    int[] levels = a.length >= b.length ? a : b;
    for (int level : a.length >= b.length ? b : a) {
      int place = -Arrays.binarySearch(levels, level) - 1;
      if (place >= 0) {
        int[] grown = Arrays.copyOf(levels, levels.length + 1);
        System.arraycopy(levels, place, grown, place + 1, levels.length - place);
        grown[place] = level;
        levels = grown;
      }
    }
    return levels.length > MAX_LISTED ? TOO_MANY : levels;
  }
}
