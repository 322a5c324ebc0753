package lc.reasoning.stepper;

import java.util.HashSet;
import java.util.Set;
import lc.term.Abstraction;
import lc.term.Definition;
import lc.term.Numeral;
import lc.term.Reference;
import lc.term.Term;

/** Sees through definitions and numerals, so that they can stay folded until they are needed. */
final class Folded {
  private Folded() {}

  /**
   * Follows definitions that only name another, and gives the term at the end. A circle of such
   * definitions is left as it is.
   */
  static Term target(Term term) {
    Term target = term;
    Set<Definition> seen = null;
    while (target instanceof Reference reference) {
      if (reference.definition().isRecursive()) {
        seen = seen == null ? new HashSet<>() : seen;
        if (!seen.add(reference.definition())) {
          break;
        }
      }
      target = reference.definition().term();
    }
    return target;
  }

  static boolean isFunction(Term term) {
    Term target = target(term);
    return target instanceof Abstraction || target instanceof Numeral;
  }

  static boolean isNormal(Term term) {
    Term target = target(term);
    return target.isNormal() || target instanceof Numeral;
  }
}
