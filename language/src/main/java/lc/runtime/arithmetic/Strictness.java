package lc.runtime.arithmetic;

import java.util.function.Consumer;
import lc.runtime.firsttier.NumeralForm;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;

/**
 * The number of each form of closure, from those of its fields. By need, reduction looks at a
 * numeral only as far as its user does, so {@code iszero (succ loop)} is false. Each rule is
 * therefore told how many applications are demanded, and demands of the fields exactly what
 * reducing the prelude's definition would.
 */
final class Strictness {
  private Strictness() {}

  /** Has the calculation find the closure's number, or else that it is at least {@code demand}. */
  static void expand(Calculation it, NumeralForm form, Value closure, Natural demand) {
    Value m = closure.first();
    Value n = closure.second();
    switch (form) {
      case SUCC ->
          it.ask(m, demand.minus(Natural.ONE), a -> it.give(a.with(a.least().plus(Natural.ONE))));
      case PRED ->
          it.ask(m, demand.plus(Natural.ONE), a -> it.give(a.with(a.least().minus(Natural.ONE))));
      case ADD -> add(it, m, n, demand);
      case SUB -> subtract(it, m, n, demand);
      case MUL -> multiply(it, m, n, demand);
      case POW -> raise(it, m, n, demand);
      case LITERAL -> throw new IllegalStateException("a literal's number is known");
    }
  }

  private static void add(Calculation it, Value m, Value n, Natural demand) {
    it.ask(
        m,
        demand,
        a -> {
          if (a.isExact()) {
            it.ask(n, demand.minus(a.least()), b -> it.give(b.with(a.least().plus(b.least()))));
          } else {
            it.give(a);
          }
        });
  }

  private static void subtract(Calculation it, Value m, Value n, Natural demand) {
    it.ask(
        n,
        Natural.HUGE,
        b ->
            it.ask(
                m,
                demand.plus(b.exactly()),
                a -> {
                  if (a.least().isHuge() && !b.least().isSmall()) {
                    throw Natural.tooLarge();
                  }
                  it.give(a.with(a.least().minus(b.least())));
                }));
  }

  private static void multiply(Calculation it, Value m, Value n, Natural demand) {
    it.ask(
        m,
        it.leastDemand(),
        start -> {
          if (start.isZero() && it.isLazy()) {
            it.give(start);
          } else {
            it.ask(n, demand, b -> multiplyBy(it, m, start, b, demand));
          }
        });
  }

  /** {@code start} is what has been seen of {@code m} so far. */
  private static void multiplyBy(
      Calculation it, Value m, Bound start, Bound factor, Natural demand) {
    if (start.isZero() || !factor.isExact()) {
      it.give(start.isZero() ? start : factor);
      return;
    }
    Natural rounds =
        factor.isZero() || demand.isHuge()
            ? Natural.HUGE
            : demand.minus(Natural.ONE).dividedBy(factor.least()).plus(Natural.ONE);
    askFurther(
        it,
        m,
        start,
        rounds,
        a -> it.give(factor.isZero() ? factor : a.with(a.least().times(factor.least()))));
  }

  private static void raise(Calculation it, Value m, Value n, Natural demand) {
    it.ask(
        n,
        it.leastDemand(),
        exponent -> {
          if (exponent.isZero() && it.isLazy()) {
            it.give(Bound.of(Natural.ONE));
          } else {
            it.ask(m, it.leastDemand(), base -> raiseFrom(it, m, base, n, exponent, demand));
          }
        });
  }

  /** {@code base} and {@code exponent} are what has been seen of {@code m} and {@code n} so far. */
  private static void raiseFrom(
      Calculation it, Value m, Bound base, Value n, Bound exponent, Natural demand) {
    if (exponent.isZero() || base.isZero()) {
      it.give(exponent.isZero() ? Bound.of(Natural.ONE) : base);
      return;
    }
    askFurther(
        it,
        n,
        exponent,
        Natural.HUGE,
        b ->
            askFurther(
                it,
                m,
                base,
                demand,
                a -> it.give(a.isExact() ? Bound.of(a.least().toThe(b.least())) : a)));
  }

  private static void askFurther(
      Calculation it, Value value, Bound seen, Natural demand, Consumer<Bound> next) {
    if (seen.reaches(demand)) {
      next.accept(seen);
    } else {
      it.ask(value, demand, next);
    }
  }
}
