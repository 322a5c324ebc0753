package lc.reasoning.stepper;

import java.util.function.Consumer;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;
import lc.term.limits.Footprint;
import org.jspecify.annotations.Nullable;

/** A term with a hole in it, seen from the hole: a zipper, so that the stepper keeps its place. */
final class EvaluationContext implements Footprint {
  /** Which part of its parent the hole is. */
  enum Side {
    FUNCTION,
    ARGUMENT,
    BODY
  }

  final Side side;
  final @Nullable EvaluationContext outer;
  final int depth;

  /** How many λs enclose the hole. */
  final int binders;

  private final Term parent;

  EvaluationContext(Side side, Term parent, @Nullable EvaluationContext outer) {
    this.side = side;
    this.parent = parent;
    this.outer = outer;
    this.depth = outer == null ? 1 : outer.depth + 1;
    this.binders = (outer == null ? 0 : outer.binders) + (side == Side.BODY ? 1 : 0);
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    action.accept(outer);
    action.accept(parent);
  }

  /** The other part of the application. */
  Term sibling() {
    Application application = (Application) parent;
    return side == Side.FUNCTION ? application.argument() : application.function();
  }

  /** The parent, with {@code term} in the hole. */
  Term fill(Term term) {
    return switch (side) {
      case FUNCTION -> ((Application) parent).with(term, sibling());
      case ARGUMENT -> ((Application) parent).with(sibling(), term);
      case BODY -> ((Abstraction) parent).withBody(term);
    };
  }

  /** The whole term, with {@code term} in the hole. */
  static Term plug(Term term, @Nullable EvaluationContext innermost) {
    Term whole = term;
    for (EvaluationContext hole = innermost; hole != null; hole = hole.outer) {
      whole = hole.fill(whole);
    }
    return whole;
  }
}
