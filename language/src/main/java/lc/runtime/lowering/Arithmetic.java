package lc.runtime.lowering;

import static lc.term.Terms.apply;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lc.runtime.arithmetic.Operations;
import lc.runtime.arithmetic.Recognizer;
import lc.runtime.arithmetic.Shortcuts;
import lc.runtime.firsttier.Atom;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Embedded;
import lc.runtime.firsttier.Formula;
import lc.runtime.firsttier.Origin;
import lc.runtime.values.Value;
import lc.syntax.linker.Prelude;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Definition;
import lc.term.Encodings;
import lc.term.Numeral;
import lc.term.Opaque;
import lc.term.Reference;
import lc.term.Substitution;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Finds the places where a variable is applied as a numeral would be, and a law fits. It puts a
 * primitive in front of each. Only the work of a body changes, and its origin stays as written.
 */
final class Arithmetic {
  /** The parameter of a loop that is to run as it is written. No user's binder has this name. */
  private static final String COUNTER = "#counter";

  private static final Formula.Operand FIRST_FIELD = new Formula.Operand(Value::first);

  /** A larger argument is no step of arithmetic, and is not looked at. */
  private static final int MAX_STEP_NODES = 48;

  private final Lowering lowering;
  private final Loader loader;
  private final Operations operations;

  Arithmetic(Lowering lowering, Loader loader) {
    this.lowering = lowering;
    this.loader = loader;
    this.operations = new Operations(loader, loader.mode().maxBits(), loader::numeral);
  }

  Operations operations() {
    return operations;
  }

  static boolean isPlainLoop(Term term) {
    return term instanceof Abstraction loop && loop.name().equals(COUNTER);
  }

  /** What to run for the body of a λ or a thunk, which is mostly that body itself. */
  Term accelerate(Term body, Site site) {
    List<Term> spine = spineOf(body, site);
    // The last loop is taken first. All that comes before it is its counter, and gets its own turn.
    for (int step = spine.size() - 2; step > 0; step--) {
      Term counter = apply(spine.getFirst(), spine.subList(1, step));
      Term head = headFor(counter, spine.subList(step, spine.size()), site);
      if (head != null) {
        return apply(head, spine.subList(step, spine.size()));
      }
    }
    // This finds fst (n step start).
    if (body instanceof Application outer) {
      List<Term> inner = spineOf(outer.argument(), site);
      Term head =
          inner.size() == 3 && Terms.hasAtMost(2 * MAX_STEP_NODES, outer)
              ? shortcut(inner.getFirst(), inner.subList(1, 3), outer.function(), site)
              : null;
      if (head != null) {
        return outer.with(outer.function(), apply(head, inner.subList(1, 3)));
      }
    }
    return body;
  }

  /** The head and the arguments of a term; empty unless the head may be a large numeral. */
  private static List<Term> spineOf(Term term, Site site) {
    List<Term> spine = new ArrayList<>();
    Term head = term;
    for (;
        head instanceof Application call && spine.size() < Body.MAX_ARGUMENTS;
        head = call.function()) {
      spine.addFirst(call.argument());
    }
    spine.addFirst(head);
    Origin.Binder binder =
        head instanceof Variable variable ? site.binders().get(site.levelOf(variable)) : null;
    return head instanceof Numeral
            || (binder != null && binder.constant() == null && !binder.name().equals(COUNTER))
        ? spine
        : List.of();
  }

  /** What to apply to these arguments in place of the counter; null if no law fits. */
  private @Nullable Term headFor(Term counter, List<Term> arguments, Site site) {
    Term step = arguments.getFirst();
    Abstraction lambda =
        Terms.hasAtMost(MAX_STEP_NODES, step) ? recognizer(site).lambdaOf(step) : null;
    if (lambda == null) {
      return null;
    } else if (Recognizer.boxedFunctionOf(lambda) >= 0) {
      return call(operations.literal(), counter, Encodings.TRUE);
    } else if (recognizer(site).testsForZero(step)) {
      return call(operations.sign(), counter, Encodings.TRUE);
    } else if (isDivision(step, arguments.get(1))) {
      return call(operations.division(lazily(quotientAndRemainder())), counter, Variable.of(0));
    }
    Term head = shortcut(counter, arguments.subList(0, 2), null, site);
    return head != null || arguments.size() < 3
        ? head
        : shortcut(counter, arguments.subList(0, 3), null, site);
  }

