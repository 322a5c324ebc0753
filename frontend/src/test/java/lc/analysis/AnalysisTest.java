package lc.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import lc.fixtures.Damage;
import lc.fixtures.Scale;
import lc.syntax.linker.FileAccess;
import lc.syntax.linker.Linker;
import lc.syntax.linker.Namespace;
import lc.syntax.parser.NameIndex;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Parser;
import lc.syntax.parser.Syntax;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.junit.jupiter.api.Test;

/** What an editor is told of a text that may be broken. */
class AnalysisTest {
  /** An editor goes on after an error, but it finds that one too, and none where there is none. */
  @Test
  void anEditorSeesWhatTheLauncherDoes() {
    Random random = new Random(9);
    for (int i = 0; i < Scale.of(3000, 5000); i++) {
      SourceFile file = SourceFile.typed("fuzz", Damage.program(random));
      Analysis analysis = new Analysis(file, Syntax.LC, FileAccess.NONE, Budget.none());
      ParsedSource parsed = Parser.parse(file, Syntax.LC, Budget.none());
      if (!parsed.holdsProofs()) {
        Linker linker = new Linker(FileAccess.NONE, false, Budget.none());
        LcException first = linker.link(parsed, new Namespace(true)).error();
        List<String> errors =
            analysis.problems().stream()
                .filter(Problem::isError)
                .map(problem -> problem.diagnostic().render("error", Remedy::name))
                .toList();
        assertTrue(
            first == null
                ? errors.isEmpty()
                : errors.contains(first.diagnostic().render("error", Remedy::name)),
            file.text() + "\n" + errors);
      }
      for (NameIndex.Mention mention : analysis.mentions()) {
        Span declaration = analysis.declarationOf(mention);
        if (declaration != null && declaration.file() == file) {
          assertEquals(mention.name(), analysis.mentionAt(declaration.start()).name(), file.text());
        }
      }
    }
  }
}
