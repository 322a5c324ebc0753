package lc.syntax.notation;

import java.util.List;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Free;
import lc.term.Rewriter;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * Translates a term to the combinators S, K and I by bracket abstraction. On the way, a variable is
 * numbered by the depth of its binder, and not by its distance. The highest number in a term, which
 * is its {@link Term#reach}, then tells at once whether it uses the innermost variable.
 */
final class Ski extends Rewriter {
  private static final Term S = new Free("S", null);
  private static final Term K = new Free("K", null);
  private static final Term I = new Free("I", null);

  private final Budget budget;

  private Ski(Budget budget) {
    this.budget = budget;
  }

  static Term of(Term term, Budget budget) {
    SkiGrowth.check(term, budget);
    return new Ski(budget).fold(term);
  }

  @Override
  protected @Nullable Term enter(Term term, int depth) {
    budget.poll();
    String name = term.label();
    if (name != null && List.of("S", "K", "I").contains(name)) {
      throw LcException.program(
          "'" + name + "' would be taken for the combinator", "give it another name");
    } else if (term instanceof Variable variable) {
      return Variable.of(depth - 1 - variable.index());
    }
    return name != null ? term : null;
  }

  @Override
  protected Term abstraction(Abstraction term, Term body, int depth) {
    Rewriter removal =
        new Rewriter() {
          @Override
          protected @Nullable Term enter(Term part, int ignored) {
            budget.poll();
            if (part.reach() <= depth) {
              return new Application(K, part);
            }
            if (!(part instanceof Application application)) {
              return I;
            }
            boolean isEta =
                application.argument() instanceof Variable
                    && application.function().reach() <= depth;
            return isEta ? application.function() : null;
          }

          @Override
          protected Term application(Application part, Term function, Term argument) {
            return new Application(new Application(S, function), argument);
          }
        };
    return removal.fold(body);
  }
}
