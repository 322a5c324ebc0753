package lc.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lc.reasoning.proof.ProofChecker;
import lc.reasoning.proof.ProofScope;
import lc.reasoning.proof.Verdict;
import lc.reasoning.stepper.Stepper;
import lc.syntax.parser.ProofFile;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A verdict on every step of a text's proofs, also after a wrong one. The stepper stands in for the
 * engine, so large arithmetic is left undecided.
 */
public final class ProofReview {

  /** A verdict, and the operator or the proof's name that it belongs beside. */
  public record Finding(Span place, Verdict verdict) {}

  private final List<Finding> findings = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  public ProofReview(Analysis analysis, Budget budget) {
    ProofScope scope = analysis.proofScope();
    if (scope == null) {
      return;
    }
    ProofChecker checker =
        new ProofChecker(
            scope, ProofReview::haveSameNormalForm, SideWork.PROOF_STEP_WHILE_EDITING, budget);
    try {
      for (ProofFile.Proof proof : analysis.proofs()) {
        budget.check();
        if (IntStream.rangeClosed(0, proof.steps().size())
            .noneMatch(count -> Analysis.needsUnread(scope.fold(proof.termAfter(count))))) {
          review(proof, checker);
        }
      }
    } catch (LcException e) {
      problems.add(analysis.unchecked(e));
    }
  }

  private static boolean haveSameNormalForm(Term left, Term right, Budget budget) {
    return Terms.alphaEqual(
        Stepper.normalForm(left, Long.MAX_VALUE, budget),
        Stepper.normalForm(right, Long.MAX_VALUE, budget),
        budget);
  }

  private void review(ProofFile.Proof proof, ProofChecker checker) {
    List<Verdict> verdicts = new ArrayList<>(List.of(checker.checkName(proof)));
    for (int i = 0; i < proof.steps().size(); i++) {
      verdicts.add(pointingToLc(checker.checkStep(proof, i)));
      // An error may have cut the last step's term short as well.
      if (proof.isWhole() || i < proof.steps().size() - 1) {
        findings.add(new Finding(proof.steps().get(i).span(), verdicts.getLast()));
      }
    }
    verdicts.add(checker.checkEnd(proof));
    for (Verdict verdict : verdicts) {
      if (verdict.problem() != null) {
        boolean isError = verdict.kind() != Verdict.Kind.UNDECIDED;
        problems.add(Problem.of(verdict.problem(), isError, proof.nameSpan()));
      }
    }
    if (proof.isWhole()) {
      findings.add(
          new Finding(proof.nameSpan(), verdicts.stream().reduce(Verdict::then).orElseThrow()));
    }
  }

  private static Verdict pointingToLc(Verdict verdict) {
    Diagnostic problem = verdict.problem();
    if (problem == null || verdict.kind() != Verdict.Kind.UNDECIDED) {
      return verdict;
    }
    String hint = "an editor does little work for each step; run lc, which can do far more";
    return new Verdict(
        verdict.proof(), verdict.kind(), new Diagnostic(problem.message(), problem.span(), hint));
  }

  /**
   * The place of the first step or proof that is right here, and wrong in the review of a changed
   * text.
   */
  public @Nullable Span firstBrokenIn(ProofReview changed) {
    for (int i = 0; i < Math.min(findings.size(), changed.findings.size()); i++) {
      Verdict now = changed.findings.get(i).verdict();
      if (findings.get(i).verdict().problem() == null
          && now.problem() != null
          && now.kind() != Verdict.Kind.UNDECIDED) {
        return findings.get(i).place();
      }
    }
    return null;
  }

  public List<Finding> findings() {
    return findings;
  }

  public List<Problem> problems() {
    return problems;
  }
}
