package lc.syntax.notation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Free;
import lc.term.Nodes;
import lc.term.Numeral;
import lc.term.Opaque;
import lc.term.Reference;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.SourceFile;
import lc.term.source.Span;

/** Writes a term as an indented tree, one node a line, with where each was written. */
final class SyntaxTree {
  /** Deeper lines give their depth as a number, or the output would grow quadratically. */
  private static final int MAX_INDENT = 40;

  private SyntaxTree() {}

  static void write(Term root, Budget budget, TextSink out) {
    List<String> binders = new ArrayList<>();
    ArrayDeque<Integer> nestings = new ArrayDeque<>(List.of(0));
    SourceFile home = null;
    Nodes nodes = new Nodes(root);
    for (Term term = nodes.next(); term != null; term = nodes.next()) {
      budget.poll();
      int nesting = nestings.pop();
      out.write(nesting == 0 ? "" : "\n" + "  ".repeat(Math.min(nesting, MAX_INDENT)));
      out.write(nesting > MAX_INDENT ? "[" + nesting + "] " : "");
      binders.subList(nodes.depth(), binders.size()).clear();
      out.write(describe(term, binders));
      Span span = term.span();
      if (span != null) {
        home = requireNonNullElse(home, span.file());
        out.write(" at " + (span.file() == home ? span.position() : span.place()));
      }
      if (term instanceof Abstraction abstraction) {
        binders.add(abstraction.name());
        nestings.push(nesting + 1);
      } else if (term instanceof Application) {
        nestings.push(nesting + 1);
        nestings.push(nesting + 1);
      }
    }
  }

  private static String describe(Term term, List<String> binders) {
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
}
