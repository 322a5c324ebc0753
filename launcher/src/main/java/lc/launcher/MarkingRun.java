package lc.launcher;

import java.io.IOException;
import java.util.List;
import lc.output.report.Console;
import lc.output.report.Grade;
import lc.session.Evaluator;
import lc.session.Marking;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.linker.LocalFiles;
import lc.syntax.linker.Namespace;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Parser;
import lc.syntax.parser.Syntax;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.Spelling;

/** A run of {@code lc --test}: marks each file, and prints the grades as they come. */
final class MarkingRun {
  private MarkingRun() {}

  /** Throws unless all pass. */
  static void run(
      String testFile, Invocation call, Evaluator engine, Budget budget, Console console) {
    Settings settings = call.settings;
    for (String name : call.forbidden) {
      Namespace prelude = new Namespace(true);
      if (prelude.find(name) == null) {
        throw LcException.usage(
            "--forbid wants a name of the prelude, not '" + name + "'",
            Spelling.suggest(name, prelude.visible().keySet()));
      }
    }
    Marking marking;
    try {
      ParsedSource tests =
          Parser.parse(new LocalFiles().read(testFile, null), Syntax.LC, budget.untimed());
      marking = new Marking(tests, call.forbidden, new LocalFiles(), settings, budget, engine);
    } catch (IOException e) {
      throw Inputs.unreadable(testFile, e);
    }
    marking.warnings().forEach(console::warn);
    int width = call.files.stream().mapToInt(String::length).max().orElse(0);
    if (!settings.has(Flag.JSON)) {
      Grade.writeHeading(width, console);
    }
    int failed = 0;
    for (String file : call.files) {
      List<Grade> grades = marking.mark(file, read(file, settings.syntax(), budget.untimed()));
      for (Grade grade : grades) {
        if (settings.has(Flag.JSON)) {
          grade.writeJson(console);
        } else {
          grade.writeRow(width, console);
        }
      }
      failed += grades.stream().allMatch(grade -> grade.verdict() == Grade.Verdict.PASS) ? 0 : 1;
    }
    if (failed > 0) {
      throw LcException.program(
          failed
              + " of "
              + call.files.size()
              + (call.files.size() == 1 ? " file" : " files")
              + " did not pass all tests",
          null);
    }
  }

  /** A file that cannot be read gets its grades like any other. */
  private static ParsedSource read(String file, Syntax syntax, Budget budget) {
    try {
      return Parser.pastErrors(new LocalFiles().read(file, null).decode(), syntax, budget);
    } catch (IOException e) {
      return ParsedSource.failed(syntax, Inputs.unreadable(file, e));
    } catch (LcException e) {
      return ParsedSource.failed(syntax, e);
    }
  }
}
