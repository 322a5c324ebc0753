package lc.syntax.linker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lc.syntax.parser.Letters;
import lc.term.Abstraction;
import lc.term.Free;
import lc.term.Terms;
import lc.term.source.Hint;
import lc.term.source.Remedy;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Notices a term in a textbook's one-letter notation, such as {@code λxy.yx}. Read as lc, that has
 * a parameter {@code xy} which is never used, and a free variable {@code yx} made of its letters.
 */
final class OneLetterNames {

  /** A longer name is no row of letters. */
  private static final int MAX_LENGTH = 40;

  /** A parameter this short may be a row of letters even if it looks like a word. */
  private static final int SHORT = 3;

  private static final int MAX_SEARCHED_NODES = 1000;

  /** A huge generated term must not be searched again for each of its free variables. */
  private int effortLeft = 200 * MAX_SEARCHED_NODES;

  private final List<Abstraction> enclosing = new ArrayList<>();

  void enter(Abstraction binder) {
    enclosing.add(binder);
  }

  void leave() {
    enclosing.removeLast();
  }

  /** What was probably meant by a free variable; null if its letters give no cause for doubt. */
  @Nullable Hint hintFor(Free variable, Predicate<String> isDefined) {
    String name = variable.label();
    effortLeft -= 1 + enclosing.size();
    if (effortLeft < 0 || name.length() > MAX_LENGTH) {
      return null;
    }
    List<String> letters = Letters.of(name);
    Set<String> unexplained = new HashSet<>(letters);
    Abstraction unused = null;
    for (Abstraction binder : enclosing) {
      List<String> bound = Letters.of(binder.name());
      if (Letters.plain(binder.name()).equals(Letters.plain(name))) {
        return new Hint(
            "did you mean '" + binder.name() + "'? It is written with other characters");
      } else if (mayBeLetters(binder.name(), bound) && !Collections.disjoint(letters, bound)) {
        unexplained.removeAll(bound);
        unused = isUsed(binder) && !Letters.isSurelyRow(binder.name()) ? unused : binder;
      }
    }
    if (letters.size() == 1) {
      return unused == null
          ? null
          : new Hint(
              "'%s' is one name; write λ%s. body, or "
                  .formatted(unused.name(), Letters.apart(unused.name())),
              Remedy.COMPACT_SYNTAX);
    }
    boolean isLikely =
        unexplained.isEmpty()
            || (Letters.isRow(name) && (unused != null || followsParenthesis(variable)))
            || startsWithCombinators(letters, isDefined);
    return isLikely
        ? new Hint(
            "did you mean '" + Letters.apart(name) + "'? For one-letter names with no spaces, ",
            Remedy.COMPACT_SYNTAX)
        : null;
  }

  private static boolean mayBeLetters(String name, List<String> letters) {
    return Set.copyOf(letters).size() == letters.size()
        && letters.stream().allMatch(letter -> Character.isLetter(letter.codePointAt(0)))
        && (letters.size() <= SHORT || Letters.isRow(name));
  }

  /** As in {@code SKK} or {@code Kxy}. */
  private static boolean startsWithCombinators(List<String> letters, Predicate<String> isDefined) {
    int count = 0;
    while (count < letters.size()
        && Character.isUpperCase(letters.get(count).codePointAt(0))
        && isDefined.test(letters.get(count))) {
      count++;
    }
    String rest = String.join("", letters.subList(count, letters.size()));
    boolean areVariables = rest.matches("[a-df-hj-np-z]+") && Letters.areNeighbours(rest);
    return count > 0 && (rest.isEmpty() || areVariables);
  }

  private static boolean followsParenthesis(Free variable) {
    Span span = variable.span();
    return span != null && span.file().text().startsWith(")", span.start() - 1);
  }

  /** Gives true where it is too much work to tell. */
  private boolean isUsed(Abstraction binder) {
    effortLeft -= MAX_SEARCHED_NODES;
    return effortLeft < 0 || !Terms.hasAtMost(MAX_SEARCHED_NODES, binder) || binder.usesParameter();
  }
}
