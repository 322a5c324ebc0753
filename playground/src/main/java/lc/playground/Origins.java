package lc.playground;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import lc.reasoning.stepper.Move;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Nodes;
import lc.term.Subterms;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;

/** Tells where each subterm was before a move, so that the page can show it travel. */
final class Origins {
  /** For a subterm that has come out of a definition or a numeral. */
  static final int NEW = -1;

  private final List<Integer> found = new ArrayList<>();
  private final Budget budget;

  private Origins(Budget budget) {
    this.budget = budget;
  }

  /**
   * The earlier position of each subterm of {@code after}.
   *
   * @param view makes of a function's definition what the two terms would show of it
   */
  static List<Integer> of(
      Move move, Steering.Place cause, Term after, UnaryOperator<Term> view, Budget budget) {
    Origins origins = new Origins(budget);
    int start = cause.position();
    int oldSize = Subterms.count(cause.part(), budget);
    int rest = Subterms.count(cause.term(), budget) - start - oldSize;
    int newSize = Subterms.count(after, budget) - start - rest;
    origins.addRun(0, start);
    switch (move) {
      case BETA -> origins.addReduct((Application) cause.part(), start, view);
      case ETA -> origins.addRun(start + 2, newSize);
      case UNFOLD -> origins.addRun(newSize == oldSize ? start : NEW, newSize);
    }
    origins.addRun(start + oldSize, rest);
    return origins.found;
  }

  private void addRun(int first, int count) {
    for (int i = 0; i < count; i++) {
      found.add(first == NEW ? NEW : first + i);
    }
  }

  /** The result has the shape of the λ's body, with a copy of the argument for each variable. */
  private void addReduct(Application redex, int start, UnaryOperator<Term> view) {
    boolean isWrittenOut = redex.function() instanceof Abstraction;
    int argumentStart = start + 1 + Subterms.count(redex.function(), budget);
    int argumentSize = Subterms.count(redex.argument(), budget);
    Nodes nodes = new Nodes(view.apply(Move.functionOf(redex, budget).body()));
    int position = start + 2;
    for (Term part = nodes.next(); part != null; part = nodes.next(), position++) {
      if (part instanceof Variable variable && variable.index() == nodes.depth()) {
        addRun(argumentStart, argumentSize);
      } else {
        addRun(isWrittenOut ? position : NEW, 1);
      }
    }
  }
}
