package lc.reasoning.proof;

import java.util.List;
import java.util.function.Supplier;
import lc.reasoning.stepper.Stepper;
import lc.syntax.notation.Printer;
import lc.syntax.notation.TextSink;
import lc.syntax.parser.ProofFile;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.Diagnostic;
import lc.term.source.Hint;
import lc.term.source.LcException;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** Says why a step is wrong, by finding what would make it right. */
final class Explainer {
  private static final int MAX_SHOWN = 300;
  private static final int MAX_STEPS_TO_NORMAL_FORM = 10_000;
  private static final List<String> SINGLE_STEPS = List.of("a", "d", "b", "e", "n", "p");

  private final Relations relations;
  private final Budget budget;
  private final ProofFile.Step step;
  private final Term from;
  private final Term to;
  private final String heading;

  /** Creates an explainer for a step after the term {@code before}. */
  Explainer(Relations relations, ProofFile.Step step, Term before, Term after, String heading) {
    this.relations = relations;
    this.budget = relations.budget();
    this.step = step;
    this.from = step.isReversed() ? after : before;
    this.to = step.isReversed() ? before : after;
    this.heading = heading;
  }

  Diagnostic explain() {
    List<Supplier<@Nullable Diagnostic>> guesses =
        List.of(
            this::capture,
            this::foldedName,
            this::otherOperator,
            this::renaming,
            this::twoSteps,
            this::notNormal,
            this::manySteps,
            this::nearestResult);
    for (Supplier<@Nullable Diagnostic> guess : guesses) {
      try {
        Diagnostic found = guess.get();
        if (found != null) {
          return found;
        }
      } catch (LcException searchTooLong) {
        // The search for an explanation reached a limit. The step is still wrong, and gets the
        // general message.
      }
    }
    return at(step.span(), "the one term does not lead to the other", null);
  }

  private boolean isBeta() {
    return List.of("b", "n", "p").contains(step.relation());
  }

  private Iterable<Term> results() {
    return relations.results(step.relation(), from);
  }

  /** The other side, as the operator compares it. */
  private Term target() {
    return List.of("a", "b").contains(step.relation()) ? to : relations.expanded(to);
  }

  private @Nullable Diagnostic capture() {
    for (Term result : isBeta() ? results() : List.<Term>of()) {
      String name = NamedTerms.captured(result, budget);
      if (name != null
          && (NamedTerms.areSame(result, target(), NamedTerms.Likeness.TEXT, budget)
              || Terms.alphaEqual(result, target(), budget))) {
        return at(
            step.span(),
            "it would capture '" + name + "'",
            "first rename the λ that binds '" + name + "', in a step with =a>");
      }
    }
    return null;
  }

  private @Nullable Diagnostic foldedName() {
    if (!step.relation().equals("b") || isAmong(results(), to, false)) {
      return null;
    } else if (isAmong(results(), to, true)) {
      return at(
          step.span(),
          "it also folds or unfolds a definition",
          "do that in a step of its own, with =d>");
    }
    return isAmong(relations.results("b", relations.expanded(from)), to, true)
        ? at(
            step.span(),
            "the redex is hidden in a definition",
            "it needs =d> first, to write the definition out")
        : null;
  }

  private boolean isAmong(Iterable<Term> terms, Term wanted, boolean expands) {
    Term target = expands ? relations.expanded(wanted) : wanted;
    for (Term term : terms) {
      if (Terms.alphaEqual(expands ? relations.expanded(term) : term, target, budget)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Diagnostic otherOperator() {
    Term before = step.isReversed() ? to : from;
    Term after = step.isReversed() ? from : to;
    for (String other : SINGLE_STEPS) {
      boolean isForward = relations.holds(other, before, after, false);
      if (isForward || ("be".contains(other) && relations.holds(other, after, before, false))) {
        String operator = isForward ? "=" + other + ">" : "<" + other + "=";
        return at(step.span(), "it is not a step of this kind", "it is right under " + operator);
      }
    }
    return null;
  }

  private @Nullable Diagnostic renaming() {
    for (Term result : results()) {
      if (Terms.alphaEqual(result, target(), budget)) {
        return differing(
            result,
            NamedTerms.Likeness.BOTH,
            "it also renames a variable",
            "do that in a step of its own, with =a>");
      }
    }
    return null;
  }

  private @Nullable Diagnostic twoSteps() {
    for (Term between : isBeta() ? results() : List.<Term>of()) {
      if (isAmong(relations.results(step.relation(), between), to, true)) {
        return new Diagnostic(
            heading + "it is two steps",
            step.span(),
            List.of("between them is: " + shown(between)),
            new Hint("write both, or use =*>"));
      }
    }
    return null;
  }

  private @Nullable Diagnostic notNormal() {
    return step.relation().equals("~") && !relations.isInForm("s", to)
        ? at(
            ProofChecker.redexIn(to, "s", relations),
            "the term after it is not in normal form",
            "reduce this redex too, or use =*>")
        : null;
  }

  private @Nullable Diagnostic manySteps() {
    Relations brief =
        new Relations(relations.normalForms(), budget.forSideWork(SideWork.OTHER_OPERATOR));
    return !step.relation().equals("*") && brief.holds("*", from, to, true)
        ? at(
            step.span(),
            SINGLE_STEPS.contains(step.relation())
                ? "it takes several steps"
                : "this order does not lead there",
            "it is right under " + (step.isReversed() ? "<*=" : "=*>"))
        : null;
  }

  private @Nullable Diagnostic nearestResult() {
    if (!SINGLE_STEPS.contains(step.relation())) {
      return relations.isInForm("s", to) ? otherNormalForm() : null;
    }
    Term nearest = null;
    int mostAgreed = -1;
    for (Term result : results()) {
      NamedTerms.Difference difference =
          NamedTerms.difference(result, target(), NamedTerms.Likeness.MEANING, budget);
      if (difference != null && difference.agreed() > mostAgreed) {
        nearest = result;
        mostAgreed = difference.agreed();
      }
    }
    return nearest == null
        ? at(step.span(), "there is no redex for it", null)
        : differing(nearest, NamedTerms.Likeness.MEANING, "the terms differ here", null);
  }

  private @Nullable Diagnostic otherNormalForm() {
    Stepper stepper = new Stepper(relations.expanded(from), Strategy.NORMAL, true, budget);
    for (; stepper.findRedex(); stepper.contract()) {
      if (stepper.steps() == MAX_STEPS_TO_NORMAL_FORM) {
        return at(step.span(), "the two terms have different normal forms", null);
      }
    }
    return differing(
        stepper.term(), NamedTerms.Likeness.MEANING, "the normal form differs here", null);
  }

  private Diagnostic differing(
      Term expected, NamedTerms.Likeness likeness, String reason, @Nullable String hint) {
    NamedTerms.Difference difference = NamedTerms.difference(expected, target(), likeness, budget);
    Span whole = to.span();
    Span place = difference == null ? null : difference.place();
    boolean isInStep =
        place != null
            && whole != null
            && whole.start() <= place.start()
            && place.end() <= whole.end();
    return at(isInStep ? place : whole, reason, hint)
        .withNotes(List.of("expected: " + shown(expected)));
  }

  private String shown(Term term) {
    return TextSink.excerpt(MAX_SHOWN, out -> Printer.writeForElsa(term, budget, out)).text();
  }

  private Diagnostic at(@Nullable Span place, String reason, @Nullable String hint) {
    return new Diagnostic(heading + reason, place, hint);
  }
}
