package lc.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/** Replaces loose variables: those that the term itself does not bind. */
public final class Substitution extends Rewriter {
  /** What to put for a loose variable. */
  @FunctionalInterface
  public interface Replacement {
    /** The term for loose {@code index}, met under {@code depth} of the term's own binders. */
    Term of(int index, int depth);
  }

  private final Replacement replacement;
  private final Budget budget;

  private Substitution(Replacement replacement, Budget budget) {
    this.replacement = replacement;
    this.budget = budget;
  }

  public static Term replaceLoose(Term term, Budget budget, Replacement replacement) {
    return term.reach() == 0 ? term : new Substitution(replacement, budget).fold(term);
  }

  /** One β-step: the body of {@code function} with {@code argument} for its variable. */
  public static Term beta(Abstraction function, Term argument, Budget budget) {
    return instantiate(function.body(), List.of(argument), budget);
  }

  /** A term that stood under a λ for each argument, outermost first, with those put in. */
  public static Term instantiate(Term body, List<Term> arguments, Budget budget) {
    int count = arguments.size();
    Map<Long, Term> shifted = new HashMap<>();
    return replaceLoose(
        body,
        budget,
        (index, depth) -> {
          if (index >= count) {
            return Variable.of(index - count + depth);
          }
          Term argument = arguments.get(count - 1 - index);
          return depth == 0 || argument.reach() == 0
              ? argument
              : shifted.computeIfAbsent(
                  (long) depth * count + index, _ -> shift(argument, depth, budget));
        });
  }

  /** The term as it reads under {@code by} more binders. */
  public static Term shift(Term term, int by, Budget budget) {
    return replaceLoose(term, budget, (index, depth) -> Variable.of(index + depth + by));
  }

  @Override
  protected @Nullable Term enter(Term term, int depth) {
    if (term.reach() <= depth) {
      return term;
    }
    budget.poll();
    if (!(term instanceof Variable variable)) {
      return null;
    }
    Term replaced = replacement.of(variable.index() - depth, depth);
    return replaced instanceof Variable moved && variable.span() != null
        ? new Variable(moved.index(), variable.span())
        : replaced;
  }
}
