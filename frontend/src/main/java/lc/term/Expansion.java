package lc.term;

import java.util.HashMap;
import java.util.Map;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/** Writes out numerals and definitions. Only recursive definitions stay as names. */
public final class Expansion extends SharedFold<Term> {
  private final Map<String, Term> numerals = new HashMap<>();

  private final long largest;

  private Expansion(long largest, Budget budget) {
    super(budget);
    this.largest = largest;
  }

  public static Term of(Term term, Budget budget) {
    return abridged(term, Long.MAX_VALUE, budget);
  }

  /** For text that is cut short anyway: no numeral is written out further than {@code largest}. */
  public static Term abridged(Term term, long largest, Budget budget) {
    return term.hasFolded() ? new Expansion(largest, budget).fold(term) : term;
  }

  @Override
  @Nullable Term whole(Term term) {
    if (term instanceof Numeral numeral) {
      Numeral shown = numeral.count() > largest ? Numeral.of(largest) : numeral;
      return numerals.computeIfAbsent(shown.label(), _ -> shown.unfold(budget));
    }
    return term instanceof Reference || !term.hasFolded() ? term : null;
  }

  @Override
  Term abstracted(Abstraction term, Term body) {
    return term.withBody(body);
  }

  @Override
  Term applied(Application term, Term function, Term argument) {
    return term.with(function, argument);
  }
}
