package lc.runtime.arithmetic;

import java.util.function.Consumer;
import lc.runtime.firsttier.Formula;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;

/**
 * Works out the formula of one closure. By need, reduction looks at a numeral only as far as its
 * user does, so {@code iszero (succ loop)} is false. Each rule is therefore told how many
 * applications are demanded, and demands of its operands just what reduction would, in that order.
 */
abstract class Strictness {
  private static final Natural ALL = Natural.HUGE;

  final Calculation it;

  /** The closure, or at first perhaps a thunk of it. */
  Value closure;

  Strictness(Calculation it, Value closure) {
    this.it = it;
    this.closure = closure;
  }

  void find(Formula formula, Natural demand, Consumer<Bound> next) {
    if (formula instanceof Formula.Constant(Natural number)) {
      next.accept(it.bound(number, true));
    } else if (formula instanceof Formula.Operand operand) {
      it.ask(operand.fetch().apply(closure), demand, next);
    } else if (demand.isZero()) {
      next.accept(Bound.UNSEEN);
    } else if (formula
        instanceof Formula.Operation(Formula.Operator operator, Formula m, Formula n)) {
      switch (operator) {
        case SUM -> find(m, demand, a -> add(a, n, demand, next));
        case DIFFERENCE -> find(n, ALL, b -> subtract(m, b, demand, next));
        case PRODUCT -> find(m, it.leastDemand(), a -> multiply(m, a, n, demand, next));
        case POWER -> find(n, it.leastDemand(), b -> raise(m, n, b, demand, next));
      }
    }
  }

  private void add(Bound a, Formula n, Natural demand, Consumer<Bound> next) {
    if (a.isExact()) {
      find(
          n,
          demand.minus(a.least()),
          b -> next.accept(it.bound(a.least().plus(b.least()), b.isExact())));
    } else {
      next.accept(a);
    }
  }

  private void subtract(Formula m, Bound b, Natural demand, Consumer<Bound> next) {
    if (!b.isExact()) {
      next.accept(Bound.UNSEEN);
      return;
    }
    find(
        m,
        demand.plus(it.bound(b.least(), b.isKnown()).least()),
        a -> {
          Bound known = it.bound(a.least(), a.isKnown());
          next.accept(it.bound(known.least().minus(b.least()), known.isExact()));
        });
  }

  /** {@code start} is what has been seen of {@code m} so far. */
  private void multiply(Formula m, Bound start, Formula n, Natural demand, Consumer<Bound> next) {
    if (start.least().isZero()) {
      next.accept(start);
      return;
    }
    find(
        n,
        demand,
        b -> {
          if (b.isExact()) {
            findMore(
                m,
                start,
                demand.inRoundsOf(b.least()),
                a -> next.accept(it.bound(a.least().times(b.least()), a.isExact())));
          } else {
            next.accept(b);
          }
        });
  }

  /** {@code start} is what has been seen of the exponent {@code n} so far. */
  private void raise(Formula m, Formula n, Bound start, Natural demand, Consumer<Bound> next) {
    if (start.least().isZero()) {
      next.accept(start.isExact() ? it.bound(Natural.ONE, true) : start);
      return;
    }
    find(
        m,
        it.leastDemand(),
        base -> {
          if (base.least().isZero()) {
            next.accept(base);
          } else {
            findMore(n, start, ALL, b -> raiseTo(m, base, b, demand, next));
          }
        });
  }

  private void raiseTo(Formula m, Bound base, Bound b, Natural demand, Consumer<Bound> next) {
    if (b.isExact()) {
      findMore(
          m,
          base,
          demand,
          a -> next.accept(a.isExact() ? it.bound(a.least().toThe(b.least()), true) : a));
    } else {
      next.accept(Bound.UNSEEN);
    }
  }

  private void findMore(Formula formula, Bound seen, Natural demand, Consumer<Bound> next) {
    if (seen.reaches(demand)) {
      next.accept(seen);
    } else {
      find(formula, demand, next);
    }
  }
}
