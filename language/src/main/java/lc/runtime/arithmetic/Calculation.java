package lc.runtime.arithmetic;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.function.Consumer;
import lc.runtime.firsttier.Code;
import lc.runtime.values.Continuation;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Machine;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.limits.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * One call of a {@link Primitive}. The prelude's arithmetic builds its usual closures, which form
 * an expression over literals; a calculation works that expression out. Each closure remembers its
 * number. If anything in it is no numeral, the primitive falls back on reduction.
 *
 * <p>It keeps its place on the heap, and lets the Java stack unwind whenever the machine asks.
 */
final class Calculation implements Footprint {
  /**
   * By need a chain may be endless. A longer one than this is left to reduction, which needs less
   * memory.
   */
  private static final int MAX_LAZY_HEIGHT = 1 << 21;

  /** The depth that its frames on the Java stack count for. */
  private static final int CALL_DEPTH = 4;

  /**
   * Carries on with a calculation after the stack has unwound. The first input is ignored, and the
   * second holds the calculation.
   */
  private static final EntryPoint RESUME =
      new EntryPoint() {
        @Override
        public @Nullable Value call(Machine machine, int depth, Value[] inputs) {
          return ((Calculation) requireNonNull(inputs[1].payload())).run(machine, depth);
        }
      };

  private static final Continuation AFTER_FORCING =
      new Continuation() {
        @Override
        public int savedCount() {
          return 1;
        }

        @Override
        public EntryPoint entry() {
          return RESUME;
        }
      };

  /**
   * What waits for a number.
   *
   * @param asked the closure, or the thunk of it, that {@code next} is told about
   */
  private record Frame(Value asked, Consumer<Bound> next, @Nullable Frame below) {}

  private final Primitive primitive;
  private final Value first;
  private final Value second;
  private @Nullable Frame top;
  private int height;
  private long steps;

  /** How much is demanded of the top frame's value; null once {@link #answer} tells. */
  private @Nullable Natural demand;

  private Bound answer = Bound.UNSEEN;
  private @Nullable Value result;

  Calculation(Primitive primitive, Value first, Value second) {
    this.primitive = primitive;
    this.first = first;
    this.second = second;
  }

  boolean isLazy() {
    return primitive.isLazy();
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

  /** Has {@code next} told of a value's number, or else that it is at least {@code wanted}. */
  void ask(Value value, Natural wanted, Consumer<Bound> next) {
    Natural known = value.isForced() ? Numbers.known(value.forced()) : null;
    if (known != null) {
      // Most operands are literals, or have been reckoned before, and need no frame.
      steps++;
      next.accept(Bound.of(known));
    } else {
      top = new Frame(value, next, top);
      height++;
      demand = wanted;
    }
  }

  /** Answers the latest question that is still open. */
  void give(Bound bound) {
    answer = bound;
    demand = null;
  }

  /** Ends the call with an evaluated result. A call that ends without one falls back. */
  void finish(Value value) {
    result = value;
  }

  @Nullable Value run(Machine machine, int depth) {
    for (Frame frame = top; frame != null; frame = top) {
      Natural wanted = demand;
      if (machine.needsAttention(depth)) {
        return suspend(machine);
      } else if (wanted == null) {
        pop(frame);
        // Work on a large number counts as a step for each of its bits.
        BigInteger large = answer.least().big();
        if (large != null && machine.spendSteps(large.bitLength())) {
          return suspend(machine);
        }
      } else if (frame.asked().isForced()) {
        visit(frame.asked().forced(), wanted);
      } else if (wanted.isZero()) {
        give(Bound.UNSEEN);
      } else if (force(frame.asked(), machine, depth + CALL_DEPTH) == null) {
        machine.save(AFTER_FORCING, primitive.holding(this), null);
        return null;
      }
    }
    return result != null ? result : primitive.fallBack(machine, depth + CALL_DEPTH, first, second);
  }

  private @Nullable Value suspend(Machine machine) {
    Value self = primitive.holding(this);
    return machine.suspend(RESUME, new Value[] {self, self});
  }

  private static @Nullable Value force(Value thunk, Machine machine, int depth) {
    return Machine.update(
        Code.procedureFor(thunk, 0, machine).call(machine, depth, thunk), thunk, machine);
  }

  private void visit(Value value, Natural wanted) {
    steps++;
    Natural known = Numbers.known(value);
    if (known != null || wanted.isZero()) {
      give(known != null ? Bound.of(known) : Bound.UNSEEN);
    } else if (Numbers.mayBeNumeral(value) && !(isLazy() && height > MAX_LAZY_HEIGHT)) {
      Strictness.expand(this, requireNonNull(Numbers.formOf(value)), value, wanted);
    } else {
      giveUp();
    }
  }

  private void pop(Frame frame) {
    top = frame.below();
    height--;
    Value asked = frame.asked();
    if ((answer.isExact() || answer.least().isHuge()) && Numbers.known(asked.forced()) == null) {
      asked.forced().remember(answer.least());
      if (isLazy() && answer.isExact() && asked.info().isThunk()) {
        // Replacing the expression by its literal frees the expression's memory. Reduction would
        // not have kept it either.
        asked.update(primitive.numeral(answer.least()));
      }
    }
    frame.next().accept(answer);
  }

  /**
   * Gives up, because something in the expression is no numeral. Each closure that was waiting for
   * it is marked, so that a later calculation need not find that out again.
   */
  private void giveUp() {
    for (Frame frame = top; frame != null; frame = frame.below()) {
      if (Numbers.mayBeNumeral(frame.asked().forced())) {
        Numbers.giveUpOn(frame.asked().forced());
      }
    }
    top = null;
  }

  @Override
  public long ownBytes() {
    return 2L * Value.BYTES * height;
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    action.accept(first);
    action.accept(second);
  }
}
