package lc.readback;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Embedded;
import lc.runtime.firsttier.Origin;
import lc.runtime.trampoline.Runner;
import lc.runtime.values.Count;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Native;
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

/** Turns a value into a term without reducing it further: its source, with its captures put in. */
public final class Reifier {
  private static final Term CYCLE = new Free("…", null);

  private final Budget budget;
  private final NumeralTerms numerals;
  private final IdentityHashMap<Value, Term> terms = new IdentityHashMap<>();

  private final IdentityHashMap<Code, List<Integer>> looseLevels = new IdentityHashMap<>();

  private Reifier(long maxRounds, Runner runner) {
    this.numerals = new NumeralTerms(maxRounds, runner);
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
    } else if (NumeralTerms.covers(value)) {
      return numerals.partsOf(value);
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
    } else if (NumeralTerms.covers(value)) {
      return numerals.written(value, this::termOf);
    }
    Origin origin = code.body().origin();
    return Substitution.replaceLoose(
        origin.source(),
        budget,
        (index, _) -> termOf(code.body().valueAt(origin.depth() - 1 - index, value)));
  }

  /**
   * The term that has been built for a value. It is missing only if the value contains itself,
   * which a lazy one can.
   */
  private Term termOf(Value value) {
    return terms.getOrDefault(value, CYCLE);
  }
}
