package lc.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/** Finds subterms by position: the number of subterms that begin before them. Names stay folded. */
public final class Subterms {
  private Subterms() {}

  /** How many subterms a term has, with itself. */
  public static int count(Term term, Budget budget) {
    int count = 0;
    for (Nodes nodes = new Nodes(term); nodes.next() != null; count++) {
      budget.poll();
    }
    return count;
  }

  public static List<Integer> where(Term term, Predicate<Term> isWanted, Budget budget) {
    List<Integer> positions = new ArrayList<>();
    Nodes nodes = new Nodes(term);
    int position = 0;
    for (Term node = nodes.next(); node != null; node = nodes.next(), position++) {
      budget.poll();
      if (isWanted.test(node)) {
        positions.add(position);
      }
    }
    return positions;
  }

  /** Null if the term has no such position. */
  public static @Nullable Term at(Term term, int position) {
    Nodes nodes = new Nodes(term);
    for (int passed = 0; passed < position; passed++) {
      nodes.next();
    }
    return nodes.next();
  }

  /** The term with one subterm changed. */
  public static Term rewrite(Term term, int position, UnaryOperator<Term> change, Budget budget) {
    return new Rewriter() {
      private int passed;

      @Override
      protected @Nullable Term enter(Term part, int depth) {
        budget.poll();
        if (passed++ == position) {
          return change.apply(part);
        }
        return passed > position || !(part instanceof Abstraction || part instanceof Application)
            ? part
            : null;
      }
    }.fold(term);
  }
}
