package lc.session;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lc.output.reading.Glossary;
import lc.output.reading.Reading;
import lc.output.report.Answer;
import lc.output.report.Excerpts;
import lc.output.report.Report;
import lc.readback.Decoder;
import lc.readback.Quote;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.values.Value;
import lc.settings.DataType;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.settings.StreamUnit;
import lc.syntax.linker.FreeNames;
import lc.syntax.parser.Statement;
import lc.term.Eta;
import lc.term.Size;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import org.jspecify.annotations.Nullable;

/** Finds the readings of results, for {@code --as auto}, for a terminal and for messages. */
record Readings(
    Settings settings, Budget budget, Supplier<Evaluator> engine, Supplier<Glossary> glossary) {
  /** A term that is larger than this is not compiled only to find its reading. */
  private static final int MAX_NODES_TO_COMPILE = 100_000;

  /** All of the reading of a term, which is what {@code source} has come to. */
  String whole(CompiledTerm term, Term source) {
    // A numeral whose digits have been given another meaning is shown with its λs.
    Quote.Numerals numerals =
        glossary.get().definesNumerals() ? Quote.Numerals.WRITTEN : Quote.Numerals.DIGITS;
    Term normal = withEta(engine.get().normalForm(term, settings.maxSize(), numerals), budget);
    return Reading.of(
            normal, source, glossary.get(), settings.decodeAs() == DataType.Plain.NAMED, budget)
        .excerpt(Integer.MAX_VALUE, settings.has(Flag.ASCII), budget)
        .text();
  }

  /** The reading of a term for a message; null if its normal form is not found soon. */
  private @Nullable String brief(Term term) {
    Evaluator evaluator = engine.get().withNames();
    Term normal =
        evaluator.quickNormalForm(
            evaluator.compile(term, settings.isLazy()).start(),
            settings.isLazy(),
            budget.untimed());
    Budget grace = budget.untimed().forSideWork(SideWork.EXCERPT);
    return normal == null
        ? null
        : Excerpts.reading(withEta(normal, grace), term, glossary.get(), settings, grace);
  }

  /** The error for an assertion that is false. The comparison stopped early, so this may too. */
  LcException errorFor(Statement.Compare assertion) {
    String unknown = "(its normal form is very large, or it has none)";
    return LcException.program("assertion failed: the normal forms differ", null)
        .withNotes(
            " left: " + requireNonNullElse(brief(assertion.left()), unknown),
            "right: " + requireNonNullElse(brief(assertion.right()), unknown));
  }

  LcException errorFor(Decoder.WrongShape wrong, Term source) {
    boolean isBatch = settings.has(Flag.KEEP_GOING);
    String reading = isBatch ? null : brief(source);
    List<String> notes =
        new ArrayList<>(reading == null ? List.of() : List.of("the result is: " + reading));
    if (!isBatch) {
      notes.addAll(notesOn(wrong.value(), source, reading == null || wrong.isOfPart()));
    }
    String hint =
        FreeNames.hintForUndefined(
            source, name -> reading == null || reading.contains(name), settings.has(Flag.PRELUDE));
    LcException error = wrong.describe("the result", hint).withNotes(notes);
    return hint == null ? error.withHint("", Remedy.ANY_SHAPE) : error;
  }

  LcException errorForOutput(Decoder.WrongShape wrong, Term program, StreamUnit unit) {
    String hint =
        unit == StreamUnit.BITS
            ? "--io bits wants a list of booleans; for a list of bytes, use --io bytes"
            : "--io bytes wants a list of bytes; for bits, use --io bits";
    if (!Observation.originOf(wrong.value()).isEmpty()) {
      hint += "; if an argument is missing or misplaced, --calls NAME shows what a definition gets";
    }
    return wrong.describe("the output", hint).withNotes(notesOn(wrong.value(), program, true));
  }

  /** What a message says of a value that has the wrong shape. */
  private List<String> notesOn(Value value, Term source, boolean showsValue) {
    List<String> notes = new ArrayList<>();
    if (showsValue) {
      notes.add(
          "it is: "
              + new Observation(source, engine.get(), glossary.get(), settings, budget)
                  .text(value));
    }
    notes.addAll(Observation.originOf(value));
    return notes;
  }

  /** Whether normal order soon finds a result for a term, and that result can be shown as asked. */
  boolean hasNormalForm(Term term) {
    Term normal = quickNormalForm(term, budget.untimed());
    if (normal == null || settings.decodeAs() != null) {
      return normal != null;
    }
    // A numeral that is too large to write out is so under any strategy.
    BigInteger nodes = Size.of(normal, budget.untimed());
    return nodes.bitLength() < Long.SIZE && budget.hasRoomFor(nodes.longValue(), Term.BYTES);
  }

  /** An answer that is a term, as a terminal is to get it. */
  Answer withPreview(Answer answer, Term source) {
    Term result = answer.term();
    if (result == null || answer.preview() != null) {
      return answer;
    }
    boolean isNormal = result.isNormal() || settings.seeksNormalForm();
    return answer.with(
        new Answer.Preview(
            () -> remark(isNormal ? result : quickNormalForm(result, budget), source),
            () -> result));
  }

  /**
   * The same for a value, whose term may be far too large to build though it reads as a few digits.
   */
  Answer withPreview(Value value, Term source) {
    Evaluator evaluator = engine.get();
    Term start = evaluator.reified(value, Report.TERMINAL_LENGTH);
    Supplier<Term> whole = () -> evaluator.reified(value, Long.MAX_VALUE);
    Supplier<@Nullable String> reading =
        () -> {
          Term normal = evaluator.quickNormalForm(value, false, budget);
          // By value, the work under a λ may never end though it is not needed.
          return remark(normal != null ? normal : quickNormalForm(source, budget), source);
        };
    return Answer.of(start).with(new Answer.Preview(reading, whole));
  }

  private @Nullable Term quickNormalForm(Term term, Budget within) {
    return Terms.hasAtMost(MAX_NODES_TO_COMPILE, term)
        ? engine.get().quickNormalForm(term, within)
        : null;
  }

  private @Nullable String remark(@Nullable Term normal, Term source) {
    return normal == null
        ? null
        : Excerpts.remark(normal, source, glossary.get(), settings.has(Flag.ASCII), budget);
  }

  /** η-reduces a normal form if the settings ask for that. No folded numeral has an η-redex. */
  private Term withEta(Term normal, Budget within) {
    return settings.has(Flag.ETA) ? Eta.reduce(normal, within) : normal;
  }
}
