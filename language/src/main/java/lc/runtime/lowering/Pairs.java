package lc.runtime.lowering;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.List;
import lc.runtime.firsttier.Code;
import lc.runtime.values.Value;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Encodings;
import lc.term.ListLiteral;
import lc.term.Numeral;
import lc.term.Opaque;
import lc.term.Reference;
import lc.term.Term;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a closed {@code λp. p first second} of two values to data: a value of one shared code,
 * with no code of its own. So a list literal costs a cell for each element, and one branch of a
 * case serves all of it. Where names or a message may show it, a cell keeps the term that it was
 * written as.
 */
final class Pairs {
  private final Lowering lowering;
  private @Nullable Code code;

  /** A cell, and the two terms that its fields are still to be made from. */
  private record Unfilled(Value cell, Term first, Term second) {}

  Pairs(Lowering lowering) {
    this.lowering = lowering;
  }

  Code code() {
    if (code == null) {
      Term pair = Encodings.cons(Variable.of(2), Variable.of(1), null);
      code =
          UnloweredBody.codeOf(
              pair,
              pair,
              Site.outermost("(pair)").under("h").under("t"),
              new int[] {0, 1},
              null,
              lowering);
    }
    return code;
  }

  /** Null if the term is not such a pair. */
  @Nullable Value valueOf(Term term, Site site) {
    if (!(term instanceof Abstraction) || term.reach() > 0) {
      return null;
    }
    ArrayDeque<Unfilled> todo = new ArrayDeque<>();
    IdentityHashMap<Term, Value> cells = new IdentityHashMap<>(2);
    Value outermost = cellFor(term, site, todo);
    for (Unfilled next = todo.poll(); next != null; next = todo.poll()) {
      for (Term part : List.of(next.first(), next.second())) {
        next.cell().fillHole(fieldFor(part, site, todo, cells));
      }
    }
    return outermost;
  }

  private @Nullable Value cellFor(Term term, Site site, ArrayDeque<Unfilled> todo) {
    if (term instanceof ListLiteral list) {
      return listFor(list, site);
    } else if (term instanceof Abstraction cell
        && cell.body() instanceof Application both
        && both.function() instanceof Application one
        && one.function() instanceof Variable
        && isValue(one.argument())
        && isValue(both.argument())) {
      Value value = new Value(code(), null, null, markOf(term));
      todo.push(new Unfilled(value, one.argument(), both.argument()));
      return value;
    }
    return null;
  }

  private Value fieldFor(
      Term part, Site site, ArrayDeque<Unfilled> todo, IdentityHashMap<Term, Value> cells) {
    Value value = cells.get(part);
    if (value != null) {
      return value;
    }
    value = cellFor(part, site, todo);
    if (value == null) {
      return leafFor(part, site);
    }
    cells.put(part, value);
    return value;
  }

  /** Null if an element has to be evaluated; the tail after the last such one is data again. */
  private @Nullable Value listFor(ListLiteral list, Site site) {
    List<Term> elements = list.elements();
    for (Term element : elements) {
      if (!(element instanceof ListLiteral) && !isValue(element)) {
        return null;
      }
    }
    Value rest = leafFor(list.drop(elements.size()), site);
    for (int i = elements.size() - 1; i >= 0; i--) {
      rest =
          new Value(
              code(),
              leafFor(elements.get(i), site),
              rest,
              isNamed() || i == 0 ? list.drop(i) : null);
    }
    return rest;
  }

  private boolean isValue(Term term) {
    return term instanceof Reference use
        ? lowering.loader().constantOf(use.definition()) != null
        : term.reach() == 0 && !(term instanceof Application || term instanceof Opaque);
  }

  private Value leafFor(Term term, Site site) {
    if (term instanceof Numeral numeral) {
      return lowering.numerals().asData(numeral);
    }
    return requireNonNull(
        term instanceof Reference use
            ? lowering.loader().constantOf(use.definition())
            : lowering.constantOf(lowering.atomOf(term, site.asArgument(site.owner()))));
  }

  private @Nullable Term markOf(Term term) {
    return isNamed() || term.span() != null ? term : null;
  }

  private boolean isNamed() {
    return lowering.loader().mode().fidelity() != Fidelity.NAMELESS;
  }
}
