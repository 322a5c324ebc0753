package lc.syntax.notation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Free;
import lc.term.Numeral;
import lc.term.Opaque;
import lc.term.Reference;
import lc.term.Term;
import lc.term.TermFold;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** Writes a term as an indented tree, one node a line, with where each was written. */
final class SyntaxTree extends TermFold<Term> {
  /** Deeper lines give their depth as a number, or the output would grow quadratically. */
  private static final int MAX_INDENT = 40;

  private final Budget budget;
  private final TextSink out;
  private final List<String> binders = new ArrayList<>();

  private @Nullable SourceFile home;
  private int nesting;

  private SyntaxTree(Budget budget, TextSink out) {
    this.budget = budget;
    this.out = out;
  }

  static void write(Term term, Budget budget, TextSink out) {
    new SyntaxTree(budget, out).fold(term);
  }

  @Override
  protected @Nullable Term enter(Term term, int depth) {
    budget.poll();
    out.write(nesting == 0 ? "" : "\n" + "  ".repeat(Math.min(nesting, MAX_INDENT)));
    out.write(nesting > MAX_INDENT ? "[" + nesting + "] " : "");
    out.write(describe(term) + position(term.span()));
    if (term instanceof Abstraction abstraction) {
      binders.add(abstraction.name());
    } else if (!(term instanceof Application)) {
      return term;
    }
    nesting++;
    return null;
  }

  @Override
  protected Term abstraction(Abstraction term, Term body, int depth) {
    binders.removeLast();
    nesting--;
    return term;
  }

  @Override
  protected Term application(Application term, Term function, Term argument) {
    nesting--;
    return term;
  }

  private String describe(Term term) {
    return switch (term) {
      case Abstraction abstraction -> "Abstraction " + abstraction.name();
      case Application _ -> "Application";
      case Variable v ->
          "Variable " + binders.get(binders.size() - 1 - v.index()) + " #" + v.index();
      case Reference _ -> "Definition " + term.label();
      case Numeral _ -> "Numeral " + term.label();
      case Free _, Opaque _ -> "Free " + term.label();
    };
  }

  private String position(@Nullable Span span) {
    if (span == null) {
      return "";
    }
    SourceFile file = span.file();
    home = requireNonNullElse(home, file);
    String position = file.lines().position(span.start());
    return " at " + (file == home ? "" : file.name() + ":") + position;
  }
}
