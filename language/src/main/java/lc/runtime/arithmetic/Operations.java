package lc.runtime.arithmetic;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Supplier;
import lc.runtime.arithmetic.Primitive.Fallback;
import lc.runtime.firsttier.Backend;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Primitives;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;

/**
 * The arithmetic primitives of one loader. Most stand in front of a numeral that is about to be
 * applied, and give something that does the same with those arguments, only sooner.
 */
public final class Operations {
  /** Two lazy numerals are compared in rounds, for about as many steps as reduction would take. */
  private static final int STEPS_PER_APPLICATION = 16;

  private static final int FREE_STEPS = 20_000;

  final Backend backend;
  final int maxBits;
  private final Function<Natural, Value> literals;
  private final Code measure;
  private final Code compare;

  /**
   * Creates the primitives; a number of more than {@code maxBits} is too large for them to hold.
   */
  public Operations(Backend backend, int maxBits, Function<Natural, Value> literals) {
    this.backend = backend;
    this.maxBits = maxBits;
    this.literals = literals;
    this.measure = Primitives.applicationOf(primitive("measure", Fallback.FIRST, this::measure));
    this.compare = Primitives.applicationOf(primitive("compare", Fallback.FIRST, this::compare));
  }

  /**
   * A thunk for a value whose payload is the number of an evaluated one. It may stop counting at
   * {@code enough}. If arithmetic cannot tell the number, the thunk gives the value itself.
   */
  public Value measuring(Value value, Natural enough) {
    return new Value(measure, value, backend.primitives().holding(enough), null);
  }

  /**
   * A thunk for a value whose payload is the {@link Boolean} that says whether two numerals have
   * the same normal form. If arithmetic cannot tell, it gives the left one.
   */
  public Value comparing(Value left, Value right) {
    return new Value(compare, left, right, null);
  }

  /** Gives 0 or 1 for a numeral, of which it only matters whether it is 0. */
  public Value sign() {
    return primitive(
        "sign",
        Fallback.FIRST_UNLESS_LARGE,
        (it, n, _) ->
            it.require(
                n,
                Natural.ONE,
                a -> it.finish(literals.apply(a.isZero() ? Natural.ZERO : Natural.ONE))));
  }

  /**
   * Gives the literal for a numeral. Without it, a chain of predecessors takes quadratic time to
   * apply.
   */
  public Value literal() {
    return primitive(
        "literal", Fallback.FIRST_UNLESS_LARGE, (it, n, _) -> finishWithLiteral(it, n));
  }

  /**
   * Takes a numeral and the rest of its loop, and applies {@code wrapper} to their {@link Shortcuts
   * shortcut}, whose code is asked for when it is needed.
   */
  public Value shortcut(Supplier<Code> code, Supplier<Value> wrapper) {
    return primitive(
        "shortcut",
        Fallback.FIRST_UNLESS_LARGE,
        (it, n, rest) ->
            it.require(
                n,
                Natural.ONE,
                a -> {
                  Value counter = a.isKnown() ? literals.apply(a.least()) : n;
                  Value shortcut = new Value(code.get(), counter, rest, null);
                  if (a.isZero()) {
                    it.finish(counter);
                  } else {
                    it.ask(
                        shortcut,
                        Natural.ZERO,
                        _ -> it.finish(backend.primitives().application(wrapper.get(), shortcut)));
                  }
                }));
  }

  /** Takes the fields of a shortcut with this code, and gives a numeral that can be applied. */
  public Value applyShortcut(Supplier<Code> code) {
    return primitive(
        "apply",
        Fallback.SECOND_APPLIED_TO_FIRST,
        (it, n, rest) -> finishWithLiteral(it, new Value(code.get(), n, rest, null)));
  }

  /**
   * Takes a dividend and a divisor, and applies {@code wrapper} to their quotient and remainder.
   */
  public Value division(Supplier<Value> wrapper) {
    return primitive(
        "divide",
        Fallback.FIRST_UNLESS_LARGE,
        (it, m, n) ->
            it.require(
                m,
                Natural.HUGE,
                a -> {
                  if (a.isZero()) {
                    it.finish(literals.apply(Natural.ZERO));
                  } else {
                    it.require(
                        n,
                        Natural.HUGE,
                        b -> it.finish(divide(a.least(), b.least(), wrapper.get())));
                  }
                }));
  }

