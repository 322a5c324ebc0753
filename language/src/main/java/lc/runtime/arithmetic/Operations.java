package lc.runtime.arithmetic;

import static java.util.Objects.requireNonNull;

import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Primitives;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic primitives of one loader. {@code succ}, {@code add}, {@code mul} and {@code pow}
 * need none, as they only build a closure, and the comparisons are defined by {@code iszero} and
 * {@code sub}. Each parameter named {@code reducing} is the prelude's function as it is written,
 * which runs if an argument is no numeral.
 */
public final class Operations {
  /** Two lazy numerals are compared in rounds, for about as many steps as reduction would take. */
  private static final int STEPS_PER_APPLICATION = 8;

  private static final int FREE_STEPS = 10_000;

  private final Results results;
  private final Code measure;
  private final Code compare;

  public Operations(Results results) {
    this.results = results;
    this.measure = Primitives.applicationOf(primitive("measure", null, 0, this::measure));
    this.compare =
        Primitives.applicationOf(
            primitive("compare", null, 0, (it, m, n) -> compare(it, m, n, it.leastDemand())));
  }

  /**
   * A thunk that finds the number of an evaluated value, and gives it as a literal. By need it may
   * stop counting at {@code enough}. If arithmetic cannot tell the number, the thunk gives the
   * value itself.
   */
  public Value measuring(Value value, Natural enough) {
    return new Value(measure, value, results.backend().primitives().holding(enough), null);
  }

  /**
   * A thunk for a value whose payload is the {@link Boolean} that says whether two numerals are
   * equal. If arithmetic cannot tell, it gives the left one, and no longer takes both for numerals.
   */
  public Value comparing(Value left, Value right) {
    return new Value(compare, left, right, null);
  }

  public Value isZero(Value reducing) {
    return primitive(
        "iszero",
        reducing,
        1,
        (it, n, _) -> it.ask(n, it.leastDemand(), a -> it.finish(results.truth(a.isZero()))));
  }

  /**
   * The primitive that runs when {@code pred n} is applied. Without it, applying a chain of {@code
   * pred}s would take quadratic time.
   */
  public Value appliedPredecessor(Value reducing) {
    return primitive(
        "pred",
        reducing,
        1,
        (it, n, _) ->
            it.ask(
                n,
                it.leastDemand().plus(Natural.ONE),
                a -> finishIfExact(it, a.with(a.least().minus(Natural.ONE)))));
  }

  public Value subtraction(Value reducing) {
    return primitive(
        "sub",
        reducing,
        2,
        (it, m, n) ->
            it.ask(
                n,
                it.leastDemand(),
                b -> {
                  if (b.least().isHuge() && !it.isLazy()) {
                    throw Natural.tooLarge();
                  } else if (!b.isZero()) {
                    it.finish(results.difference(m, n));
                  }
                }));
  }

  /** For the result of {@link #subtraction}, when that is applied. */
  public Value appliedDifference(Value reducing) {
    return primitive(
        "difference",
        reducing,
        2,
        (it, m, n) ->
            it.ask(results.difference(m, n), it.leastDemand(), a -> finishIfExact(it, a)));
  }

  public Value division(Value reducing) {
    return primitive(
        "divmod",
        reducing,
        2,
        (it, m, n) ->
            it.ask(
                m,
                Natural.HUGE,
                a -> {
                  if (!a.isZero()) {
                    it.ask(n, Natural.HUGE, b -> it.finish(divide(a.exactly(), b.exactly())));
                  }
                }));
  }

  private Value divide(Natural dividend, Natural divisor) {
    Natural quotient = divisor.isZero() ? Natural.ZERO : dividend.dividedBy(divisor);
    return results.pair(
        results.tally(quotient), results.tally(dividend.minus(quotient.times(divisor))));
  }

  private void finishIfExact(Calculation it, Bound bound) {
    if (bound.isExact()) {
      it.finish(results.literal(bound.least()));
    }
  }

  private void measure(Calculation it, Value value, Value enough) {
    Natural demand = it.isLazy() ? requireNonNull(Numbers.known(enough)) : Natural.HUGE;
    it.ask(
        value,
        demand,
        a -> it.finish(results.literal(a.least().isHuge() ? a.exactly() : a.least())));
  }

  /**
   * Compares two numerals a little at a time. Reduction would stop at the first difference, so the
   * longer one must not be evaluated past the end of the shorter: the rest of it may never finish.
   */
  private void compare(Calculation it, Value left, Value right, Natural demand) {
    it.ask(left, demand, a -> it.ask(right, demand, b -> endRound(it, left, a, right, b)));
  }

  /** {@code a} and {@code b} are what has been seen of {@code left} and {@code right} so far. */
  private void endRound(Calculation it, Value left, Bound a, Value right, Bound b) {
    boolean isLeftLower = a.least().compareTo(b.least()) <= 0;
    Bound lower = isLeftLower ? a : b;
    Bound higher = isLeftLower ? b : a;
    if (higher.least().isHuge() && !lower.least().isSmall()) {
      throw Natural.tooLarge();
    }
    boolean areLevel = a.least().equals(b.least());
    Natural spent = Natural.of(Math.max(0, it.steps() - FREE_STEPS) / STEPS_PER_APPLICATION);
    if (areLevel ? a.isExact() && b.isExact() : lower.isExact()) {
      it.finish(results.backend().primitives().holding(areLevel));
    } else if (spent.compareTo(lower.least()) <= 0) {
      compare(it, left, right, (higher.isExact() ? higher : lower).least().plus(Natural.ONE));
    } else {
      Numbers.giveUpOn((a.isExact() ? right : left).forced());
    }
  }

  private Value primitive(
      String name, @Nullable Value reducing, int parameterCount, Primitive.Rule rule) {
    return Code.primitive(
        new Primitive(name, rule, results, reducing, parameterCount), results.backend());
  }
}
