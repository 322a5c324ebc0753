package lc.output.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lc.reasoning.proof.Verdict;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.LineMap;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** Shows what was found of proofs: to a student as messages, or to a grader as JSON. */
public final class ProofReport {
  private final boolean json;
  private final Console console;
  private int failures;
  private int undecided;
  private int proofs;
  private int unreadableFiles;

  public ProofReport(boolean json, Console console) {
    this.json = json;
    this.console = console;
  }

  public void verdicts(SourceFile file, List<Verdict> verdicts) {
    for (Verdict verdict : verdicts) {
      proofs++;
      undecided += verdict.kind() == Verdict.Kind.UNDECIDED ? 1 : 0;
      failures += verdict.problem() != null && verdict.kind() != Verdict.Kind.UNDECIDED ? 1 : 0;
      show(file, verdict.proof().name(), verdict.kind().toString(), verdict.problem());
    }
    if (!json && verdicts.stream().allMatch(verdict -> verdict.problem() == null)) {
      console.write(
          verdicts.stream()
                  .map(verdict -> verdict.proof().name())
                  .collect(Collectors.joining(", ", "OK ", "."))
                  .replace("OK .", "OK")
              + "\n");
    }
    console.flush();
  }

  /**
   * For a file whose proofs cannot be checked. An error that is not the file's own is thrown on.
   */
  public void unreadable(SourceFile file, LcException error) {
    if (error.kind().exitStatus() != LcException.Kind.PROGRAM.exitStatus()) {
      throw error;
    }
    unreadableFiles++;
    show(file, "", "unreadable", error.diagnostic());
  }

  /** Throws unless all was right. A check that is incomplete says so, whatever else it found. */
  public void finish() {
    String ofAll = " of " + proofs + (proofs == 1 ? " proof" : " proofs");
    if (undecided > 0) {
      throw LcException.limit(
          undecided
              + ofAll
              + " could not be decided"
              + (failures > 0 ? ", and " + failures + " failed" : ""),
          null);
    } else if (failures > 0) {
      throw LcException.program(failures + ofAll + " failed", null);
    } else if (unreadableFiles > 0) {
      throw LcException.program(
          "the proofs of "
              + (unreadableFiles == 1 ? "one file" : unreadableFiles + " files")
              + " could not be checked",
          null);
    }
  }

  private void show(SourceFile file, String name, String verdict, @Nullable Diagnostic problem) {
    if (!json) {
      if (problem != null) {
        console.report(problem.render("error", console.wording()));
      }
      return;
    }
    JsonLine line =
        new JsonLine(console)
            .string("file", file.name())
            .string("name", name)
            .string("verdict", verdict);
    if (problem != null) {
      Span span = problem.span();
      if (span != null) {
        LineMap lines = span.file().lines();
        line.literal("line", lines.line(span.start()))
            .literal("column", lines.column(span.start()));
      }
      line.string(
          "message",
          Stream.concat(Stream.of(problem.message()), problem.notes().stream())
              .collect(Collectors.joining("\n")));
      String hint = problem.hintIn(console.wording());
      if (hint != null) {
        line.string("hint", hint);
      }
    }
    line.end();
  }
}
