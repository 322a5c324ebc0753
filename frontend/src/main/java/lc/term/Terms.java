package lc.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/** Questions about whole terms, and the making of an application. */
public final class Terms {
  private Terms() {}

  /** Whether two terms are the same up to renaming, with definitions and numerals left folded. */
  public static boolean alphaEqual(Term left, Term right, Budget budget) {
    return alphaEqual(
        left,
        right,
        (_, _) -> {
          budget.poll();
          return true;
        });
  }

  /** The same, if also each two nodes that correspond, and are not one object, pass a test. */
  public static boolean alphaEqual(Term left, Term right, BiPredicate<Term, Term> test) {
    ArrayDeque<Term> pairs = new ArrayDeque<>(List.of(left, right));
    while (!pairs.isEmpty()) {
      Term a = pairs.pop();
      Term b = pairs.pop();
      if (a == b) {
        continue;
      }
      if (a.shapeHash() != b.shapeHash() || !test.test(a, b)) {
        return false;
      }
      if (a instanceof Abstraction first && b instanceof Abstraction second) {
        pairs.push(first.body());
        pairs.push(second.body());
      } else if (a instanceof Application first && b instanceof Application second) {
        pairs.push(first.argument());
        pairs.push(second.argument());
        pairs.push(first.function());
        pairs.push(second.function());
      } else if (!sameLeaf(a, b)) {
        return false;
      }
    }
    return true;
  }

  private static boolean sameLeaf(Term a, Term b) {
    if (a instanceof Reference first && b instanceof Reference second) {
      return first.definition() == second.definition();
    }
    return a.getClass() == b.getClass()
        && a.reach() == b.reach()
        && Objects.equals(a.label(), b.label());
  }

  public static Term apply(Term function, Term... arguments) {
    return apply(function, List.of(arguments));
  }

  public static Term apply(Term function, List<Term> arguments) {
    Term applied = function;
    for (Term argument : arguments) {
      applied = new Application(applied, argument);
    }
    return applied;
  }

  /** The head of an application, and then its arguments. Any other term is its own head. */
  public static List<Term> spine(Term term) {
    List<Term> spine = new ArrayList<>();
    Term head = term;
    for (; head instanceof Application call; head = call.function()) {
      spine.add(call.argument());
    }
    spine.add(head);
    Collections.reverse(spine);
    return spine;
  }

  /**
   * The leading λs of a term, outermost first. The cells of a list literal are data, and do not
   * count.
   */
  public static List<Abstraction> parameters(Term term) {
    List<Abstraction> binders = new ArrayList<>();
    for (Term rest = term;
        rest instanceof Abstraction binder && !Encodings.isLiteral(rest);
        rest = binder.body()) {
      binders.add(binder);
    }
    return binders;
  }

  /** What a name is defined as, through any other names for it; any other term itself. */
  public static Term unfolded(Term term) {
    return term instanceof Reference name ? name.definition().originalTerm() : term;
  }

  /** Visits subterms left to right, going into those for which {@code visitor} says true. */
  public static void walk(Term root, Predicate<Term> visitor) {
    find(root, visitor, _ -> false);
  }

  /** The first subterm that is wanted, or null. It looks only inside those that may hold one. */
  public static @Nullable Term find(Term root, Predicate<Term> mayHold, Predicate<Term> isWanted) {
    Nodes nodes = new Nodes(root);
    Term node = nodes.next();
    for (; node != null && !isWanted.test(node); node = nodes.next()) {
      if (!mayHold.test(node)) {
        nodes.skipParts();
      }
    }
    return node;
  }

  /** Whether {@link #find} succeeds in a term, or in a definition that it needs. */
  public static boolean occurs(Term root, Predicate<Term> mayHold, Predicate<Term> isWanted) {
    return find(root, mayHold, isWanted) != null
        || dependencies(root).stream()
            .anyMatch(used -> find(used.term(), mayHold, isWanted) != null);
  }

  /** Whether a term has no more nodes than this, with its names left folded. */
  public static boolean hasAtMost(int nodes, Term root) {
    Nodes all = new Nodes(root);
    for (int seen = 0; all.next() != null; seen++) {
      if (seen == nodes) {
        return false;
      }
    }
    return true;
  }

  /** The definitions that a term mentions directly. */
  public static Set<Definition> references(Term root) {
    Set<Definition> found = new LinkedHashSet<>();
    walk(
        root,
        term -> {
          if (term instanceof Reference reference) {
            found.add(reference.definition());
          } else if (term instanceof ListLiteral list) {
            list.elements().stream()
                .filter(element -> !(element instanceof Numeral))
                .forEach(element -> found.addAll(references(element)));
            return false;
          }
          return term.hasFolded();
        });
    return found;
  }

  /** The definitions that a term mentions, directly or through others. */
  public static List<Definition> dependencies(Term root) {
    Set<Definition> seen = references(root);
    List<Definition> found = new ArrayList<>(seen);
    for (int i = 0; i < found.size(); i++) {
      for (Definition definition : references(found.get(i).term())) {
        if (seen.add(definition)) {
          found.add(definition);
        }
      }
    }
    return found;
  }

  /** These definitions and all that they lead to, each after those that it uses, but for cycles. */
  public static List<Definition> usedFirst(
      Collection<Definition> starts, Function<Definition, Collection<Definition>> uses) {
    List<Definition> finished = new ArrayList<>();
    Set<Definition> seen = new HashSet<>();
    ArrayDeque<Definition> path = new ArrayDeque<>();
    ArrayDeque<Iterator<Definition>> unexplored = new ArrayDeque<>(List.of(starts.iterator()));
    while (unexplored.getFirst().hasNext() || !path.isEmpty()) {
      Definition next = unexplored.getFirst().hasNext() ? unexplored.getFirst().next() : null;
      if (next == null) {
        unexplored.pop();
        finished.add(path.pop());
      } else if (seen.add(next)) {
        path.push(next);
        unexplored.push(uses.apply(next).iterator());
      }
    }
    return finished;
  }

  /** The free variables of a term, and of the definitions that it needs. */
  public static Set<String> freeNames(Term root) {
    Set<String> names = new LinkedHashSet<>();
    Predicate<Term> collect =
        term -> {
          if (term instanceof Free free) {
            names.add(free.label());
          }
          return term.hasNames();
        };
    walk(root, collect);
    dependencies(root).forEach(definition -> walk(definition.term(), collect));
    return names;
  }
}
