package lc.session;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.IdentityHashMap;
import java.util.List;
import lc.output.reading.Glossary;
import lc.output.reading.Reading;
import lc.readback.NumeralTerms;
import lc.readback.Reifier;
import lc.runtime.arithmetic.Numbers;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Origin;
import lc.runtime.firsttier.Primitives;
import lc.runtime.lowering.CallLog;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Value;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.term.Application;
import lc.term.Definition;
import lc.term.Free;
import lc.term.Numeral;
import lc.term.Reference;
import lc.term.Substitution;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.Diagnostic;
import lc.term.source.Remedy;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Shows as much of a value as has been evaluated, and evaluates no more. The rest is {@code _}, as
 * in Haskell's Hood. A definition that waits for more arguments is shown applied to those that it
 * has.
 */
final class Observation {
  private static final int MAX_LENGTH = 200;

  /** It stops after so many values, which bounds its recursion too. */
  private static final int MAX_VALUES = 500;

  private static final Term UNEVALUATED = new Free("_", null);
  private static final Term CUT = new Free("…", null);

  private final Evaluator engine;
  private final Glossary glossary;
  private final Settings settings;
  private final Budget budget;

  /** The definitions, by each of their leading λs. */
  private final IdentityHashMap<Term, Definition> functions = new IdentityHashMap<>();

  private final Term source;
  private int valuesLeft;

  /** Creates one for the values that come of this term. */
  Observation(Term source, Evaluator engine, Glossary glossary, Settings settings, Budget budget) {
    this.source = source;
    this.engine = engine;
    this.glossary = glossary;
    this.settings = settings;
    this.budget = budget.untimed();
    for (Definition definition : Terms.dependencies(source)) {
      Terms.parameters(definition.term()).forEach(binder -> functions.put(binder, definition));
    }
  }

  String text(Value value) {
    return textOf(start(value));
  }

  /** A line {@code name arguments… = result} for each call. */
  String linesOf(String name, CallLog log) {
    StringBuilder lines = new StringBuilder();
    for (CallLog.Call call : log.calls()) {
      lines.append(name);
      // As the argument of a function with no name, a term gets a space and any parentheses.
      call.arguments()
          .forEach(
              argument ->
                  lines.append(textOf(new Application(new Free("", null), start(argument)))));
      lines.append(" = ").append(text(call.result())).append('\n');
    }
    if (log.omitted() > 0) {
      lines
          .append("… and ")
          .append(log.omitted())
          .append(log.omitted() == 1 ? " more call\n" : " more calls\n");
    }
    return lines.isEmpty() ? name + " was not called\n" : lines.toString();
  }

  private String textOf(Term term) {
    Budget side = budget.forSideWork(SideWork.EXCERPT);
    return Reading.of(term, source, glossary, true, side)
        .excerpt(MAX_LENGTH, settings.has(Flag.ASCII), side)
        .text();
  }

  /** Where a value's λ was written, as lines for a message; none if it has no place. */
  static List<String> originOf(Value value) {
    Value closure = requireNonNullElse(evaluated(value), value);
    Body body = Code.bodyOf(closure);
    Term written =
        body == null ? null : requireNonNullElse(closure.written(), body.origin().written());
    Span span = written == null || written instanceof Numeral ? null : written.span();
    return span == null
        ? List.of()
        : List.of(
            new Diagnostic("it comes from this λ", span, null)
                .render("note", Remedy.Wording.NONE)
                .stripTrailing()
                .split("\n", -1));
  }

  /** Null for a thunk that has no result. One that was evaluated in tail position is an alias. */
  private static @Nullable Value evaluated(Value value) {
    Value target = Primitives.throughAlias(value);
    return target.isForced() ? target.forced() : null;
  }

  private Term start(Value value) {
    valuesLeft = MAX_VALUES;
    return termOf(value);
  }

  private Term termOf(Value perhapsThunk) {
    Value value = evaluated(perhapsThunk);
    if (value == null || --valuesLeft < 0) {
      return value == null ? UNEVALUATED : CUT;
    }
    Body body = Code.bodyOf(value);
    if (body == null) {
      return value.info().kind() == InfoTable.Kind.STUCK
          ? new Application(termOf(value.first()), termOf(value.second()))
          : Reifier.leaf(value);
    }
    boolean isWrittenOut = value.info().size() == 0 && !Numbers.isLiteral(value);
    Term numeral =
        !isWrittenOut && Numbers.isEvaluatedNumeral(value)
            ? engine.quickNormalForm(value, Code.of(value).isLazy(), budget)
            : null;
    if (numeral != null || value.written() != null) {
      return numeral != null ? numeral : requireNonNull(value.written());
    } else if (NumeralTerms.covers(value)) {
      return NumeralTerms.folded(value, this::termOf, budget);
    }
    Origin origin = body.origin();
    Definition function = functions.get(origin.written());
    // The prelude's pairs and lists are left for the reading to fold.
    if (function != null
        && origin.depth() > 0
        && (!function.isPermanent() || Numbers.mayBeNumeral(value))) {
      Term applied = new Reference(function, null);
      for (int level = 0; level < origin.depth(); level++) {
        applied =
            new Application(
                applied, body.keeps(level) ? termOf(body.valueAt(level, value)) : UNEVALUATED);
      }
      return applied;
    } else if (function != null && !function.isPermanent()) {
      return new Reference(function, null);
    }
    return Substitution.replaceLoose(
        origin.source(),
        budget,
        (index, _) -> termOf(body.valueAt(origin.depth() - 1 - index, value)));
  }
}
