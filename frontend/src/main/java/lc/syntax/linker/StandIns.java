package lc.syntax.linker;

import java.util.Map;
import java.util.WeakHashMap;
import lc.term.Term;

/** Terms to run in place of others, by value: those that {@link EndlessRecursion} has found. */
public final class StandIns {
  /**
   * Weak, so that nothing stays of a statement that has finished. Terms are equal only to
   * themselves.
   */
  private final Map<Term, Term> replacements = new WeakHashMap<>();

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
