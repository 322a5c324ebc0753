package lc.syntax.notation;

import java.util.BitSet;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;
import lc.term.TermFold;
import lc.term.Unsharing;
import lc.term.Variable;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Finds a lower bound on the nodes that {@link Ski} will make, so that a hopeless translation is
 * refused at once. That number can grow with the cube of a term's size. The fold's result for a
 * subterm is the set of levels of its loose variables.
 *
 * <p>Abstracting a variable from an application wraps it in an S, unless the η-rule applies. That
 * rule cannot apply before the outermost variable of the argument is reached, so each variable that
 * is bound further in costs an S. If the variable occurs in the function, that S in turn holds the
 * function's other variables, and costs two more nodes for each.
 */
final class SkiGrowth extends TermFold<BitSet> {
  private final Budget budget;
  private final Unsharing unsharing;
  private long nodes;

  private SkiGrowth(Term term, Budget budget) {
    this.budget = budget;
    this.unsharing = new Unsharing(term, Term.BYTES / 4, budget);
  }

  /** Throws if the translation could only end at the memory limit. */
  static void check(Term term, Budget budget) {
    new SkiGrowth(term, budget).fold(term);
  }

  @Override
  protected @Nullable BitSet enter(Term term, int depth) {
    unsharing.step();
    if (term instanceof Abstraction || term instanceof Application) {
      return null;
    }
    BitSet levels = new BitSet(0);
    if (term instanceof Variable variable) {
      levels.set(depth - 1 - variable.index());
    }
    return levels;
  }

  @Override
  protected BitSet abstraction(Abstraction term, BitSet body, int depth) {
    body.clear(depth);
    return body;
  }

  @Override
  protected BitSet application(Application term, BitSet function, BitSet argument) {
    int from = argument.nextSetBit(0) + 1;
    long inFunction = Math.max(0, countFrom(from, function) - 2);
    function.or(argument);
    nodes += countFrom(from, function) + inFunction * inFunction;
    if (!budget.hasRoomFor(nodes, Term.BYTES)) {
      throw Unsharing.tooLarge();
    }
    return function;
  }

  private static int countFrom(int from, BitSet levels) {
    return levels.get(from, Math.max(from, levels.length())).cardinality();
  }
}
