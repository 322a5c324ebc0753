package lc.syntax.notation;

import lc.term.Abstraction;
import lc.term.Nodes;
import lc.term.Size;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.limits.Budget;

/** Writes binary lambda calculus, as the characters 0 and 1. */
final class Blc {
  /** Text is handed on in pieces of about this length, as each piece has a cost of its own. */
  private static final int PIECE = 1 << 12;

  private Blc() {}

  static void write(Term root, Budget budget, TextSink out) {
    Term name = Terms.find(root, Term::hasNames, term -> term.label() != null);
    if (name != null) {
      throw Size.hasNoBits(name);
    }
    StringBuilder bits = new StringBuilder(64);
    Nodes nodes = new Nodes(root);
    for (Term term = nodes.next(); term != null; term = nodes.next()) {
      budget.poll();
      if (term instanceof Variable variable) {
        for (int i = variable.index(); i >= 0; i--) {
          bits.append('1');
        }
        bits.append('0');
      } else {
        bits.append('0').append(term instanceof Abstraction ? '0' : '1');
      }
      if (bits.length() >= PIECE) {
        out.write(bits.toString());
        bits.setLength(0);
      }
    }
    out.write(bits.toString());
  }
}
