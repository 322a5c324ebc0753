package lc.reasoning.proof;

import lc.term.Term;
import lc.term.limits.Budget;

/** The one thing that checking wants from an evaluator. */
@FunctionalInterface
public interface NormalForms {
  /** Compares normal forms as they unfold. It throws at a limit, or if one is seen not to exist. */
  boolean areSame(Term left, Term right, Budget budget);
}
