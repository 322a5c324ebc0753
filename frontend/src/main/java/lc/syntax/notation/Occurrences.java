package lc.syntax.notation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;
import lc.term.Unsharing;
import lc.term.Variable;
import lc.term.limits.Budget;

/** Where each variable occurs in an abstraction, and how far a writer has come in it. */
final class Occurrences {
  private final int depth;

  /** The numbers of each variable's leaves, by the level of its binder or by its free name. */
  private final Map<Object, Numbers> leaves = new HashMap<>();

  private final Set<String> binderNames = new HashSet<>();

  /** For each binder in the order written, the number of the first leaf after its body. */
  private final Numbers ends = new Numbers();

  private int leavesPassed;
  private int bindersEntered;

  Occurrences(Abstraction root, int depth, Budget budget) {
    this.depth = depth;
    ArrayDeque<Object> todo = new ArrayDeque<>(List.of(root));
    int leafCount = 0;
    int level = depth;
    Unsharing unsharing = new Unsharing(root, 1, budget);
    while (!todo.isEmpty()) {
      unsharing.step();
      Object next = todo.pop();
      if (next != root && next instanceof Term term && leavesOut(term)) {
        continue;
      }
      if (next instanceof Integer binder) {
        ends.set(binder, leafCount);
        level--;
      } else if (next instanceof Abstraction abstraction) {
        binderNames.add(abstraction.name());
        todo.push(ends.add(0));
        todo.push(abstraction.body());
        level++;
      } else if (next instanceof Application application) {
        todo.push(application.argument());
        todo.push(application.function());
      } else {
        Object key = next instanceof Variable v ? level - 1 - v.index() : ((Term) next).label();
        leaves.computeIfAbsent(key, _ -> new Numbers()).add(leafCount++);
      }
    }
  }

  /**
   * Whether a subterm is skipped. A closed one has no variable that an outer binder could capture,
   * and sharing may make it far too large to walk.
   */
  static boolean leavesOut(Term term) {
    return term.reach() == 0 && !term.hasNames();
  }

  /** How many binders enclose the abstraction. */
  int depth() {
    return depth;
  }

  void enterBinder() {
    bindersEntered++;
  }

  void passLeaf() {
    leavesPassed++;
  }

  /** Whether the body of the binder just entered uses the variable of this level or free name. */
  boolean bodyUses(Object variable) {
    Numbers places = leaves.get(variable);
    return places != null && places.firstFrom(leavesPassed) < ends.get(bindersEntered - 1);
  }

  boolean mentions(String name) {
    return binderNames.contains(name) || leaves.containsKey(name);
  }

  private static final class Numbers {
    private int[] numbers = new int[2];
    private int size;

    /** Adds a number and gives its index. */
    int add(int number) {
      if (size == numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * size);
      }
      numbers[size] = number;
      return size++;
    }

    int get(int index) {
      return numbers[index];
    }

    void set(int index, int number) {
      numbers[index] = number;
    }

    /** The first number that is at least {@code least}, if they rise. */
    int firstFrom(int least) {
      int found = Arrays.binarySearch(numbers, 0, size, least);
      int index = found >= 0 ? found : -found - 1;
      return index < size ? numbers[index] : Integer.MAX_VALUE;
    }
  }
}
