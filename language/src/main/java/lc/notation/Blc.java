package lc.notation;

import lc.limits.Limits;
import lc.source.LcException;
import lc.term.Abstraction;
import lc.term.Reference;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;

/** Writes binary lambda calculus, as the characters 0 and 1. */
final class Blc {
  private Blc() {}

  static void write(Term root, Limits limits, TextSink out) {
    Terms.walk(
        root,
        term -> {
          if (term.label() != null) {
            throw unwritable(term);
          }
          return term.hasNames();
        });
    Terms.walk(
        root,
        term -> {
          limits.poll();
          if (term instanceof Variable variable) {
            out.write("1".repeat(variable.index() + 1) + "0");
          } else {
            out.write(term instanceof Abstraction ? "00" : "01");
          }
          return true;
        });
  }

  private static LcException unwritable(Term name) {
    boolean isRecursive = name instanceof Reference;
    return LcException.program(
        "binary lambda calculus has no names, and '"
            + name.label()
            + (isRecursive ? "' is a recursive definition" : "' is a free variable"),
        isRecursive ? "write the recursion with Y or Z" : "bind it with a λ");
  }
}
