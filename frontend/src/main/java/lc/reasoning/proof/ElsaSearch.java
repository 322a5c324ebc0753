package lc.reasoning.proof;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Rewriter;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether Elsa itself would find a reduction of many steps. It gives each λ a name of its own
 * once, at the start, and never renames again. So when a function has been copied, a later step may
 * need to capture one of its variables, and Elsa does not take that step.
 */
final class ElsaSearch {
  /** Elsa gives up after ten seconds, by when it has seen some thousands of large terms. */
  private static final int MAX_TERMS = 4096;

  private final Term target;
  private final int maxTerms;
  private final Budget budget;

  private ElsaSearch(Term target, int maxTerms, Budget budget) {
    this.maxTerms = maxTerms;
    this.target = target;
    this.budget = budget;
  }

  /** For a relation with a star, between terms whose names are written out. */
  static boolean finds(String relation, Term from, Term to, Budget budget) {
    Term start = withDistinctBinders(from);
    // The bound is raised in rounds, so that one fruitless order of reduction cannot use up the
    // time before the others are tried.
    for (int maxTerms = MAX_TERMS / 256; maxTerms <= MAX_TERMS; maxTerms *= 4) {
      ElsaSearch search = new ElsaSearch(to, maxTerms, budget);
      if ((!relation.equals("p*") && search.inOrder(start, Strategy.NORMAL))
          || (!relation.equals("n*") && search.inOrder(start, Strategy.APPLICATIVE))
          || (relation.equals("*") && search.inAnyOrder(start))) {
        return true;
      }
    }
    return false;
  }

  private static Term withDistinctBinders(Term term) {
    return new Rewriter() {
      private int count;

      @Override
      protected @Nullable Term enter(Term part, int depth) {
        return part instanceof Abstraction || part instanceof Application ? null : part;
      }

      @Override
      protected Term abstraction(Abstraction old, Term body, int depth) {
        return new Abstraction("$" + count++, body);
      }
    }.fold(term);
  }

  private boolean inOrder(Term start, Strategy strategy) {
    Term term = start;
    for (int steps = 0; !Terms.alphaEqual(term, target, budget); steps++) {
      term = Steps.inOrder(term, strategy, budget);
      if (term == null || steps == maxTerms || Spelled.captured(term, budget) != null) {
        return false;
      }
    }
    return true;
  }

  private boolean inAnyOrder(Term start) {
    Set<Integer> seen = new HashSet<>();
    ArrayDeque<Term> todo = new ArrayDeque<>(List.of(start));
    while (!todo.isEmpty() && seen.size() < maxTerms) {
      for (Term next : Steps.beta(todo.poll(), budget)) {
        if (Spelled.captured(next, budget) != null) {
          continue;
        }
        if (Terms.alphaEqual(next, target, budget)) {
          return true;
        } else if (seen.add(next.shapeHash())) {
          todo.add(next);
        }
      }
    }
    return false;
  }
}
