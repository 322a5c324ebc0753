package lc.readback;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import lc.runtime.arithmetic.Numbers;
import lc.runtime.arithmetic.Shortcuts;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Embedded;
import lc.runtime.firsttier.Origin;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Runner;
import lc.runtime.values.Count;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Native;
import lc.runtime.values.Natural;
import lc.runtime.values.Symbol;
import lc.runtime.values.Value;
import lc.term.Application;
import lc.term.Free;
import lc.term.Numeral;
import lc.term.Opaque;
import lc.term.Reference;
import lc.term.Substitution;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.Remedy;

/** Turns a value into a term without reducing it further: its source, with its captures put in. */
public final class Reifier {
  private static final Term CYCLE = new Free("…", null);
  private static final int BYTES_PER_ROUND = 5 * Term.BYTES;

  private final Runner runner;
  private final Budget budget;
  private final long maxRounds;
  private final IdentityHashMap<Value, Term> terms = new IdentityHashMap<>();
  private final IdentityHashMap<Value, Value> unrolled = new IdentityHashMap<>(2);
  private final IdentityHashMap<Code, List<Integer>> looseLevels = new IdentityHashMap<>();

  private Reifier(long maxRounds, Runner runner) {
    this.runner = runner;
    this.maxRounds = maxRounds;
    this.budget = runner.budget();
  }

  /**
   * The term of a value. A recursive function inside it shows as its name. If the value itself is
   * one, it shows as its body.
   */
  public static Term of(Value value, Runner runner) {
    return abridged(value, Long.MAX_VALUE, runner);
  }

  /**
   * For text that is cut short anyway: no result of arithmetic is unrolled more than so many times.
   */
  public static Term abridged(Value value, long maxRounds, Runner runner) {
    Term term = new Reifier(maxRounds, runner).read(value);
    return term instanceof Reference name ? name.definition().term() : term;
  }

  /**
   * The term for a value that has no parts. A parameter whose λ is not in the term, as when a host
   * function is called under that λ, is opaque: no name or index could mean it.
   */
  public static Term leaf(Value value) {
    Embedded embedded = _ -> value;
    if (value.payload() instanceof Symbol symbol) {
      return symbol.free() != null ? symbol.free() : new Opaque(symbol.toString(), embedded);
    } else if (value.payload() instanceof Native function) {
      Embedded noted =
          _ -> {
            function.noteConstant(value);
            return value;
          };
      return new Opaque(function.label(), noted);
    }
    return value.payload() instanceof Count count ? Numeral.of(count.number()) : CYCLE;
  }

  private Term read(Value root) {
    ArrayDeque<Value> todo = new ArrayDeque<>(List.of(root));
    Set<Value> open = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!todo.isEmpty()) {
      budget.poll();
      Value value = todo.getFirst();
      if (terms.containsKey(value)) {
        todo.pop();
      } else if (open.add(value)) {
        for (Value part : partsOf(value)) {
          if (!open.contains(part)) {
            todo.push(part);
          }
        }
      } else {
        terms.put(value, assemble(value));
        open.remove(value);
      }
    }
    return termOf(root);
  }

  private List<Value> partsOf(Value value) {
    if (!(value.info() instanceof Code code)) {
      return List.of(value.forced());
    } else if (code.kind() == InfoTable.Kind.STUCK) {
      return List.of(value.first(), value.second());
    } else if (!code.hasBody() || value.payload() instanceof Count || value.written() != null) {
      return List.of();
    } else if (isCountedNumeral(code)) {
      return code.size() == 1 ? List.of() : List.of(value.second());
    } else if (isRestOfNumeral(code)) {
      return List.of(value.first(), value.second());
    } else if (Shortcuts.isShortcut(value)) {
      return List.of(unrolled.computeIfAbsent(value, this::unrolled));
    }
    List<Value> parts = new ArrayList<>();
    for (int level : looseLevels.computeIfAbsent(code, this::findLooseLevels)) {
      parts.add(code.body().valueAt(level, value));
    }
    return parts;
  }

  private List<Integer> findLooseLevels(Code code) {
    Origin origin = code.body().origin();
    Set<Integer> levels = new HashSet<>();
    Substitution.replaceLoose(
        origin.source(),
        budget,
        (index, _) -> {
          levels.add(origin.depth() - 1 - index);
          return CYCLE;
        });
    return List.copyOf(levels);
  }

  private Term assemble(Value value) {
    if (!(value.info() instanceof Code code)) {
      return termOf(value.forced());
    } else if (code.kind() == InfoTable.Kind.STUCK) {
      return new Application(termOf(value.first()), termOf(value.second()));
    } else if (!code.hasBody() || value.payload() instanceof Count) {
      return leaf(value);
    } else if (value.written() != null) {
      return value.written();
    }
    Origin origin = code.body().origin();
    if (isCountedNumeral(code)) {
      // Only a literal knows digits that are too many for a count.
      Numeral literal = (Numeral) origin.source();
      long count = Count.numberIn(value.first());
      Numeral numeral =
          code.size() == 1 && value.payload() instanceof Natural large
              ? large.toNumeral()
              : count == literal.count() ? literal : Numeral.of(count);
      return code.size() == 1 ? numeral : numeral.iterate(termOf(value.second()), budget);
    } else if (isRestOfNumeral(code)) {
      long left = value.third().payload() instanceof Count count ? count.number() : 0;
      return Substitution.beta(
          Numeral.of(left).iterate(termOf(value.first()), budget), termOf(value.second()), budget);
    } else if (Shortcuts.isShortcut(value)) {
      return termOf(requireNonNull(unrolled.get(value)));
    }
    return Substitution.replaceLoose(
        origin.source(),
        budget,
        (index, _) -> termOf(code.body().valueAt(origin.depth() - 1 - index, value)));
  }

  /** Runs the loop that a shortcut has skipped. It is known to end, and to have no effects. */
  private Value unrolled(Value shortcut) {
    Natural count = Numbers.known(shortcut.first());
    long rounds = count == null || !count.isSmall() ? Long.MAX_VALUE : count.small();
    boolean isCut = rounds > maxRounds && !Shortcuts.hidesBinders(shortcut);
    Code code = Code.of(shortcut);
    if (!code.isLazy() && !budget.hasRoomFor(isCut ? maxRounds : rounds, BYTES_PER_ROUND)) {
      throw LcException.limit("the result is too large to write out as a term", null)
          .withHint("if it is a numeral, ", Remedy.DIGITS);
    }
    Value counter =
        isCut ? ((Loader) code.backend()).numeral(Natural.of(maxRounds)) : shortcut.first();
    return runner.run(machine -> machine.force(Shortcuts.loopOf(shortcut, counter)));
  }

  /** Whether the code is a λ of a numeral that captures its count and then its function. */
  private static boolean isCountedNumeral(Code code) {
    return code.size() > 0 && code.body().origin().source() instanceof Numeral;
  }

  /**
   * Whether the code is the thunk for what a numeral has still to do: its fields are f, x and a
   * count.
   */
  private static boolean isRestOfNumeral(Code code) {
    return code.isThunk() && code.body().origin().owner().equals(Origin.NUMERAL_LOOP);
  }

  /**
   * The term that has been built for a value. It is missing only if the value contains itself,
   * which a lazy one can.
   */
  private Term termOf(Value value) {
    return terms.getOrDefault(value, CYCLE);
  }
}
