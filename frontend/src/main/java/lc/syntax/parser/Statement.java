package lc.syntax.parser;

import java.util.List;
import lc.term.Abstraction;
import lc.term.Free;
import lc.term.Term;
import lc.term.Terms;
import lc.term.source.LcException;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** One statement of a program. Until it is linked, each unbound name in it is {@link Free}. */
public sealed interface Statement {
  Span span();

  /** The terms that running it evaluates. */
  default List<Term> terms() {
    if (this instanceof Compare comparison) {
      return List.of(comparison.left(), comparison.right());
    }
    return this instanceof Evaluate evaluation ? List.of(evaluation.term()) : List.of();
  }

  /** Those, or a definition's term. */
  default List<Term> writtenTerms() {
    return this instanceof Define define ? List.of(define.term()) : terms();
  }

  default boolean isAssertion() {
    return this instanceof Compare comparison && comparison.asserted();
  }

  /** {@code term}. */
  record Evaluate(Term term, Span span) implements Statement {}

  /** {@code name parameters = body}. The term has a λ for each of those parameters. */
  record Define(String name, Term term, int parameterCount, Span span) implements Statement {
    public List<Abstraction> parameters() {
      return Terms.parameters(term).subList(0, parameterCount);
    }
  }

  /** {@code left == right}, with or without {@code assert}. */
  record Compare(Term left, Term right, boolean asserted, Span span) implements Statement {}

  /** A statement that could not be read, in a run that keeps going. */
  record Unreadable(LcException error, boolean hasResult, Span span) implements Statement {}

  /** {@code import "path"}, or {@code import "path" as module}. */
  record Import(String path, @Nullable String module, Span span) implements Statement {}
}
