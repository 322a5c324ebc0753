package lc.syntax.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lc.term.Abstraction;
import lc.term.Terms;
import lc.term.source.Greek;
import org.jspecify.annotations.Nullable;

/**
 * Takes names apart as {@code --syntax compact} would, and guesses whether a name is a word or a
 * textbook's row of one-letter names.
 */
public final class Letters {
  /** Textbooks take the letters of a term from one stretch of the alphabet, as in abc or uvw. */
  private static final int MAX_SPREAD = 5;

  /** Unicode has 13 mathematical styles of the 52 Latin letters, one after another. */
  private static final int FIRST_STYLED = 0x1D400;

  private static final int STYLED_COUNT = 13 * 52;

  /** A parameter this short may be a row of letters even if it looks like a word. */
  private static final int SHORT = 3;

  private static final int MAX_SEARCHED_NODES = 1000;

  private Letters() {}

  /** Each letter of a name, with its primes and subscripts. */
  public static List<String> of(String name) {
    List<String> letters = new ArrayList<>();
    for (int c : name.codePoints().toArray()) {
      String start = Characters.isMark(c) && !letters.isEmpty() ? letters.removeLast() : "";
      letters.add(start + String.valueOf(Character.toChars(c)));
    }
    return letters;
  }

  /** The name with a space between each two letters. */
  public static String apart(String name) {
    return String.join(" ", of(name));
  }

  /** Whether a parameter is one that textbooks write for several, as in λxyz and λmnfx. */
  public static boolean isUsualRow(String name) {
    return "uvwxyz abcde fgh ijk mnfx fgx fxy pqrs mnsz tf".contains(name) || isSurelyRow(name);
  }

  /**
   * The innermost binder that has a letter of this name, may be a row of letters, and is not used
   * whole.
   */
  public static @Nullable Abstraction unusedRowWith(String name, List<Abstraction> binders) {
    for (Abstraction binder : binders.reversed()) {
      if (binder.name().length() > 1
          && !Collections.disjoint(of(name), lettersBoundBy(binder))
          && (isSurelyRow(binder.name())
              || (Terms.hasAtMost(MAX_SEARCHED_NODES, binder) && !binder.usesParameter()))) {
        return binder;
      }
    }
    return null;
  }

  /**
   * Whether a free name is made of bound letters, or begins with combinators as SKKx does, or looks
   * like a row.
   */
  public static boolean seemsRow(
      String name, List<Abstraction> binders, boolean hasOtherSign, Predicate<String> isDefined) {
    List<String> letters = of(name);
    Set<String> unbound = new HashSet<>(letters);
    binders.forEach(binder -> lettersBoundBy(binder).forEach(unbound::remove));
    int combinators = 0;
    while (combinators < letters.size()
        && Character.isUpperCase(letters.get(combinators).codePointAt(0))
        && isDefined.test(letters.get(combinators))) {
      combinators++;
    }
    String rest = String.join("", letters.subList(combinators, letters.size()));
    return letters.size() > 1
        && (unbound.isEmpty()
            || ((hasOtherSign || !unbound.containsAll(letters)) && isRow(name))
            || (combinators > 0
                && (rest.isEmpty() || (rest.matches("[a-df-hj-np-z]+") && areNeighbours(rest)))));
  }

  /** None if the parameter looks like a word. */
  private static List<String> lettersBoundBy(Abstraction binder) {
    List<String> letters = of(binder.name());
    boolean mayBeRow =
        Set.copyOf(letters).size() == letters.size()
            && letters.stream().allMatch(letter -> Character.isLetter(letter.codePointAt(0)))
            && (letters.size() <= SHORT || isRow(binder.name()));
    return mayBeRow ? letters : List.of();
  }

  /** Whether a name has several letters, and does not look like a word. */
  private static boolean isRow(String name) {
    String bare = bare(name);
    boolean isShortWord = bare.length() == 2 && hasAnyOf("eio", bare);
    return isSurelyRow(name)
        || (bare.length() > 1
            && !isShortWord
            && (bare.length() == 2 || !hasAnyOf("aeiou", bare) || areNeighbours(bare)));
  }

  /** No word is written in mathematical letters, or has a prime or subscript in its middle. */
  private static boolean isSurelyRow(String name) {
    List<String> letters = of(name);
    return bare(name).length() > 1
        && letters.subList(0, letters.size() - 1).stream().anyMatch(Letters::isDecorated);
  }

  /** Whether the letters of a name lie close together in the alphabet. */
  private static boolean areNeighbours(String name) {
    char[] letters = bare(name).toCharArray();
    Arrays.sort(letters);
    return letters.length > 0 && letters[letters.length - 1] - letters[0] <= MAX_SPREAD;
  }

  /** The name in ordinary letters and digits: {@code x1} for {@code 𝑥₁}. */
  public static String plain(String name) {
    StringBuilder plain = new StringBuilder();
    name.codePoints().forEach(c -> plain.appendCodePoint(plain(c)));
    return plain.toString();
  }

  private static int plain(int c) {
    if (c >= FIRST_STYLED && c < FIRST_STYLED + STYLED_COUNT) {
      int index = (c - FIRST_STYLED) % 52;
      return index < 26 ? 'A' + index : 'a' + index - 26;
    }
    // The italic h was in Unicode before the other italics, as Planck's constant.
    return c == 'ℎ' ? 'h' : c >= '₀' && c <= '₉' ? c - '₀' + '0' : c;
  }

  /** An accent does not count, as words have those. */
  private static boolean isDecorated(String letter) {
    return !plain(letter).equals(letter) || letter.endsWith("'");
  }

  /** The letters alone, in lower case. Empty unless all are Latin or Greek, as variables are. */
  private static String bare(String name) {
    StringBuilder bare = new StringBuilder();
    for (String letter : of(name)) {
      int c = Character.toLowerCase(plain(letter.codePointAt(0)));
      if ((c < 'a' || c > 'z') && Greek.nameOf(c) == null) {
        return "";
      }
      bare.append((char) c);
    }
    return bare.toString();
  }

  private static boolean hasAnyOf(String wanted, String text) {
    return text.chars().anyMatch(c -> wanted.indexOf(c) >= 0);
  }
}
