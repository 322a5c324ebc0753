package lc.syntax.parser;

import java.util.List;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.source.Hint;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import lc.term.source.SourceFile;

/** Several tools call their files {@code .lam}. This tells when one is in the notation of AIT. */
final class LamFiles {
  /** Longer files are generated ones, which bracket everything, and are not worth reading twice. */
  private static final int MAX_LENGTH = 1 << 22;

  private static final Hint HINT =
      new Hint("it looks like a file of tromp/AIT; ", Remedy.AIT_SYNTAX);

  private LamFiles() {}

  /** The source as lc has read it, with word of what it would be as one closed term of AIT. */
  static ParsedSource checked(SourceFile file, ParsedSource parsed, Budget budget) {
    if (file.text().length() > MAX_LENGTH) {
      return parsed;
    }
    ParsedSource ait = Parser.parse(file, Syntax.AIT, budget);
    if (ait.error() != null || ait.statements().size() != 1) {
      return parsed;
    }
    Statement whole = ait.statements().getFirst();
    Term term = whole.terms().getFirst();
    List<Term> terms =
        parsed.statements().stream().flatMap(statement -> statement.terms().stream()).toList();
    LcException error = parsed.error();
    List<Suspicion> suspicions = parsed.suspicions();
    if (error != null) {
      error = error.withHint(HINT);
    } else if (!term.hasNames()
        && (terms.size() == 1
            ? !Terms.alphaEqual(term, terms.getFirst(), budget)
            : terms.stream().anyMatch(Term::hasNames))) {
      suspicions =
          List.of(
              Suspicion.of(
                  "this file means another term in the notation of AIT", whole.span(), HINT));
    }
    return new ParsedSource(
        parsed.syntax(), parsed.statements(), error, parsed.unreadDefinitions(), suspicions);
  }
}
