package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import lc.analysis.Analysis;
import lc.analysis.Problem;
import lc.fixtures.Outcome;
import lc.fixtures.TermGenerator;
import lc.syntax.linker.FileAccess;
import lc.syntax.linker.Linker;
import lc.syntax.linker.Namespace;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Parser;
import lc.syntax.parser.Survey;
import lc.syntax.parser.Syntax;
import lc.term.limits.Limits;
import lc.term.source.LcException;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Any input ends in statements or in an error that has a place. */
class ParserFuzzTest {
  private static final List<String> PIECES =
      List.of(
          "λ",
          "\\",
          "𝜆",
          ".",
          "->",
          "→",
          "(",
          ")",
          "(",
          ")",
          "[",
          "]",
          ",",
          ";",
          "=",
          ":=",
          "==",
          "let ",
          " in ",
          "x",
          "y",
          " x",
          " y ",
          "0",
          "1",
          "00",
          "01",
          "10",
          "\"",
          "\"a\"",
          "\\u{",
          "\n",
          "\n  ",
          "\r",
          "\t",
          " ",
          "--",
          "#",
          "assert ",
          "import ",
          "\u00A0",
          "e\u0301",
          "-",
          "\uD800",
          "😀",
          "'",
          "lambda ",
          "\\lambda ",
          "\\,",
          "\\ ",
          "\\mathit{",
          "}",
          "=>",
          "≡",
          "′",
          ":",
          "def ",
          "then",
          "rec ",
          "#include ",
          "//",
          "eval ",
          "conf ",
          " =b> ",
          " <*= ",
          "{-",
          "-}");

  private static final List<String> STARTS =
      List.of(
          "let i = \\x -> x eval p : i (\\y -> i y) =d> (\\x -> x) i =b> i",
          "f x = let y = x in if y then f else [y]; f");

  @ParameterizedTest
  @EnumSource(Syntax.class)
  void text(Syntax syntax) {
    Random random = new Random(6);
    TermGenerator terms = new TermGenerator(6);
    int parsed = 0;
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder(i % 2 == 0 ? terms.next().text() : "");
      for (int edits = random.nextInt(i % 2 == 0 ? 3 : 12); edits > 0; edits--) {
        text.insert(random.nextInt(text.length() + 1), PIECES.get(random.nextInt(PIECES.size())));
      }
      String source = syntax == Syntax.BLC && i % 3 == 0 ? bits(random) : text.toString();
      parsed += check(Parser.parse(SourceFile.typed("fuzz", source), syntax, Limits.none()));
    }
    assertTrue(parsed > 100 && parsed < 19_900, "parsed " + parsed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fuzz.lc", "fuzz.blc8"})
  void bytes(String name) throws IOException {
    Random random = new Random(7);
    for (int i = 0; i < 20_000; i++) {
      byte[] bytes = new byte[random.nextInt(12)];
      random.nextBytes(bytes);
      SourceBytes source = SourceBytes.read(name, null, new ByteArrayInputStream(bytes));
      check(Parser.parse(source, Syntax.LC, Limits.none()));
    }
  }

  /** Linking, warnings, hints, types and proofs, which all come after the parsers. */
  @Test
  void theWholeCommand() {
    Random random = new Random(8);
    List<String> options =
        List.of("--no-eval", "--type", "--closed", "--syntax=elsa", "--syntax=compact");
    for (int i = 0; i < 1500; i++) {
      String text = damaged(STARTS.get(i % 2), random);
      Outcome outcome = Lc.run(options.get(i % 5), "--timeout=0.2", "-e", text);
      assertTrue(
          outcome.status() == 0
              || (outcome.status() <= 3 && outcome.err().matches("(?s).*-e:\\d+:\\d+: error.*")),
          text + "\n" + outcome.err());
    }
  }

  /** An editor goes on after an error, but it finds that one too, and none where there is none. */
  @Test
  void anEditorSeesWhatTheLauncherDoes() {
    Random random = new Random(9);
    for (int i = 0; i < 10_000; i++) {
      SourceFile file = SourceFile.typed("fuzz", damaged(STARTS.get(i % 2), random));
      Analysis analysis = new Analysis(file, Syntax.LC, FileAccess.NONE, Limits.none());
      ParsedSource parsed = Parser.parse(file, Syntax.LC, Limits.none());
      if (!parsed.holdsProofs()) {
        Linker linker = new Linker(FileAccess.NONE, false, Limits.none());
        LcException first = linker.link(parsed, new Namespace(true)).error();
        List<String> errors =
            analysis.problems().stream()
                .filter(Problem::isError)
                .map(problem -> problem.diagnostic().render("error"))
                .toList();
        assertTrue(
            first == null ? errors.isEmpty() : errors.contains(first.diagnostic().render("error")),
            file.text() + "\n" + errors);
      }
      for (Survey.Mention mention : analysis.mentions()) {
        Span declaration = analysis.declarationOf(mention);
        if (declaration != null && declaration.file() == file) {
          assertEquals(mention.name(), analysis.mentionAt(declaration.start()).name(), file.text());
        }
      }
    }
  }

  private static String damaged(String program, Random random) {
    StringBuilder text = new StringBuilder(program);
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  private static String bits(Random random) {
    return "0000" + Long.toBinaryString(random.nextLong());
  }

  /** Gives 1 if the source parsed. */
  private static int check(ParsedSource source) {
    if (source.error() == null) {
      source.statements().forEach(s -> s.terms().forEach(term -> assertEquals(0, term.reach())));
      return 1;
    }
    String message = source.error().diagnostic().render("error");
    assertTrue(message.matches("(?s)fuzz[.\\w]*:\\d+:\\d+: error: .*"), message);
    assertEquals(1, source.error().kind().exitStatus());
    return 0;
  }
}
