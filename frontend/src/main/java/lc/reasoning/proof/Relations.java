package lc.reasoning.proof;

import java.util.List;
import java.util.function.Predicate;
import lc.reasoning.stepper.Move;
import lc.reasoning.stepper.Stepper;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Expansion;
import lc.term.Size;
import lc.term.Strategy;
import lc.term.Subterms;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;

/** What each of Elsa's operators asks of the terms on its two sides. */
record Relations(NormalForms normalForms, Budget budget) {
  /** With a suffix, as in Elsa, a step may also rename. Throws if a search reaches its bound. */
  boolean holds(String relation, Term from, Term to, boolean mayRename) {
    NamedTerms.Likeness likeness =
        mayRename ? NamedTerms.Likeness.MEANING : NamedTerms.Likeness.BOTH;
    Term target = relation.equals("a") || (relation.equals("b") && !mayRename) ? to : expanded(to);
    return switch (relation) {
      case "a" -> Terms.alphaEqual(from, to, budget);
      case "n*", "p*" -> Reachability.inOrder(strategyOf(relation), expanded(from), target, budget);
      case "*" ->
          target.isNormal()
              ? normalForms.areSame(from, to, budget)
              : Reachability.inAnyOrder(expanded(from), target, budget);
      case "~" -> normalForms.areSame(from, to, budget) && target.isNormal();
      default -> {
        for (Term next : results(relation, from)) {
          if (NamedTerms.areSame(mayRename ? expanded(next) : next, target, likeness, budget)
              && !(mayRename && NamedTerms.captured(next, budget) != null)) {
            yield true;
          }
        }
        yield false;
      }
    };
  }

  /** All that an operator of one step can make of a term. */
  Iterable<Term> results(String relation, Term from) {
    return switch (relation) {
      case "a" -> List.of(from);
      case "d" -> List.of(expanded(from));
      case "b" ->
          each(
              from,
              part -> part instanceof Application call && call.function() instanceof Abstraction);
      case "e" -> each(expanded(from), part -> Move.at(part) == Move.ETA);
      case "n", "p" -> {
        Stepper stepper = new Stepper(expanded(from), strategyOf(relation), false, budget);
        if (!stepper.findRedex()) {
          yield List.of();
        }
        stepper.contract();
        yield List.of(stepper.term());
      }
      default -> List.of();
    };
  }

  /**
   * The term with one place rewritten, for each place in turn; each is made when it is asked for.
   */
  private Iterable<Term> each(Term term, Predicate<Term> isPlace) {
    List<Integer> positions = Subterms.where(term, isPlace, budget);
    return () -> positions.stream().map(position -> Move.make(term, position, budget)).iterator();
  }

  /** Whether a term is in the strong (s), weak (w) or head (h) normal form; any is in none (""). */
  boolean isInForm(String form, Term written) {
    Term term = expanded(written);
    if (!form.equals("h")) {
      return form.isEmpty() || (form.equals("s") ? term.isNormal() : term.isWeakNormal());
    }
    while (term instanceof Abstraction binder) {
      term = binder.body();
    }
    return !(Terms.spine(term).getFirst() instanceof Abstraction);
  }

  Term expanded(Term term) {
    Term expanded = Expansion.of(term, budget);
    Size.check(expanded, budget.maxSize(), budget);
    return expanded;
  }

  private static Strategy strategyOf(String relation) {
    return relation.startsWith("n") ? Strategy.NORMAL : Strategy.APPLICATIVE;
  }
}
