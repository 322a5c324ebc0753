package lc.readback;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import lc.runtime.arithmetic.Numbers;
import lc.runtime.arithmetic.Shortcuts;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Origin;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Runner;
import lc.runtime.values.Count;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Numeral;
import lc.term.Substitution;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.Remedy;

/**
 * The terms of the values that numerals run as. Unlike other closures, these are not their source
 * with its captures put in.
 */
public final class NumeralTerms {
  private static final int BYTES_PER_ROUND = 5 * Term.BYTES;

  private final long maxRounds;
  private final Runner runner;
  private final IdentityHashMap<Value, Value> unrolled = new IdentityHashMap<>(2);

  NumeralTerms(long maxRounds, Runner runner) {
    this.maxRounds = maxRounds;
    this.runner = runner;
  }

  /**
   * Whether a value that has a body is a shortcut, a λ of a counted numeral, or the rest of its
   * loop.
   */
  public static boolean covers(Value value) {
    return Shortcuts.isShortcut(value) || isCounted(Code.of(value)) || isRestOfLoop(Code.of(value));
  }

  /** It captures its count, and then its function. */
  private static boolean isCounted(Code code) {
    return code.size() > 0 && code.body().origin().source() instanceof Numeral;
  }

  /** The fields of this thunk are f, x and a count. */
  private static boolean isRestOfLoop(Code code) {
    return code.isThunk() && code.body().origin().owner().equals(Origin.NUMERAL_LOOP);
  }

  /** The values whose terms {@link #written} needs. */
  List<Value> partsOf(Value value) {
    if (Shortcuts.isShortcut(value)) {
      return List.of(unrolled.computeIfAbsent(value, this::unroll));
    } else if (isRestOfLoop(Code.of(value))) {
      return List.of(value.first(), value.second());
    }
    return value.info().size() == 1 ? List.of() : List.of(value.second());
  }

  /** The term that a textbook would have reached. */
  Term written(Value value, Function<Value, Term> termOf) {
    Budget budget = runner.budget();
    if (Shortcuts.isShortcut(value)) {
      return termOf.apply(requireNonNull(unrolled.get(value)));
    } else if (isRestOfLoop(Code.of(value))) {
      long left = value.third().payload() instanceof Count count ? count.number() : 0;
      return Substitution.beta(
          Numeral.of(left).iterate(termOf.apply(value.first()), budget),
          termOf.apply(value.second()),
          budget);
    }
    // Only a literal knows digits that are too many for a count.
    Numeral literal = (Numeral) Code.of(value).body().origin().source();
    long count = Count.numberIn(value.first());
    Numeral numeral = count == literal.count() ? literal : Numeral.of(count);
    if (value.info().size() > 1) {
      return numeral.iterate(termOf.apply(value.second()), budget);
    }
    return value.payload() instanceof Natural large ? large.toNumeral() : numeral;
  }

  /**
   * A closure as its numeral applied to what it has been given, with no loop run or written out.
   */
  public static Term folded(Value value, Function<Value, Term> termOf, Budget budget) {
    if (!Shortcuts.isShortcut(value)) {
      Term numeral = Numeral.of(Count.numberIn(value.first()));
      return value.info().size() == 1
          ? numeral
          : new Application(numeral, termOf.apply(value.second()));
    }
    Term counter = termOf.apply(value.first());
    Term rest = termOf.apply(value.second());
    Term loop =
        rest instanceof Abstraction function ? Substitution.beta(function, counter, budget) : rest;
    return value.info().size() == 2 ? loop : new Application(loop, termOf.apply(value.third()));
  }

  /** Runs the loop that a shortcut has skipped. It is known to end, and to have no effects. */
  private Value unroll(Value shortcut) {
    Natural count = Numbers.known(shortcut.first());
    long rounds = count == null || !count.isSmall() ? Long.MAX_VALUE : count.small();
    boolean isCut = rounds > maxRounds && !Shortcuts.hidesBinders(shortcut);
    Code code = Code.of(shortcut);
    if (!code.isLazy()
        && !runner.budget().hasRoomFor(isCut ? maxRounds : rounds, BYTES_PER_ROUND)) {
      throw LcException.limit("the result is too large to write out as a term", null)
          .withHint("if it is a numeral, ", Remedy.DIGITS);
    }
    Value counter =
        isCut ? ((Loader) code.backend()).numeral(Natural.of(maxRounds)) : shortcut.first();
    return runner.run(machine -> machine.force(Shortcuts.loopOf(shortcut, counter)));
  }
}
