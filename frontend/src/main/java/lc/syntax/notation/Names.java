package lc.syntax.notation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.term.Abstraction;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the names of binders while a term is written from left to right. A binder keeps its own
 * name, unless that would capture another variable in its body. For most binders, the flags of the
 * term show at once that it cannot. For the rest, the {@link Occurrences} of all variables are
 * listed once, and searched.
 */
final class Names {
  /**
   * An open binder.
   *
   * @param hidden the binder that had this name before it
   * @param stem for a new name, what its number was added to
   * @param lastNumber the number that this stem had been given before it
   */
  private record Binder(
      String name, int level, @Nullable Binder hidden, @Nullable String stem, int lastNumber) {}

  private final Budget budget;
  private final List<Binder> open = new ArrayList<>();
  private final Map<String, @Nullable Binder> byName = new HashMap<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final ArrayDeque<Occurrences> setAside = new ArrayDeque<>();
  private @Nullable Occurrences occurrences;

  Names(Budget budget) {
    this.budget = budget;
  }

  /**
   * Called as a subterm begins. Gives true if it is a closed term, which {@link Occurrences} does
   * not list; the caller must then also report its end.
   */
  boolean entersClosedTerm(Term term) {
    if (occurrences == null || !Occurrences.leavesOut(term)) {
      return false;
    }
    setAside.push(occurrences);
    occurrences = null;
    return true;
  }

  void leaveClosedTerm() {
    occurrences = setAside.pop();
  }

  String bind(Abstraction binder) {
    String name = binder.name();
    Binder holder = byName.get(name);
    boolean mayCapture =
        binder.hasNames() || (holder != null && open.size() - holder.level() <= binder.reach());
    if (mayCapture && occurrences == null) {
      occurrences = new Occurrences(binder, open.size(), budget);
    }
    String stem = null;
    int lastNumber = 0;
    if (occurrences != null) {
      occurrences.enterBinder();
      if (mayCapture && occurrences.bodyUses(holder == null ? name : holder.level())) {
        stem = stemOf(name);
        lastNumber = lastNumbers.getOrDefault(stem, 0);
        name = freshName(stem, lastNumber, occurrences);
      }
    }
    open.add(new Binder(name, open.size(), byName.get(name), stem, lastNumber));
    byName.put(name, open.getLast());
    return name;
  }

  void unbind() {
    Binder binder = open.removeLast();
    byName.put(binder.name(), binder.hidden());
    if (binder.stem() != null) {
      lastNumbers.put(binder.stem(), binder.lastNumber());
    }
    if (occurrences != null && occurrences.depth() == open.size()) {
      occurrences = null;
    }
  }

  /** The name of the next leaf. */
  String nameOf(Term leaf) {
    if (occurrences != null) {
      occurrences.passLeaf();
    }
    return leaf instanceof Variable variable
        ? open.get(open.size() - 1 - variable.index()).name()
        : requireNonNull(leaf.label());
  }

  private String freshName(String stem, int lastNumber, Occurrences known) {
    for (int number = lastNumber + 1; ; number++) {
      String name = stem + number;
      if (byName.get(name) == null && !known.mentions(name)) {
        lastNumbers.put(stem, number);
        return name;
      }
    }
  }

  private static String stemOf(String name) {
    int end = name.length();
    while (end > 0 && name.charAt(end - 1) >= '0' && name.charAt(end - 1) <= '9') {
      end--;
    }
    return end == 0 ? name : name.substring(0, end);
  }
}
