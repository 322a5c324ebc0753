package lc.term;

import java.util.HashMap;
import java.util.Map;
import lc.limits.Limits;
import org.jspecify.annotations.Nullable;

/** Writes out numerals and definitions. Only recursive definitions stay as names. */
public final class Expansion extends SharedFold<Term> {
  private final Map<String, Term> numerals = new HashMap<>();

  private Expansion(Limits limits) {
    super(limits);
  }

  public static Term of(Term term, Limits limits) {
    return term.hasFolded() ? new Expansion(limits).fold(term) : term;
  }

  @Override
  @Nullable Term whole(Term term) {
    if (term instanceof Numeral numeral) {
      return numerals.computeIfAbsent(numeral.label(), _ -> numeral.unfold(limits));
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
