package lc.runtime.arithmetic;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Formula;
import lc.runtime.values.Continuation;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Machine;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.limits.Budget;
import lc.term.limits.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * One call of a {@link Primitive}. Closures with formulas form an expression over constants, and a
 * calculation works that out. Each closure remembers its number. If anything in it is no numeral,
 * the work is left to reduction.
 *
 * <p>It keeps its place on the heap, and lets the Java stack unwind whenever the machine asks.
 */
final class Calculation implements Footprint {
  /**
   * By need a chain may be endless, and reduction goes through it in little memory. So the chain is
   * left to reduction once the limit on memory has less than this for each link.
   */
  private static final int BYTES_PER_LINK = 640;

  /** The depth that its frames on the Java stack count for. */
  private static final int CALL_DEPTH = 4;

  /** The payload of a closure that is a numeral, though its number has not been asked for. */
  private static final Object IS_NUMERAL = new Object();

  /** Carries on with the calculation in its second input, after the stack has unwound. */
  private static final Continuation RESUME =
      new Continuation.InJava(
          1,
          EntryPoint.of(
              (machine, depth, inputs) ->
                  ((Calculation) requireNonNull(inputs[1].payload())).run(machine, depth)));

  /** What is done with a value once it is evaluated. */
  interface Step {
    void take(Value value);
  }

  /**
   * The work on one closure: its formula, and then by value its other operands. A chain has
   * millions of these at once, so it is one object.
   */
  private static final class Visit extends Strictness implements Step, Consumer<Bound> {
    private final Natural demand;
    private final Consumer<Bound> then;
    private @Nullable Visit below;
    private @Nullable Bound found;

    Visit(Calculation it, Value value, Natural demand, Consumer<Bound> then) {
      super(it, value);
      this.demand = demand;
      this.then = then;
    }

    @Override
    public void take(Value value) {
      closure = value;
      if (found != null) {
        it.answer(found, demand, then);
      } else if (Numbers.known(value) != null) {
        it.ask(value, demand, then);
      } else if (Numbers.mayBeNumeral(value)
          && (!it.isLazy() || it.budget.hasRoomFor(it.height, BYTES_PER_LINK))) {
        below = it.top;
        it.top = this;
        it.height++;
        find(Numbers.numeralOf(Code.of(value)).formula(), demand, this);
      } else {
        it.giveUp();
      }
    }

    @Override
    public void accept(Bound bound) {
      found = bound;
      verifyFrom(0);
    }

    private void verifyFrom(int start) {
      List<Formula.Operand> operands = Numbers.numeralOf(Code.of(closure)).operands();
      for (int i = start; i < operands.size() && !it.isLazy(); i++) {
        Value operand = operands.get(i).fetch().apply(closure);
        if (!(operand.payload() instanceof Natural) && !Numbers.isLiteral(operand)) {
          int following = i + 1;
          it.ask(operand, Natural.ZERO, _ -> verifyFrom(following));
          return;
        }
      }
      Numbers.remember(closure, requireNonNull(found).isExact() ? found.least() : IS_NUMERAL);
      it.top = below;
      it.height--;
      // The answer is given from the loop, or a chain of them would fill the Java stack.
      it.evaluate(closure, this);
    }
  }

  private final Operations operations;
  private final Budget budget;

  /** The innermost closure whose number is being found, and how many there are. */
  private @Nullable Visit top;

  private int height;

  /** The result if no other is found. */
  private final Value otherwise;

  /** What is evaluated next, for {@link #next} or, if that is null, as the result. */
  private Value awaited;

  private @Nullable Step next;
  private long steps;

  /** Work on a large number counts as a step for each of its bits. */
  private int unpaidBits;

  /** Whether reduction would have to go through a numeral that is too large to hold. */
  private boolean hasMetHuge;

  Calculation(Operations operations, Budget budget, Value otherwise) {
    this.operations = operations;
    this.budget = budget;
    this.otherwise = otherwise;
    this.awaited = otherwise;
  }

  private boolean isLazy() {
    return operations.backend.isLazy();
  }

  /**
   * How much of a numeral must be evaluated to tell it from 0. By need, one application is enough.
   * By value, applying a numeral always runs all of it.
   */
  Natural leastDemand() {
    return isLazy() ? Natural.ONE : Natural.HUGE;
  }

  long steps() {
    return steps;
  }

  /** Makes a bound, with no more bits than arithmetic may hold. */
  Bound bound(Natural least, boolean isExact) {
    if (least.bitLength() <= operations.maxBits) {
      unpaidBits += least.isSmall() ? 0 : least.bitLength();
      return new Bound(least, isExact);
    }
    return new Bound(
        isExact ? Natural.HUGE : Natural.of(1L << Math.min(operations.maxBits, Long.SIZE - 2)),
        isExact);
  }

  void evaluate(Value value, Step then) {
    awaited = value;
    next = then;
  }

  /** Ends the call with this value, once it is evaluated. */
  void finish(Value value) {
    awaited = value;
  }

  /** Like {@link #ask}, but refuses if numbers are so large that the demand cannot be met. */
  void require(Value value, Natural demand, Consumer<Bound> then) {
    ask(
        value,
        isLazy() ? demand : Natural.HUGE,
        bound -> {
          if (!bound.reaches(demand)) {
            throw Natural.tooLarge();
          }
          then.accept(bound);
        });
  }

  /**
   * Has {@code then} told a value's number, or that it is at least {@code demand}, or the most that
   * can be told. With a demand of 0, by value, it only makes sure that the value is a numeral.
   */
  void ask(Value value, Natural demand, Consumer<Bound> then) {
    Natural known = value.isForced() ? Numbers.known(value.forced()) : null;
    if (known != null) {
      answer(bound(known, true), demand, then);
    } else if (demand.isZero() && (isLazy() || value.payload() == IS_NUMERAL)) {
      then.accept(Bound.UNSEEN);
    } else {
      evaluate(value, new Visit(this, value, demand, then));
    }
  }

  private void answer(Bound bound, Natural demand, Consumer<Bound> then) {
    hasMetHuge |= demand.isHuge() && bound.least().isHuge();
    then.accept(bound);
  }

  private void giveUp() {
    if (hasMetHuge) {
      throw Natural.tooLarge();
    }
    // The marks spare a later calculation from finding this out again.
    for (Visit waiting = top; waiting != null; waiting = waiting.below) {
      Numbers.remember(waiting.closure, Numbers.LEFT_TO_REDUCTION);
    }
  }

  @Nullable Value run(Machine machine, int depth) {
    while (true) {
      int cost = 1 + unpaidBits;
      unpaidBits = 0;
      if (machine.spendSteps(cost) || machine.needsAttention(depth)) {
        return machine.suspend(RESUME.entry(), new Value[] {held(), held()});
      }
      Value value =
          awaited.isForced()
              ? awaited.forced()
              : Machine.update(
                  Code.procedureFor(awaited, 0, machine).call(machine, depth + CALL_DEPTH, awaited),
                  awaited,
                  machine);
      Step then = next;
      if (value == null) {
        machine.save(RESUME, held(), null);
        return null;
      } else if (then == null) {
        return value;
      }
      steps++;
      next = null;
      awaited = otherwise;
      then.take(value);
    }
  }

  private Value held() {
    return operations.backend.primitives().holding(this);
  }

  @Override
  public long ownBytes() {
    return 4L * Value.BYTES * height;
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    action.accept(otherwise);
    action.accept(awaited);
  }
}