  private Value divide(Natural dividend, Natural divisor, Value wrapper) {
    if (dividend.isHuge()) {
      throw Natural.tooLarge();
    }
    Natural quotient =
        divisor.isZero() || divisor.isHuge() ? Natural.ZERO : dividend.dividedBy(divisor);
    return backend
        .primitives()
        .application(
            wrapper,
            literals.apply(quotient),
            literals.apply(dividend.minus(quotient.times(divisor))));
  }

  private void finishWithLiteral(Calculation it, Value numeral) {
    it.ask(
        numeral,
        it.leastDemand(),
        a -> {
          if (a.isKnown() && !Numbers.isLiteral(numeral)) {
            it.finish(literals.apply(a.least()));
          }
        });
  }

  private void measure(Calculation it, Value value, Value enough) {
    it.require(
        value,
        requireNonNull(Numbers.known(enough)),
        a -> it.finish(backend.primitives().holding(a.least())));
  }

  /**
   * Reduction compares the λs first, and {@code λf. f} has one too few though it counts as 1. So by
   * need, no numeral is looked at before the other side is known to have both.
   */
  private void compare(Calculation it, Value left, Value right) {
    ifHasLambdas(
        it,
        left,
        backend.isLazy() && !Numbers.isLiteral(right) ? 2 : 0,
        () ->
            ifHasLambdas(
                it,
                right,
                backend.isLazy() && !Numbers.isLiteral(left) ? 2 : 0,
                () -> compareUpTo(it, left, right, Natural.ONE)));
  }

  /** Goes on only if a value has at least so many λs in front. */
  private void ifHasLambdas(Calculation it, Value value, int count, Runnable then) {
    if (count == 0) {
      then.run();
    } else if (Shortcuts.hidesBinders(value)) {
      it.evaluate(
          Shortcuts.loopOf(value, value.first()), plain -> ifHasLambdas(it, plain, count, then));
    } else if (value.info().isLambda() && Code.of(value).body().arity() >= count) {
      then.run();
    } else if (value.info().isLambda()) {
      it.evaluate(
          backend.primitives().application(value, backend.primitives().bound(0)),
          body -> ifHasLambdas(it, body, 1, then));
    }
  }

  /**
   * Compares two numerals a little at a time. Reduction would stop at the first difference, so the
   * longer one must not be evaluated past the end of the shorter: the rest of it may never finish.
   */
  private void compareUpTo(Calculation it, Value left, Value right, Natural demand) {
    it.require(left, demand, a -> it.require(right, demand, b -> endRound(it, left, a, right, b)));
  }

  /** {@code a} and {@code b} are what has been seen of {@code left} and {@code right} so far. */
  private void endRound(Calculation it, Value left, Bound a, Value right, Bound b) {
    boolean isLeftLower = a.least().compareTo(b.least()) <= 0;
    Bound lower = isLeftLower ? a : b;
    Bound higher = isLeftLower ? b : a;
    boolean areLevel = a.least().compareTo(b.least()) == 0;
    Natural spent = Natural.of(Math.max(0, it.steps() - FREE_STEPS) / STEPS_PER_APPLICATION);
    if (lower.least().isHuge()) {
      throw Natural.tooLarge();
    } else if (areLevel ? a.isExact() && b.isExact() : lower.isExact()) {
      int unseen = areLevel && a.least().small() == 1 ? 2 : 0;
      ifHasLambdas(
          it,
          left,
          unseen,
          () ->
              ifHasLambdas(
                  it, right, unseen, () -> it.finish(backend.primitives().holding(areLevel))));
    } else if (spent.compareTo(lower.least()) <= 0) {
      Natural demand = (higher.isKnown() ? higher : lower).least().plus(Natural.ONE);
      it.evaluate(left, _ -> compareUpTo(it, left, right, demand));
    }
  }

  private Value primitive(String name, Fallback fallback, Primitive.Rule rule) {
    return Code.primitive(new Primitive(name, this, fallback, rule), backend);
  }
}
