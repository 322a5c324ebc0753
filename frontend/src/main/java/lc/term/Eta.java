package lc.term;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * η-reduction in linear time. Removing a binder would renumber all the variables below it, so the
 * first pass names each variable by its binder's depth and the second turns depths into indices.
 */
public final class Eta {
  private Eta() {}

  /** Replaces each {@code λx. f x} by {@code f}, where {@code f} does not use {@code x}. */
  public static Term reduce(Term term, Budget budget) {
    Map<Term, Integer> binderDepths = new HashMap<>();
    Term byDepth =
        new RemoveBinders(binderDepths, new Unsharing(term, Term.BYTES / 2, budget)).fold(term);
    return new Renumber(binderDepths).fold(byDepth);
  }

  private static final class RemoveBinders extends Rewriter {
    private final Map<Term, Integer> binderDepths;
    private final Unsharing unsharing;
    private final BinderUses uses = new BinderUses();

    RemoveBinders(Map<Term, Integer> binderDepths, Unsharing unsharing) {
      this.binderDepths = binderDepths;
      this.unsharing = unsharing;
    }

    @Override
    protected @Nullable Term enter(Term term, int depth) {
      unsharing.step();
      if (term instanceof Variable variable) {
        int binder = depth - 1 - variable.index();
        uses.count(binder);
        return Variable.of(binder);
      }
      return term.label() != null ? term : null;
    }

    @Override
    protected Term abstraction(Abstraction term, Term body, int depth) {
      boolean usedOnce = uses.leave(depth);
      if (usedOnce
          && body instanceof Application application
          && application.argument() instanceof Variable last
          && last.index() == depth) {
        return application.function();
      }
      Term kept = new Abstraction(term.name(), body, term.span());
      binderDepths.put(kept, depth);
      return kept;
    }
  }

  private static final class Renumber extends Rewriter {
    private final Map<Term, Integer> binderDepths;
    private final Map<Integer, Integer> newDepths = new HashMap<>();

    Renumber(Map<Term, Integer> binderDepths) {
      this.binderDepths = binderDepths;
    }

    @Override
    protected @Nullable Term enter(Term term, int depth) {
      if (term instanceof Variable variable) {
        return Variable.of(depth - 1 - requireNonNull(newDepths.get(variable.index())));
      } else if (term instanceof Abstraction) {
        newDepths.put(requireNonNull(binderDepths.get(term)), depth);
      }
      return term.label() != null ? term : null;
    }
  }
}
