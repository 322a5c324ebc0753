package lc.playground;

import java.util.ArrayList;
import java.util.List;
import lc.analysis.Analysis;
import lc.analysis.Problem;
import lc.analysis.ProofReview;
import lc.analysis.Synopsis;
import lc.syntax.linker.FileAccess;
import lc.syntax.parser.NameIndex;
import lc.syntax.parser.Syntax;
import lc.term.Definition;
import lc.term.limits.Budget;
import lc.term.source.SourceFile;

/** What the editor shows while a text is being typed. */
final class Editing {

  private final Analysis analysis;

  Editing(SourceFile file, Syntax syntax) {
    this.analysis = new Analysis(file, syntax, FileAccess.NONE, new PageMemory().budget());
  }

  Reply check() {
    ProofReview review = new ProofReview(analysis, PageMemory.forProofs());
    List<Reply> problems = new ArrayList<>();
    for (List<Problem> found : List.of(analysis.problems(), review.problems())) {
      for (Problem problem : found) {
        problems.add(
            new Reply()
                .at(problem.place())
                .with("severity", problem.isError() ? "error" : "warning")
                .with("message", problem.text(Message::wordsFor)));
      }
    }
    List<Reply> verdicts = new ArrayList<>();
    for (ProofReview.Finding finding : review.findings()) {
      verdicts.add(
          new Reply().at(finding.place()).with("verdict", finding.verdict().kind().toString()));
    }
    return new Reply().with("problems", problems).with("verdicts", verdicts);
  }

  Reply namesAt(int offset) {
    return new Reply()
        .with("variables", analysis.variablesAt(offset))
        .with("definitions", List.copyOf(analysis.visible().keySet()));
  }

  /** Every definition that the text can use, its own first. */
  Reply definitions() {
    List<Reply> own = new ArrayList<>();
    List<Reply> others = new ArrayList<>();
    for (Definition definition : analysis.visible().values()) {
      Synopsis synopsis = Synopsis.of(definition, new PageMemory().budget());
      (analysis.definitions().contains(definition) ? own : others)
          .add(
              new Reply()
                  .with("name", definition.name())
                  .with("source", synopsis.source())
                  .with("type", synopsis.type()));
    }
    return new Reply().with("own", own).with("prelude", others);
  }

  Reply synopsisAt(int offset) {
    NameIndex.Mention mention = analysis.mentionAt(offset);
    Definition definition = mention == null ? null : analysis.definitionOf(mention);
    if (definition == null) {
      return new Reply();
    }
    Budget budget = new PageMemory().budget();
    Synopsis synopsis = Synopsis.of(definition, budget);
    return new Reply()
        .with("source", synopsis.source())
        .with("value", Synopsis.readingOf(definition, analysis, budget))
        .with("type", synopsis.type());
  }
}
