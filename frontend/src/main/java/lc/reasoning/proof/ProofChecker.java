package lc.reasoning.proof;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import lc.syntax.parser.ProofFile;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** Checks the proofs of one file. */
public final class ProofChecker {
  private static final Map<String, String> FORMS =
      Map.of("s", "normal form", "w", "weak normal form", "h", "head normal form");

  private final ProofScope scope;
  private final NormalForms normalForms;
  private final SideWork stepWork;
  private final Budget budget;
  private final Set<String> names = new HashSet<>();

  /**
   * Creates a checker. Each step gets {@code stepWork}, within the run's limits on steps and size.
   */
  public ProofChecker(ProofScope scope, NormalForms normalForms, SideWork stepWork, Budget budget) {
    this.scope = scope;
    this.normalForms = normalForms;
    this.stepWork = stepWork;
    this.budget = budget;
  }

  /** Stops at the first wrong step. */
  public Verdict check(ProofFile.Proof proof) {
    Verdict verdict = checkName(proof);
    for (int i = 0; i < proof.steps().size() && !verdict.isFinal(); i++) {
      verdict = verdict.then(checkStep(proof, i));
    }
    return verdict.problem() == null ? checkEnd(proof) : verdict;
  }

  /** Whether its name is new to this checker. */
  public Verdict checkName(ProofFile.Proof proof) {
    Diagnostic twice =
        new Diagnostic(
            "there are two proofs called '" + proof.name() + "'",
            proof.nameSpan(),
            "give one of them another name");
    return Verdict.of(proof, Verdict.Kind.DUPLICATE, names.add(proof.name()) ? null : twice);
  }

  /** Whether one step follows from the term before it. */
  public Verdict checkStep(ProofFile.Proof proof, int index) {
    ProofFile.Step step = proof.steps().get(index);
    Term before = scope.fold(proof.termAfter(index));
    String subject = "in " + proof.name() + ", the step " + step.span().text();
    try {
      Term after = scope.fold(step.term());
      Diagnostic fault = faultOf(step, before, after, subject + " is wrong: ");
      return Verdict.of(proof, Verdict.Kind.WRONG, fault);
    } catch (LcException e) {
      // If it was the whole run's limit or an interrupt, and not this step's bound, this throws and
      // ends all checking.
      budget.check();
      return Verdict.of(
          proof,
          Verdict.Kind.UNDECIDED,
          new Diagnostic(
              subject + " could not be decided within the bounds of a search",
              step.span(),
              "the term may have no normal form; if it has, take smaller steps"));
    }
  }

  /** Whether it ends where it has to. */
  public Verdict checkEnd(ProofFile.Proof proof) {
    Term last = scope.fold(proof.termAfter(proof.steps().size()));
    Relations relations = new Relations(normalForms, budget.untimed());
    return Verdict.of(
        proof,
        Verdict.Kind.UNFINISHED,
        !proof.mustFinish() || relations.isInForm("s", last)
            ? null
            : new Diagnostic(
                proof.name() + " is unfinished: this can be reduced further",
                redexIn(last, "s", relations),
                "go on to the normal form, or write conf for eval"));
  }

  private @Nullable Diagnostic faultOf(
      ProofFile.Step step, Term before, Term after, String heading) {
    Relations relations = boundedRelations();
    boolean mayRename = !step.form().isEmpty();
    if (!relations.holds(
        step.relation(),
        step.isReversed() ? after : before,
        step.isReversed() ? before : after,
        mayRename)) {
      return new Explainer(
              new Relations(normalForms, budget.forSideWork(SideWork.EXPLANATION)),
              step,
              before,
              after,
              heading)
          .explain();
    }
    return relations.isInForm(step.form(), after)
        ? null
        : new Diagnostic(
            heading + "the term is not in " + FORMS.get(step.form()),
            redexIn(after, step.form(), relations),
            "reduce this redex, or leave out :" + step.form());
  }

  private Relations boundedRelations() {
    return new Relations(
        normalForms,
        budget
            .forSideWork(stepWork)
            .allow(Math.min(stepWork.steps(), budget.maxSteps()), budget.maxSize()));
  }

  /** The leftmost redex that keeps a term from a form, or the name that hides it. */
  static @Nullable Span redexIn(Term term, String form, Relations relations) {
    Term part = term;
    while (true) {
      if (part instanceof Abstraction binder) {
        part = binder.body();
      } else if (part instanceof Application call
          && !(relations.expanded(call.function()) instanceof Abstraction)) {
        part = relations.isInForm(form, call.function()) ? call.argument() : call.function();
      } else {
        return part.span();
      }
    }
  }
}
