package lc.syntax.parser;

import java.util.Locale;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;

/** The way in: parses a source in whichever notation it is. Errors are returned, not thrown. */
public final class Parser {
  private Parser() {}

  /**
   * Whether a file holds binary terms as characters. The endings of its name overrule {@code
   * syntax}.
   */
  public static boolean isBinaryText(String fileName, Syntax syntax) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.endsWith(".blc") || (syntax == Syntax.BLC && !name.endsWith(".blc8"));
  }

  /** Parses the first binary term of a text, and takes the rest as that term's input. */
  public static ParsedSource parseWithInput(SourceFile file, Budget budget) {
    return BlcLines.parseProgram(file, budget);
  }

  /** Parses a file; the endings {@code .blc} and {@code .blc8} overrule {@code syntax}. */
  public static ParsedSource parse(SourceBytes source, Syntax syntax, Budget budget) {
    String name = source.name().toLowerCase(Locale.ROOT);
    if (name.endsWith(".blc8")) {
      return BlcParser.parsePacked(source, budget);
    }
    try {
      SourceFile file = source.decode();
      ParsedSource parsed = parse(file, isBinaryText(name, syntax) ? Syntax.BLC : syntax, budget);
      return name.endsWith(".lam") && syntax == Syntax.LC
          ? LamFiles.checked(file, parsed, budget)
          : parsed;
    } catch (LcException e) {
      return ParsedSource.failed(syntax, e);
    }
  }

  public static ParsedSource parse(SourceFile file, Syntax syntax, Budget budget) {
    return syntax == Syntax.BLC
        ? BlcLines.parseAll(file, budget)
        : new StatementParser(file, syntax, budget, null).parse();
  }

  /** Parses the one statement that starts a line at this offset. It throws at a syntax error. */
  public static ParsedSource parseStatementAt(SourceFile file, int start, Budget budget) {
    return new StatementParser(file, Syntax.LC, budget, null).parseOne(start);
  }

  /** Parses a text again that has a syntax error, and gives all that can be read of it. */
  public static ParsedSource pastErrors(SourceFile file, Syntax syntax, Budget budget) {
    return new StatementParser(file, syntax, budget, null).parsePastErrors();
  }

  /** Parses all of a program. The result's error can only be a limit. */
  public static ParsedSource indexing(
      SourceFile file, Syntax syntax, NameIndex nameIndex, Budget budget) {
    return new StatementParser(file, syntax, budget, nameIndex).parse();
  }
}
