package lc.syntax.notation;

import java.util.ArrayList;
import java.util.List;
import lc.term.Application;
import lc.term.Free;
import lc.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A list that is to be written {@code [a, b]}. It is made of applications, so that binders are
 * named around it as around any term, but it is fit for nothing except printing.
 */
public final class Brackets {
  static final Term OPEN = new Free("[", null);
  static final Term CLOSE = new Free("]", null);

  private Brackets() {}

  public static Term around(List<Term> elements) {
    Term rest = CLOSE;
    for (int i = elements.size() - 1; i >= 0; i--) {
      rest = new Application(elements.get(i), rest);
    }
    return new Application(OPEN, rest);
  }

  /** Null unless the term is such a list. */
  static @Nullable List<Term> elementsOf(Term term) {
    if (!isList(term)) {
      return null;
    }
    List<Term> elements = new ArrayList<>();
    for (Term rest = ((Application) term).argument();
        rest instanceof Application cell;
        rest = cell.argument()) {
      elements.add(cell.function());
    }
    return elements;
  }

  static boolean isList(Term term) {
    return term instanceof Application list && list.function() == OPEN;
  }
}
