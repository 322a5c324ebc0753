package lc.runtime.lowering;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import lc.runtime.arithmetic.Operations;
import lc.runtime.arithmetic.Results;
import lc.runtime.firsttier.Atom;
import lc.runtime.firsttier.Backend;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Embedded;
import lc.runtime.firsttier.NumeralForm;
import lc.runtime.firsttier.Origin;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.syntax.linker.Prelude;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Definition;
import lc.term.Opaque;
import lc.term.Reference;
import lc.term.Substitution;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the prelude's arithmetic so that it can compute. It marks the closures that stand for
 * numbers, and gives a few λs another body, which calls a primitive. Their origins stay as written,
 * so no result can tell.
 */
final class Arithmetic implements Results {
  private final Lowering lowering;
  private final Loader loader;
  private final Operations operations;

  /** The λs of the definitions that have been prepared. They share their code with no other. */
  private final Set<Term> own = Collections.newSetFromMap(new IdentityHashMap<>());

  private final IdentityHashMap<Term, NumeralForm> forms = new IdentityHashMap<>();
  private final IdentityHashMap<Term, Term> bodies = new IdentityHashMap<>();

  // Each is set before the primitive that needs it can run.
  private volatile @Nullable Code difference;
  private volatile @Nullable Code tally;
  private volatile @Nullable Code pair;
  private volatile List<Value> booleans = List.of();

  Arithmetic(Lowering lowering, Loader loader) {
    this.lowering = lowering;
    this.loader = loader;
    this.operations = new Operations(this);
  }

  Operations operations() {
    return operations;
  }

  /** To be called before one of the prelude's definitions is lowered. */
  void prepare(Definition definition) {
    Term term = definition.term();
    switch (definition.name()) {
      case "succ" -> forms.put(lambdaOf(term, 1), NumeralForm.SUCC);
      case "add" -> forms.put(lambdaOf(term, 2), NumeralForm.ADD);
      case "mul" -> forms.put(lambdaOf(term, 2), NumeralForm.MUL);
      case "pow" -> forms.put(lambdaOf(term, 2), NumeralForm.POW);
      case "pred" -> {
        forms.put(lambdaOf(term, 1), NumeralForm.PRED);
        bodies.put(
            lambdaOf(term, 2),
            call(operations.appliedPredecessor(asWritten(definition)), 2, 2, 1, 0));
      }
      case "iszero" -> {
        booleans = List.of(valueOf("false"), valueOf("true"));
        bodies.put(lambdaOf(term, 0), call(operations.isZero(asWritten(definition)), 0, 0));
      }
      case "sub" -> {
        Value reducing = asWritten(definition);
        difference =
            repetitionOf(
                    "pred", new Atom.Constant(operations.appliedDifference(reducing)), 0, 1, 2, 3)
                .markedAs(NumeralForm.SUB);
        bodies.put(lambdaOf(term, 1), call(operations.subtraction(reducing), 1, 0));
      }
      case "divmod" -> {
        tally = repetitionOf("succ", new Atom.Local(1), 2, 3).markedAs(NumeralForm.ADD);
        Code withFirst = requireNonNull(Code.of(valueOf("pair")).body().innerLambda());
        pair = withFirst.body().innerLambda();
        bodies.put(lambdaOf(term, 1), call(operations.division(asWritten(definition)), 1, 0));
      }
      default -> {}
    }
  }

  boolean owns(Term term) {
    return !own.isEmpty() && own.contains(term);
  }

  Term bodyOf(Abstraction lambda) {
    return owns(lambda) ? bodies.getOrDefault(lambda, lambda.body()) : lambda.body();
  }

  /**
   * Marks a term's new code as one that arithmetic can see through. That needs the operands in the
   * closure's fields, so a code that has one of them as a constant stays unmarked.
   */
  void mark(Term term, Code code) {
    NumeralForm form = owns(term) ? forms.get(term) : null;
    if (form != null && code.size() == term.reach()) {
      code.markedAs(form);
    }
  }

  /** The λ that stands under so many others. */
  private Term lambdaOf(Term term, int depth) {
    own.add(term);
    return depth == 0 ? term : lambdaOf(((Abstraction) term).body(), depth - 1);
  }

  private static Term call(Value primitive, int... indices) {
    Embedded constant = _ -> primitive;
    Term call = new Opaque("(primitive)", constant);
    for (int index : indices) {
      call = new Application(call, Variable.of(index));
    }
    return call;
  }

  /**
   * The prelude's function with no primitive in it. It is lowered from a copy of the λs, because
   * the originals have been given other bodies.
   */
  private Value asWritten(Definition definition) {
    Term copy = copyOfLambdas(definition.term());
    return lowering.codeOf(copy, copy, definition.name()).closed();
  }

  private static Term copyOfLambdas(Term term) {
    return term instanceof Abstraction lambda
        ? new Abstraction(lambda.name(), copyOfLambdas(lambda.body()), lambda.span())
        : term;
  }

  private Value valueOf(String name) {
    return requireNonNull(loader.globalOf(Prelude.get(name)).constant());
  }

  /**
   * The code of {@code λf. λx. head locals…} over the fields {@code m} and {@code n}. It stands for
   * {@code n step m}, which only read-back unrolls.
   */
  private Code repetitionOf(String step, Atom head, int... locals) {
    Definition definition = Prelude.get(step);
    Site fields = Site.outermost(Origin.REPETITION).under("m").under("n");
    Term stepName = new Reference(definition, null);
    Term whole = new Application(new Application(Variable.of(0), stepName), Variable.of(1));
    Term applied = new Application(Substitution.shift(whole, 1, Budget.none()), Variable.of(0));
    return lowering.numerals().twoLambdas(fields, definition.term(), whole, applied, head, locals);
  }

  @Override
  public Backend backend() {
    return loader;
  }

  @Override
  public Value literal(Natural number) {
    return loader.numeral(number);
  }

  @Override
  public Value difference(Value m, Value n) {
    return new Value(requireNonNull(difference), m, n, null);
  }

  @Override
  public Value tally(Natural number) {
    Value zero = literal(Natural.ZERO);
    return number.isZero() ? zero : new Value(requireNonNull(tally), zero, literal(number), number);
  }

  @Override
  public Value truth(boolean truth) {
    return booleans.get(truth ? 1 : 0);
  }

  @Override
  public Value pair(Value first, Value second) {
    return new Value(requireNonNull(pair), first, second, null);
  }
}
