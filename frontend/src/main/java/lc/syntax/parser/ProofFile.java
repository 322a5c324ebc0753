package lc.syntax.parser;

import java.util.List;
import lc.term.Free;
import lc.term.Term;
import lc.term.source.Diagnostic;
import lc.term.source.Span;

/**
 * What a file in Elsa's language says. Each name that no λ binds is still {@link Free}.
 *
 * @param warnings what lc has read, and Elsa's own parser would not
 */
public record ProofFile(
    List<Statement.Define> definitions, List<Proof> proofs, List<Diagnostic> warnings) {
  /**
   * A chain of steps.
   *
   * @param isWhole false if a syntax error cuts it short
   * @param mustFinish whether it has to end in a normal form: {@code eval}, and not {@code conf}
   */
  public record Proof(
      String name,
      Span nameSpan,
      boolean isWhole,
      boolean mustFinish,
      Term start,
      List<Step> steps) {
    public Term termAfter(int stepCount) {
      return stepCount == 0 ? start : steps.get(stepCount - 1).term();
    }
  }

  /**
   * An operator, and the term that it leads to.
   *
   * @param relation what is between {@code =} and {@code >}, such as {@code b} or {@code n*}
   * @param isReversed whether it is written as {@code <b=} is
   * @param form the normal form that the term must be in: s, w or h; else empty
   */
  public record Step(String relation, boolean isReversed, String form, Span span, Term term) {}
}
