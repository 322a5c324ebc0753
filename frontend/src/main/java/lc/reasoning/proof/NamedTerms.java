package lc.reasoning.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Nodes;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Compares terms as a student writes them, where names matter. Our β-step uses de Bruijn indices,
 * and so never captures a variable. A step that would capture on paper can still be recognised: in
 * its result, a nearer λ has the same name as some variable's own λ.
 */
final class NamedTerms {
  /**
   * Where two terms first differ.
   *
   * @param place in the second, as near as it was written inside that term
   * @param agreed how many nodes were the same before it
   */
  record Difference(@Nullable Span place, int agreed) {}

  /** What has to be the same. */
  enum Likeness {
    /** The terms, up to renaming. */
    MEANING,
    /** The terms and their names. */
    BOTH,
    /** Only how they would be written. */
    TEXT
  }

  private NamedTerms() {}

  static boolean areSame(Term left, Term right, Likeness likeness, Budget budget) {
    return (likeness == Likeness.TEXT || left.shapeHash() == right.shapeHash())
        && difference(left, right, likeness, budget) == null;
  }

  static @Nullable Difference difference(Term left, Term right, Likeness likeness, Budget budget) {
    record Pair(Term left, Term right, int depth, @Nullable Span around) {}
    List<String> binders = new ArrayList<>();
    ArrayDeque<Pair> todo = new ArrayDeque<>(List.of(new Pair(left, right, 0, right.span())));
    for (int agreed = 0; !todo.isEmpty(); agreed++) {
      budget.poll();
      Pair pair = todo.pop();
      binders.subList(pair.depth(), binders.size()).clear();
      Span own = pair.right().span();
      Span around = pair.around();
      Span place =
          own != null
                  && around != null
                  && around.start() <= own.start()
                  && own.end() <= around.end()
              ? own
              : around;
      if (pair.left() == pair.right()) {
        continue;
      }
      if (pair.left() instanceof Abstraction a
          && pair.right() instanceof Abstraction b
          && (likeness == Likeness.MEANING || a.name().equals(b.name()))) {
        binders.add(a.name());
        todo.push(new Pair(a.body(), b.body(), pair.depth() + 1, place));
      } else if (pair.left() instanceof Application a && pair.right() instanceof Application b) {
        todo.push(new Pair(a.argument(), b.argument(), pair.depth(), place));
        todo.push(new Pair(a.function(), b.function(), pair.depth(), place));
      } else {
        String name = nameOf(pair.left(), binders);
        boolean isSame =
            name != null
                && (likeness == Likeness.TEXT
                    ? name.equals(nameOf(pair.right(), binders))
                    : Terms.alphaEqual(pair.left(), pair.right(), budget));
        if (!isSame) {
          return new Difference(place, agreed);
        }
      }
    }
    return null;
  }

  private static @Nullable String nameOf(Term leaf, List<String> binders) {
    return leaf instanceof Variable variable
        ? binders.get(binders.size() - 1 - variable.index())
        : leaf.label();
  }

  /** The name of a variable that a nearer λ of the same name would capture, or null. */
  static @Nullable String captured(Term term, Budget budget) {
    List<String> binders = new ArrayList<>();
    Nodes nodes = new Nodes(term);
    for (Term part = nodes.next(); part != null; part = nodes.next()) {
      budget.poll();
      binders.subList(nodes.depth(), binders.size()).clear();
      String name = nameOf(part, binders);
      int level = part instanceof Variable variable ? nodes.depth() - 1 - variable.index() : -1;
      if (name != null && binders.lastIndexOf(name) != level) {
        return name;
      } else if (part instanceof Abstraction binder) {
        binders.add(binder.name());
      }
    }
    return null;
  }
}
