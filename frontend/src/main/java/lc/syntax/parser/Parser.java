package lc.syntax.parser;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.source.Diagnostic;
import lc.term.source.Hint;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;

/** The way in: parses a source in whichever notation it is. Errors are returned, not thrown. */
public final class Parser {
  /** A longer source is a generated one, and is not tried in another notation. */
  private static final int MAX_READ_TWICE = 1 << 22;

  private Parser() {}

  /**
   * Whether a file holds binary terms as characters. The endings of its name overrule any {@code
   * syntax} but {@code blc8}.
   */
  public static boolean isBinaryText(String fileName, Syntax syntax) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return (name.endsWith(".blc") && syntax != Syntax.BLC8)
        || (syntax == Syntax.BLC && !name.endsWith(".blc8"));
  }

  /** Parses the first binary term of a text, and takes the rest as that term's input. */
  public static ParsedSource parseWithInput(SourceFile file, Budget budget) {
    return BlcLines.parseProgram(file, budget);
  }

  /** Parses a file; see {@link #isBinaryText} for its ending. */
  public static ParsedSource parse(SourceBytes source, Syntax syntax, Budget budget) {
    String name = source.name().toLowerCase(Locale.ROOT);
    if (name.endsWith(".blc8") || syntax == Syntax.BLC8) {
      return BlcParser.parsePacked(source, budget);
    }
    try {
      SourceFile file = source.decode();
      ParsedSource parsed = parse(file, isBinaryText(name, syntax) ? Syntax.BLC : syntax, budget);
      return name.endsWith(".lam") && syntax == Syntax.LC
          ? comparedWithAit(file, parsed, budget)
          : parsed;
    } catch (LcException e) {
      return ParsedSource.failed(syntax, e);
    }
  }

  public static ParsedSource parse(SourceFile file, Syntax syntax, Budget budget) {
    if (syntax == Syntax.BLC) {
      return BlcLines.parseAll(file, budget);
    } else if (syntax == Syntax.BLC8) {
      return ParsedSource.failed(
          syntax, LcException.usage("packed bits must come from a file or from stdin", null));
    }
    ParsedSource parsed = new StatementParser(file, syntax, budget, null).parse();
    LcException error = parsed.error();
    if (error == null || error.kind().isLimit()) {
      return parsed;
    }
    for (Syntax other : List.of(Syntax.AIT, Syntax.DEBRUIJN, Syntax.DEBRUIJN1)) {
      if (other != syntax && !closedTerms(file, other, budget).isEmpty()) {
        Hint own = error.diagnostic().hint();
        return parsed.with(
            error.withHint(
                (own == null ? "" : own.before() + "; or ") + "to read it as it is, ",
                Remedy.valueOf(other.name() + "_SYNTAX")),
            List.of());
      }
    }
    return parsed;
  }

  /** What a text is in a notation, if that is nothing but closed terms; else nothing. */
  private static List<Term> closedTerms(SourceFile file, Syntax syntax, Budget budget) {
    ParsedSource parsed =
        file.text().length() > MAX_READ_TWICE
            ? null
            : new StatementParser(file, syntax, budget, null).parse();
    List<Term> terms = parsed == null || parsed.error() != null ? List.of() : termsOf(parsed);
    return terms.stream().anyMatch(Term::hasNames) ? List.of() : terms;
  }

  private static List<Term> termsOf(ParsedSource source) {
    return source.statements().stream().flatMap(statement -> statement.terms().stream()).toList();
  }

  /** Several tools call their files {@code .lam}, and those of AIT may parse as something else. */
  private static ParsedSource comparedWithAit(SourceFile file, ParsedSource parsed, Budget budget) {
    List<Term> ait = parsed.error() == null ? closedTerms(file, Syntax.AIT, budget) : List.of();
    List<Term> own = termsOf(parsed);
    if (ait.size() != 1
        || (own.size() == 1
            ? Terms.alphaEqual(ait.getFirst(), own.getFirst(), budget)
            : own.stream().noneMatch(Term::hasNames))) {
      return parsed;
    }
    return parsed.with(
        null,
        List.of(
            new Diagnostic(
                "this file means another term in the notation of AIT",
                ait.getFirst().span(),
                List.of(),
                new Hint("if it is from tromp/AIT, ", Remedy.AIT_SYNTAX))));
  }

  /** Parses the one statement that starts a line at this offset. It throws at a syntax error. */
  public static ParsedSource parseStatementAt(SourceFile file, int start, Budget budget) {
    return new StatementParser(file, Syntax.LC, budget, null).parseOne(start);
  }

  /**
   * Parses a text in {@link Syntax#TEXTBOOK} again, now that the names from outside it are known.
   */
  public static ParsedSource knowing(
      Predicate<String> isDefined, SourceFile file, boolean keepsGoing, Budget budget) {
    StatementParser parser =
        new StatementParser(file, Syntax.TEXTBOOK, budget, null).knowing(isDefined);
    return keepsGoing ? parser.parsePastErrors() : parser.parse();
  }

  /** Parses a text again that has a syntax error, and gives all that can be read of it. */
  public static ParsedSource pastErrors(SourceFile file, Syntax syntax, Budget budget) {
    return new StatementParser(file, syntax, budget, null).parsePastErrors();
  }

  /** Parses all of a program. The result's error can only be a limit. */
  public static ParsedSource indexing(
      SourceFile file,
      Syntax syntax,
      Predicate<String> isDefined,
      NameIndex nameIndex,
      Budget budget) {
    return new StatementParser(file, syntax, budget, nameIndex).knowing(isDefined).parse();
  }
}
