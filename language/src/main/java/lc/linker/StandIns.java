package lc.linker;

import java.util.IdentityHashMap;
import lc.term.Term;

/** Terms to run in place of others, by value: those that {@link EndlessRecursion} has found. */
public final class StandIns {
  private final IdentityHashMap<Term, Term> replacements = new IdentityHashMap<>();

  public StandIns() {}

  void put(Term term, Term standIn) {
    replacements.put(term, standIn);
  }

  /** What to run for a term, which is mostly the term itself. */
  public Term of(Term term) {
    return replacements.isEmpty() ? term : replacements.getOrDefault(term, term);
  }

  public boolean isEmpty() {
    return replacements.isEmpty();
  }
}
