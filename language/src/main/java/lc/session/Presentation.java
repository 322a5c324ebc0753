package lc.session;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lc.output.report.Answer;
import lc.readback.Decoder;
import lc.readback.Quote;
import lc.reasoning.types.Inference;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.values.Value;
import lc.settings.DataType;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.notation.Format;
import lc.syntax.notation.Printer;
import lc.syntax.parser.Statement;
import lc.term.Eta;
import lc.term.Expansion;
import lc.term.Measure;
import lc.term.Size;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.LcException;

/** Makes the answer that the settings ask for of a result: its term, its size or its data. */
record Presentation(
    Settings settings, Budget budget, Supplier<Evaluator> engine, Readings readings) {
  /** The answer for what {@code source} has been reduced to. */
  Answer of(Term reduced, Term source) {
    DataType type = settings.decodeAs();
    if (type != null) {
      return decodeReduced(withEta(reduced), type, source);
    }
    Size.check(reduced, settings.maxSize(), budget);
    Term result = withEta(reduced);
    return settings.measure() == null
        ? Answer.of(result)
        : Answer.of(Size.of(result, settings.measure(), budget).toString());
  }

  Term withEta(Term result) {
    return settings.has(Flag.ETA) ? Eta.reduce(Expansion.of(result, budget), budget) : result;
  }

  /** Runs a term on the engine, no further than its answer needs. */
  Answer ofRunning(CompiledTerm term, Term source) {
    Evaluator evaluator = engine.get();
    boolean isPlain = !settings.has(Flag.ETA);
    if (settings.decodeAs() != null) {
      return decode(term, settings.decodeAs(), source);
    } else if (!settings.seeksNormalForm()) {
      Value value = evaluator.value(term);
      // η and the limit on size need all of the term.
      return settings.showsReading()
              && isPlain
              && settings.measure() == null
              && settings.maxSize() == Settings.UNLIMITED
          ? readings.withPreview(value, source)
          : of(evaluator.reified(value, Long.MAX_VALUE), source);
    } else if (settings.measure() == Measure.SIZE && isPlain) {
      return Answer.of(evaluator.normalSize(term, settings.maxSize()).toString());
    }
    Term normal = evaluator.normalForm(term, settings.maxSize(), Quote.Numerals.WRITTEN);
    // A syntax tree would show which numerals are folded.
    return of(settings.format() == Format.AST ? Expansion.of(normal, budget) : normal, source);
  }

  private Answer decode(CompiledTerm term, DataType type, Term source) {
    try {
      return Answer.of(
          type.isReading() ? readings.whole(term, source) : engine.get().decode(term, type));
    } catch (Decoder.WrongShape wrong) {
      throw readings.errorFor(wrong, source);
    }
  }

  /**
   * Decoding applies a result, which may be any amount of work. Its steps are not a textbook's, and
   * are not counted. Under a limit on steps it gets that many again, and a fixed number besides.
   */
  private Answer decodeReduced(Term result, DataType type, Term source) {
    long maxSteps = budget.maxSteps();
    long counted = budget.steps();
    if (maxSteps < Budget.UNLIMITED) {
      budget.allow(
          maxSteps + Math.min(SideWork.DECODING.steps(), Budget.UNLIMITED - 1 - maxSteps),
          budget.maxSize());
    }
    try {
      return decode(engine.get().compile(result, settings.isLazy()), type, source);
    } catch (LcException e) {
      throw e.kind() == LcException.Kind.STEPS
          ? Budget.stepLimitReached(maxSteps).withNotes("decoding the result took too many")
          : e;
    } finally {
      budget.allow(maxSteps, budget.maxSize()).spendSteps(counted);
    }
  }

  /** A comparison as it was written. */
  Answer unevaluated(Statement.Compare comparison) {
    Printer printer = new Printer(settings.format(), settings.has(Flag.ASCII), budget);
    StringBuilder text = new StringBuilder(comparison.asserted() ? "assert " : "");
    printer.write(comparison.left(), text::append);
    text.append(settings.format().isBlock() ? "\n==\n" : " == ");
    printer.write(comparison.right(), text::append);
    return Answer.of(text.toString()).reachedBy(0, List.of());
  }

  Answer typesOf(Statement action) {
    return Answer.of(
        action.terms().stream()
            .map(term -> Inference.typeOf(term, settings.has(Flag.ASCII), budget))
            .collect(Collectors.joining(" == ")));
  }
}
