package lc.playground;

import java.util.ArrayList;
import java.util.List;
import lc.limits.Limits;
import lc.linker.EndlessRecursion;
import lc.linker.Namespace;
import lc.notation.Format;
import lc.notation.Printer;
import lc.notation.TextSink;
import lc.reading.Glossary;
import lc.report.Console;
import lc.report.Excerpts;
import lc.report.Stepping;
import lc.settings.Settings;
import lc.source.LcException;
import lc.stepper.Stepper;
import lc.syntax.Statement;
import lc.term.Encodings;
import lc.term.Expansion;
import lc.term.FixedPoints;
import lc.term.Numeral;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.Terms;
import lc.types.Inference;
import org.jspecify.annotations.Nullable;

/** Runs one statement to its end on the stepper, and finds out what its result is. */
final class Evaluation {
  private static final int MAX_STEPS = 1_000_000;
  private static final int MAX_RESULT_LENGTH = 100_000;
  private static final int MAX_TYPE_LENGTH = 2000;

  private final Settings settings;
  private final Namespace names;
  private final Budget budget = new Budget();
  private final Limits limits = budget.limits();
  private final Stepping stepping;
  private final Reply reply = new Reply();

  Evaluation(Settings settings, Namespace names) {
    this.settings = settings;
    this.names = names;
    settings.maxSteps = MAX_STEPS;
    stepping = new Stepping(settings, limits, Console.SILENT, () -> {});
  }

  Reply of(Statement action) {
    try {
      if (action instanceof Statement.Compare comparison) {
        compare(comparison);
      } else {
        evaluate(action.terms().getFirst());
      }
    } catch (LcException e) {
      reply.with("error", explained(e, action).at(action.span()).diagnostic().render("error"));
    }
    return reply.with("steps", (int) stepping.steps());
  }

  private void compare(Statement.Compare comparison) {
    Term left = Expansion.of(stepping.reduceForComparison(comparison.left()), limits);
    Term right = Expansion.of(stepping.reduceForComparison(comparison.right()), limits);
    boolean areEqual = Terms.alphaEqual(left, right, limits);
    if (comparison.asserted() && !areEqual) {
      throw Excerpts.failedAssertion(
          Excerpts.reading(left, comparison.left(), glossary(), settings, limits),
          Excerpts.reading(right, comparison.right(), glossary(), settings, limits));
    }
    reply.with("result", Boolean.toString(areEqual));
  }

  private void evaluate(Term term) {
    addType(term);
    Term result = stepping.reduce(term, settings.strategy, settings.normalize, false);
    budget.renew();
    Term normal = result.isNormal() || result instanceof Numeral ? result : quickNormalForm(result);
    Term shown = Expansion.abridged(result, MAX_RESULT_LENGTH, limits);
    Printer printer = new Printer(Format.TERM, false, limits);
    TextSink.Excerpt text = TextSink.excerpt(MAX_RESULT_LENGTH, out -> printer.write(shown, out));
    reply
        .with("result", text.text())
        .with("note", text.isWhole() ? null : "cut short at 100,000 characters; " + Budget.USE_LC)
        .with(
            "reading",
            normal == null ? null : Excerpts.remark(normal, term, glossary(), false, limits));
  }

  private Glossary glossary() {
    return new Glossary(names.visible());
  }

  private void addType(Term term) {
    try {
      String type = Inference.typeOf(term, false, limits.forSideTask(Excerpts.TIME));
      reply.with("type", TextSink.excerpt(MAX_TYPE_LENGTH, out -> out.write(type)).text());
    } catch (LcException e) {
      boolean hasNone = e.kind() == LcException.Kind.PROGRAM;
      reply.with("whyUntyped", hasNone ? e.getMessage() : "the type is too large to write");
    }
    budget.renew();
  }

  private @Nullable Term quickNormalForm(Term term) {
    try {
      return Stepper.normalForm(term, MAX_STEPS, Budget.ofTime(Excerpts.TIME));
    } catch (LcException e) {
      return null;
    }
  }

  /** At a limit by value, the text often shows the cause. */
  private LcException explained(LcException error, Statement action) {
    if (error.kind() == LcException.Kind.PROGRAM || settings.strategy != Strategy.VALUE) {
      return Budget.reworded(error);
    }
    List<LcException> endless = new ArrayList<>();
    EndlessRecursion finder =
        new EndlessRecursion(
            "choose normal order",
            found -> {
              endless.add(found);
              return Encodings.TRUE;
            });
    action.terms().forEach(finder::examine);
    if (!endless.isEmpty()) {
      return endless.getFirst();
    }
    return action.terms().stream().anyMatch(FixedPoints::occursIn)
        ? error.withHint(FixedPoints.hintForY("choose normal order"))
        : Budget.reworded(error);
  }
}
