package lc.syntax;

import lc.source.Span;
import lc.term.Free;
import lc.term.Term;

/** One statement of a program. Until it is linked, each unbound name in it is {@link Free}. */
public sealed interface Statement {
  Span span();

  /** {@code term}. */
  record Evaluate(Term term, Span span) implements Statement {}

  /** {@code name = term}. */
  record Define(String name, Term term, Span span) implements Statement {}

  /** {@code left == right}, with or without {@code assert}. */
  record Compare(Term left, Term right, boolean asserted, Span span) implements Statement {}

  /** {@code import "path"}. */
  record Import(String path, Span span) implements Statement {}
}
