package lc.reasoning.stepper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Reference;
import lc.term.Rewriter;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A term with some subterms singled out. Terms share their parts, so each of these is a copy that
 * occurs just once.
 *
 * @param marks in the order in which they begin
 */
public record Marked(Term term, List<Term> marks) {
  /**
   * Marks the subterm that a path leads to. If the path leads into a definition that is still
   * folded, its name is marked.
   */
  static Marked at(Term term, Collection<EvaluationContext.Side> path) {
    Term focus = term;
    EvaluationContext context = null;
    for (EvaluationContext.Side side : path) {
      if (focus.label() != null) {
        break;
      }
      context = new EvaluationContext(side, focus, context);
      focus =
          switch (side) {
            case FUNCTION -> ((Application) focus).function();
            case ARGUMENT -> ((Application) focus).argument();
            case BODY -> ((Abstraction) focus).body();
          };
    }
    Term mark = copyOf(focus);
    return new Marked(EvaluationContext.plug(mark, context), List.of(mark));
  }

  /** Marks every redex, and every name that has a redex to show. */
  public static Marked allRedexes(Term term, Budget budget) {
    List<Term> marks = new ArrayList<>();
    ArrayDeque<Integer> places = new ArrayDeque<>();
    Rewriter marker =
        new Rewriter() {
          @Override
          protected @Nullable Term enter(Term part, int depth) {
            budget.poll();
            if (part instanceof Application redex && Folded.isFunction(redex.function())) {
              places.push(marks.size());
              marks.add(part);
            } else if (part instanceof Reference
                && !Folded.isFunction(part)
                && !Folded.isNormal(part)) {
              marks.add(copyOf(part));
              return marks.getLast();
            }
            return part.isNormal() || part.label() != null ? part : null;
          }

          @Override
          protected Term application(Application old, Term function, Term argument) {
            Term copy = new Application(function, argument, old.span());
            if (Folded.isFunction(old.function())) {
              marks.set(places.pop(), copy);
            }
            return copy;
          }
        };
    return new Marked(marker.fold(term), marks);
  }

  /** For each mark, how many subterms begin before it. */
  public List<Integer> positions(Budget budget) {
    List<Integer> positions = new ArrayList<>();
    int[] passed = {0};
    Terms.walk(
        term,
        part -> {
          budget.poll();
          if (positions.size() < marks.size() && part == marks.get(positions.size())) {
            positions.add(passed[0]);
          }
          passed[0]++;
          return positions.size() < marks.size();
        });
    return positions;
  }

  private static Term copyOf(Term term) {
    if (term instanceof Application application) {
      return new Application(application.function(), application.argument(), term.span());
    }
    return term instanceof Reference name ? new Reference(name.definition(), term.span()) : term;
  }
}
