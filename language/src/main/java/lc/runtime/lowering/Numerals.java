package lc.runtime.lowering;

import static java.util.Objects.requireNonNull;
import static lc.runtime.arithmetic.Numbers.LARGEST_WRITTEN_OUT;
import static lc.term.Terms.apply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import lc.runtime.firsttier.Atom;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Formula;
import lc.runtime.firsttier.Origin;
import lc.runtime.values.Count;
import lc.runtime.values.Value;
import lc.term.Abstraction;
import lc.term.Definition;
import lc.term.Encodings;
import lc.term.Numeral;
import lc.term.Reference;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/** Lowers a numeral literal to a loop over a machine integer, whatever its size. */
final class Numerals {

  private final Lowering lowering;
  private final Loader loader;
  private static final int MAX_KEPT = 256;

  /** The literals that were last used, oldest first. */
  private final LinkedHashMap<String, Value> values = new LinkedHashMap<>(16, 0.75f, true);

  /** A list or string repeats its numerals, and gets one value for each. */
  private final @Nullable Value[] recent = new Value[1 << 8];

  private final @Nullable Value[] small = new Value[LARGEST_WRITTEN_OUT + 1];
  private @Nullable Code countdown;
  private @Nullable Value zero;
  private @Nullable Code sharedCode;

  Numerals(Lowering lowering, Loader loader) {
    this.lowering = lowering;
    this.loader = loader;
  }

  Value valueOf(Numeral numeral) {
    Value value = values.get(numeral.label());
    if (value == null) {
      value = newValueOf(numeral, numeral.label());
      values.put(numeral.label(), value);
      if (values.size() > MAX_KEPT) {
        values.pollFirstEntry();
      }
    }
    return value;
  }

  Value newValueOf(Numeral numeral, String owner) {
    return numeral.count() <= LARGEST_WRITTEN_OUT
        ? lowering.codeOf(numeral.unfold(Budget.none()), numeral, owner).closed()
        : Value.of(codeOf(numeral, owner), count(numeral.count()));
  }

  /**
   * The value of a numeral in a list or string. Such numerals are many and seldom applied, so the
   * larger ones share one code instead of each having its own loop.
   */
  Value asData(Numeral numeral) {
    int place = numeral.shapeHash() & (recent.length - 1);
    Value value = recent[place];
    if (value == null
        || !(value.written() instanceof Numeral known && known.label().equals(numeral.label()))) {
      value =
          numeral.count() <= LARGEST_WRITTEN_OUT
              ? valueOf(numeral)
              : valueOf(numeral.count(), numeral);
      recent[place] = value;
    }
    return value;
  }

  /**
   * A numeral that has no loop of its own, for data and for the results of arithmetic. The payload
   * is what it reads back as, if its count does not tell.
   */
  Value valueOf(long number, @Nullable Object payload) {
    if (number <= LARGEST_WRITTEN_OUT) {
      Value value = small[(int) number];
      if (value == null) {
        value = valueOf(Numeral.of(number));
        small[(int) number] = value;
      }
      return value;
    } else if (sharedCode == null) {
      sharedCode = codeOf(Numeral.of(0), "0");
    }
    return new Value(sharedCode, count(number), null, payload);
  }

  private Value count(long number) {
    if (zero == null) {
      zero = lowering.codeOf(Encodings.TRUE, Encodings.TRUE, Origin.COUNT_ZERO).closed();
    }
    return Count.valueOf(countdown(), zero, number);
  }

  /** {@code λf. λx. iterate n f x}, where the count {@code n} is captured. */
  private Code codeOf(Numeral numeral, String owner) {
    Site fields = Site.outermost(owner).under("n");
    Formula.Operand count = new Formula.Operand(Value::first);
    return twoLambdas(
        fields,
        numeral,
        "f",
        "x",
        new Formula.Guarded(count, List.of()),
        new Atom.Global(loop()),
        0,
        1,
        2);
  }

  /**
   * The code of a numeral {@code λf. λx. head variables…}, whose closure captures every binder of
   * {@code fields}.
   *
   * @param variables levels: first come the captured ones, then {@code f}, then {@code x}
   */
  Code twoLambdas(
      Site fields,
      Term written,
      String f,
      String x,
      Formula.Guarded numeral,
      Atom head,
      int... variables) {
    Site underF = fields.under(f);
    List<Atom> arguments = new ArrayList<>();
    for (int level : variables) {
      arguments.add(new Atom.Local(level));
    }
    Code inner = lambdaOver(underF, x, written, head, arguments);
    Code outer = lambdaOver(fields, f, written, new Atom.Nested(inner), List.of());
    outer.numeral = numeral;
    // Applied to another numeral, it is a power of that.
    Formula.Operand base = new Formula.Operand(closure -> closure.field(fields.depth()));
    List<Formula.Operand> operands = new ArrayList<>(numeral.operands());
    operands.add(base);
    inner.numeral =
        new Formula.Guarded(
            new Formula.Operation(Formula.Operator.POWER, base, numeral.formula()), operands);
    return outer;
  }

  private Code lambdaOver(Site fields, String name, Term written, Atom head, List<Atom> arguments) {
    int[] levels = new int[fields.depth()];
    Arrays.setAll(levels, level -> level);
    Origin origin =
        new Origin(written, written, fields.depth(), fields.under(name).binders(), fields.owner());
    return Code.of(new Body(origin, Body.Form.LAMBDA, levels, head, arguments), loader);
  }

  /**
   * {@code iterate = λn f x. n x (λp. iterate p f (f x))}; by need, it ends {@code f (iterate p f
   * x)}. Each literal has its own, so that each specializes for its own functions.
   */
  private Definition loop() {
    Definition loop = new Definition(Origin.NUMERAL_LOOP, null);
    Term again = apply(new Reference(loop, null), Variable.of(0), Variable.of(2));
    Term step =
        loader.isLazy()
            ? apply(Variable.of(2), apply(again, Variable.of(1)))
            : apply(again, apply(Variable.of(2), Variable.of(1)));
    Term choice = apply(Variable.of(2), Variable.of(0), new Abstraction("p", step));
    loop.define(new Abstraction("n", new Abstraction("f", new Abstraction("x", choice))));
    loop.markRecursive();
    return loop;
  }

  /** {@code λz. λs. s p}, where {@code p} is the predecessor. */
  private Code countdown() {
    if (countdown == null) {
      Term body = new Abstraction("s", apply(Variable.of(0), Variable.of(2)));
      Code successor =
          lowering.codeOf(
              new Abstraction("p", new Abstraction("z", body)), Encodings.TRUE, Origin.COUNT);
      Body plain = requireNonNull(successor.body().innerLambda()).body();
      countdown =
          Code.of(
              new Body(plain.origin(), Body.Form.COUNTDOWN, new int[] {0}, plain.head(), List.of()),
              loader);
    }
    return countdown;
  }
}
