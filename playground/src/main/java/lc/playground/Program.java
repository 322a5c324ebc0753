package lc.playground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lc.analysis.Analysis;
import lc.analysis.Problem;
import lc.analysis.ProofReview;
import lc.reasoning.proof.Verdict;
import lc.settings.Settings;
import lc.syntax.linker.FileAccess;
import lc.syntax.linker.LinkedSource;
import lc.syntax.linker.Linker;
import lc.syntax.linker.Namespace;
import lc.syntax.notation.TextSink;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Parser;
import lc.syntax.parser.ProofFile;
import lc.syntax.parser.Statement;
import lc.syntax.parser.Syntax;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** A text that is ready to run. As in the launcher, that is all before its first error. */
final class Program {
  private static final int MAX_SHOWN_SOURCE = 200;

  final Namespace names = new Namespace(true);

  /** What has a row among the results: the statements that run, or else each proof's first term. */
  final List<Statement> actions = new ArrayList<>();

  private final List<Message> warnings = new ArrayList<>();
  private final List<Message> errors = new ArrayList<>();
  private final Evaluation evaluation;
  private @Nullable Analysis proofs;
  private @Nullable ProofReview review;

  Program(SourceFile file, Syntax syntax) {
    Budget budget = new PageMemory().budget();
    try {
      ParsedSource parsed = Parser.parse(file, syntax, budget);
      if (parsed.holdsProofs()) {
        takeProofs(new Analysis(file, syntax, FileAccess.NONE, budget));
      } else {
        LinkedSource linked = new Linker(FileAccess.NONE, false, budget).link(parsed, names);
        names.adopt(linked);
        actions.addAll(linked.actions());
        linked.warnings().forEach(warning -> warnings.add(new Message(warning, "warning")));
        linked.orThrow();
      }
    } catch (LcException e) {
      errors.add(Message.of(e));
    }
    evaluation = new Evaluation(names);
  }

  private void takeProofs(Analysis analysis) {
    for (Problem problem : analysis.problems()) {
      (problem.isError() ? errors : warnings)
          .add(new Message(problem.diagnostic(), problem.isError() ? "error" : "warning"));
    }
    if (errors.isEmpty()) {
      proofs = analysis;
      for (ProofFile.Proof proof : analysis.proofs()) {
        Term start = requireNonNull(analysis.proofScope()).fold(proof.start());
        actions.add(new Statement.Evaluate(start, proof.nameSpan()));
      }
    }
  }

  Reply outline() {
    List<Reply> rows = new ArrayList<>();
    for (Statement action : actions) {
      String source =
          TextSink.excerpt(MAX_SHOWN_SOURCE, out -> out.write(action.span().text())).text();
      rows.add(
          new Reply().with("source", source).with("isTerm", action instanceof Statement.Evaluate));
    }
    return new Reply()
        .with("statements", rows)
        .with("warnings", warnings.stream().map(Message::reply).toList())
        .with("errors", errors.stream().map(Message::reply).toList());
  }

  Reply termOf(int index) {
    return evaluation.termOf(actions.get(index));
  }

  Reply stepsOf(int index, Settings settings) {
    return evaluation.stepsOf(actions.get(index), settings);
  }

  Reply outcomeOf(int index, Settings settings) {
    Statement action = actions.get(index);
    if (proofs == null) {
      return evaluation.outcomeOf(action, settings);
    } else if (review == null) {
      review = new ProofReview(proofs, PageMemory.forProofs());
    }
    for (ProofReview.Finding finding : review.findings()) {
      if (finding.place().start() == action.span().start()) {
        Diagnostic problem = finding.verdict().problem();
        return new Reply()
            .with("verdict", finding.verdict().kind().toString())
            .with("error", problem == null ? null : new Message(problem, "error").reply());
      }
    }
    return new Reply()
        .with("verdict", Verdict.Kind.UNDECIDED.toString())
        .with("error", new Message(review.problems().getLast().diagnostic(), "error").reply());
  }
}
