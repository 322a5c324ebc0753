package lc.syntax.parser;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What a source says.
 *
 * @param file its text; null if that is bits, or comes with lc, and so has no slips to look for
 * @param statements those before the error, if there is one
 * @param error the first syntax error
 * @param unreadDefinitions the names that seem to be defined after the error
 * @param trailingData what follows a binary term, as input for it
 */
public record ParsedSource(
    @Nullable SourceFile file,
    Syntax syntax,
    List<Statement> statements,
    @Nullable LcException error,
    Set<String> unreadDefinitions,
    ByteBuffer trailingData,
    List<Diagnostic> warnings) {
  static ParsedSource of(
      @Nullable SourceFile file,
      Syntax syntax,
      List<Statement> statements,
      @Nullable LcException error,
      Set<String> unread) {
    return new ParsedSource(
        file, syntax, statements, error, unread, ByteBuffer.allocate(0), List.of());
  }

  public ParsedSource withStatements(List<Statement> others) {
    return new ParsedSource(file, syntax, others, error, unreadDefinitions, trailingData, warnings);
  }

  ParsedSource with(@Nullable LcException otherError, List<Diagnostic> otherWarnings) {
    return new ParsedSource(
        file, syntax, statements, otherError, unreadDefinitions, trailingData, otherWarnings);
  }

  /**
   * Whether the source is a file of proofs. Such a file never parses as a program, so the text is
   * only examined after a syntax error.
   */
  public boolean holdsProofs() {
    Span fault = error == null ? null : error.diagnostic().span();
    return fault != null && ProofParser.holdsProofs(fault.file());
  }

  static ParsedSource ofProgram(Statement term, ByteBuffer input) {
    return new ParsedSource(null, Syntax.BLC, List.of(term), null, Set.of(), input, List.of());
  }

  public static ParsedSource failed(Syntax syntax, LcException error) {
    return of(null, syntax, List.of(), error, Set.of());
  }
}
