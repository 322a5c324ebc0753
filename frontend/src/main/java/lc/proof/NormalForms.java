package lc.proof;

import lc.limits.Limits;
import lc.term.Term;

/** The one thing that checking wants from an evaluator. */
@FunctionalInterface
public interface NormalForms {
  /** Compares normal forms as they unfold. It throws at a limit, or if one is seen not to exist. */
  boolean areSame(Term left, Term right, Limits limits);
}
