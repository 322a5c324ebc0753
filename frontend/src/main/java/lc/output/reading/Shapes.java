package lc.output.reading;

import java.util.IdentityHashMap;
import java.util.List;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.BinderUses;
import lc.term.Numeral;
import lc.term.Rewriter;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A normal form with its numerals folded, and its pairs and other data found. It leaves 0 written
 * out, because that term is also false and the empty list.
 */
final class Shapes extends Rewriter {
  private static final Term ZERO = new Abstraction("f", new Abstraction("x", Variable.of(0)));

  private final Budget budget;
  private final IdentityHashMap<Term, Selection> selections = new IdentityHashMap<>();

  private final BinderUses uses = new BinderUses();

  Shapes(Budget budget) {
    this.budget = budget;
  }

  /** The two parts of {@code λp. p first second}. They stand under that λ, and do not use it. */
  record Pair(Term first, Term second) {}

  /**
   * {@code λc1 … cn. c field…}, where the fields use none of those λs.
   *
   * @param chosen the de Bruijn index of {@code c}
   */
  record Selection(int cases, int chosen, List<Term> fields) {
    static @Nullable Selection ofBody(Term body) {
      List<Term> spine = Terms.spine(body);
      return spine.getFirst() instanceof Variable chosen
          ? new Selection(0, chosen.index(), spine.subList(1, spine.size()))
          : null;
    }
  }

  /** Null unless this part of a folded term hands some fields, or none, to one of its cases. */
  @Nullable Selection selectionOf(@Nullable Term term) {
    Selection selection = selections.get(term);
    return selection != null && selection.chosen() < selection.cases() ? selection : null;
  }

  /** Null unless this part of a folded term is a pair. */
  @Nullable Pair pairOf(@Nullable Term term) {
    Selection pair = selectionOf(term);
    return pair != null && pair.cases() == 1 && pair.fields().size() == 2
        ? new Pair(pair.fields().getFirst(), pair.fields().getLast())
        : null;
  }

  static boolean isTrue(@Nullable Term term) {
    return chosenBy(term) == 1;
  }

  /** Whether it is 0, which is also false and the empty list. */
  static boolean isZero(@Nullable Term term) {
    return chosenBy(term) == 0;
  }

  /** Whether it is 0, and has the binders that numerals have. */
  static boolean isWrittenAsZero(Term term) {
    return isZero(term) && haveSameBinders(term, ZERO);
  }

  /** Whether two terms that each begin with two λs give those λs the same names. */
  static boolean haveSameBinders(Term left, Term right) {
    return left instanceof Abstraction a
        && right instanceof Abstraction b
        && a.name().equals(b.name())
        && ((Abstraction) a.body()).name().equals(((Abstraction) b.body()).name());
  }

  /** For {@code λx. λy. v}, the index of the variable; else -1. */
  private static int chosenBy(@Nullable Term term) {
    return term instanceof Abstraction x
            && x.body() instanceof Abstraction y
            && y.body() instanceof Variable chosen
        ? chosen.index()
        : -1;
  }

  @Override
  protected @Nullable Term enter(Term term, int depth) {
    budget.poll();
    if (term instanceof Variable variable) {
      uses.count(depth - 1 - variable.index());
    } else if (term instanceof Numeral numeral && numeral.count() == 0) {
      selections.put(ZERO, new Selection(2, 0, List.of()));
      return ZERO;
    }
    return term instanceof Abstraction || term instanceof Application ? null : term;
  }

  @Override
  protected Term abstraction(Abstraction term, Term body, int depth) {
    boolean isUsed = uses.isUsed(depth);
    boolean isUsedOnceAtMost = uses.leave(depth);
    Term whole = new Abstraction(term.name(), body);
    Selection under = body instanceof Abstraction ? selections.get(body) : Selection.ofBody(body);
    if (under != null && (under.chosen() == under.cases() ? isUsedOnceAtMost : !isUsed)) {
      selections.put(whole, new Selection(under.cases() + 1, under.chosen(), under.fields()));
    }
    if (!(body instanceof Abstraction inner)) {
      return whole;
    }
    long count = 0;
    Term rest = inner.body();
    for (; rest instanceof Application call && isVariable(call.function(), 1); count++) {
      rest = call.argument();
    }
    return count > 0 && isVariable(rest, 0) ? Numeral.of(count) : whole;
  }

  private static boolean isVariable(Term term, int index) {
    return term instanceof Variable variable && variable.index() == index;
  }
}
