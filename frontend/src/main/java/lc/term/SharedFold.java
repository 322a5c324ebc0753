package lc.term;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A fold that sees through definitions that are not recursive, and folds each shared closed subterm
 * once. Results are often graphs far smaller than the trees they stand for.
 *
 * @param <R> the result for each subterm
 */
abstract class SharedFold<R> extends TermFold<R> {
  private final IdentityHashMap<Term, R> known = new IdentityHashMap<>();
  private final Map<Definition, R> definitions = new HashMap<>();
  final Budget budget;

  SharedFold(Budget budget) {
    this.budget = budget;
  }

  /** The result for a term whose parts need no folding, else null. */
  abstract @Nullable R whole(Term term);

  abstract R abstracted(Abstraction term, R body);

  abstract R applied(Application term, R function, R argument);

  @Override
  protected final @Nullable R enter(Term term, int depth) {
    budget.poll();
    if (term instanceof Reference reference && !reference.definition().isRecursive()) {
      return foldDefinition(reference.definition());
    }
    R result = whole(term);
    return result == null && isWorthSharing(term) ? known.get(term) : result;
  }

  /** Folds what a definition needs before the definition, so that long chains need no stack. */
  private R foldDefinition(Definition wanted) {
    if (!definitions.containsKey(wanted)) {
      for (Definition next : Terms.usedFirst(List.of(wanted), this::stillNeededBy)) {
        definitions.put(next, fold(next.term()));
      }
    }
    return requireNonNull(definitions.get(wanted));
  }

  private Set<Definition> stillNeededBy(Definition user) {
    Set<Definition> needed = Terms.references(user.term());
    needed.removeIf(used -> used.isRecursive() || definitions.containsKey(used));
    return needed;
  }

  @Override
  protected final R abstraction(Abstraction term, R body, int depth) {
    return remember(term, abstracted(term, body));
  }

  @Override
  protected final R application(Application term, R function, R argument) {
    return remember(term, applied(term, function, argument));
  }

  private R remember(Term term, R result) {
    if (isWorthSharing(term)) {
      known.put(term, result);
    }
    return result;
  }

  /**
   * Whether to remember a subterm's result. Only a branching term is worth it: a chain such as
   * {@code f (f (f x))} is no larger as a tree than as a graph.
   */
  private static boolean isWorthSharing(Term term) {
    return term.reach() == 0 && !(term instanceof Application a && a.function() instanceof Free);
  }
}
