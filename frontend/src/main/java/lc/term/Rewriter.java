package lc.term;

/** Copies a term with some subterms replaced, sharing all that stays the same. */
public abstract class Rewriter extends TermFold<Term> {
  @Override
  protected Term abstraction(Abstraction term, Term body, int depth) {
    return term.withBody(body);
  }

  @Override
  protected Term application(Application term, Term function, Term argument) {
    return term.with(function, argument);
  }
}