  private @Nullable Term shortcut(
      Term counter, List<Term> arguments, @Nullable Term selector, Site site) {
    Formula.Guarded numeral = recognizer(site).loop(FIRST_FIELD, arguments, selector);
    if (numeral == null) {
      return null;
    }
    // A step such as λn f x. f (n f x) shows which binders the result of its loop has.
    String outer = Shortcuts.UNKNOWN_BINDER;
    String inner = Shortcuts.UNKNOWN_BINDER;
    Abstraction step =
        selector == null && arguments.size() == 2
            ? recognizer(site).lambdaOf(arguments.getFirst())
            : null;
    if (step != null && step.body() instanceof Abstraction f && f.body() instanceof Abstraction x) {
      outer = f.name();
      inner = x.name();
    } else if (loader.isLazy() && loader.mode().fidelity() == Fidelity.PLACED) {
      // By need the true result may be no λ at all, and a host could tell.
      return null;
    }
    Term loop = apply(Variable.of(0), arguments.stream().map(Arithmetic::underLambda).toList());
    Term whole =
        new Abstraction(
            COUNTER, selector == null ? loop : new Application(underLambda(selector), loop));
    Code[] code = new Code[1];
    Site fields = Site.outermost(Origin.SHORTCUT).under("n").under("loop");
    Atom head = new Atom.Constant(operations.applyShortcut(() -> code[0]));
    code[0] =
        lowering.numerals().twoLambdas(fields, whole, outer, inner, numeral, head, 0, 1, 2, 3);
    int ignored = arguments.size() + (selector == null ? 0 : 1);
    return call(
        operations.shortcut(() -> code[0], lazily(lambdas(1 + ignored, Variable.of(ignored)))),
        counter,
        whole);
  }

  private static Recognizer recognizer(Site site) {
    return new Recognizer(site.binders(), site.depth(), Value::second);
  }

  /**
   * No law covers division, so this one loop is known by its term: that in the prelude's divmod.
   */
  private static boolean isDivision(Term step, Term start) {
    if (!(start instanceof Application pair && pair.argument() instanceof Numeral)) {
      return false;
    }
    Term loop = lambdas(2, apply(Variable.of(1), List.of(step, start)));
    return Terms.alphaEqual(loop, Prelude.get("divmod").term(), Budget.none());
  }

  /** {@code λq r _ _. pair (q succ 0) (r succ 0)}, which is what counting up comes to. */
  private static Term quotientAndRemainder() {
    List<Term> counting = List.of(new Reference(Prelude.get("succ"), null), Numeral.of(0));
    return lambdas(
        4,
        apply(
            new Reference(Prelude.get("pair"), null),
            List.of(apply(Variable.of(3), counting), apply(Variable.of(2), counting))));
  }

  /** The value of a closed λ, which is lowered when it is first needed. */
  private Supplier<Value> lazily(Term lambda) {
    Definition definition = Definition.of("(arithmetic)", lambda);
    return () -> loader.globalOf(definition).start();
  }

  private static Term call(Value primitive, Term first, Term second) {
    Embedded constant = _ -> primitive;
    return apply(new Opaque("(primitive)", constant), List.of(first, second));
  }

  private static Term underLambda(Term term) {
    return Substitution.shift(term, 1, Budget.none());
  }

  private static Term lambdas(int count, Term body) {
    return count == 0 ? body : new Abstraction("_", lambdas(count - 1, body));
  }
}
