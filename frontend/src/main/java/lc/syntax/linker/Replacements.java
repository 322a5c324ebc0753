package lc.syntax.linker;

import java.util.Map;
import java.util.WeakHashMap;
import lc.term.Term;

/** Terms to run in place of others, by value: those that {@link EndlessRecursion} has found. */
public final class Replacements {
  /**
   * The keys are weak, so that a statement which has finished can be collected. Terms use identity
   * for {@code equals}, so a key stands for one place in one term.
   */
  private final Map<Term, Term> replacements = new WeakHashMap<>();

  public Replacements() {}

  void put(Term term, Term replacement) {
    replacements.put(term, replacement);
  }

  /** What to run for a term, which is mostly the term itself. */
  public Term of(Term term) {
    return replacements.isEmpty() ? term : replacements.getOrDefault(term, term);
  }

  public boolean isEmpty() {
    return replacements.isEmpty();
  }
}
