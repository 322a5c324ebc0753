package lc.syntax.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lc.term.source.Greek;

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

  /** Whether a name has several letters, and does not look like a word. */
  public static boolean isRow(String name) {
    String bare = bare(name);
    boolean isShortWord = bare.length() == 2 && hasAnyOf("eio", bare);
    return isSurelyRow(name)
        || (bare.length() > 1
            && !isShortWord
            && (bare.length() == 2 || !hasAnyOf("aeiou", bare) || areNeighbours(bare)));
  }

  /** No word is written in mathematical letters, or has a prime or subscript in its middle. */
  public static boolean isSurelyRow(String name) {
    List<String> letters = of(name);
    return bare(name).length() > 1
        && letters.subList(0, letters.size() - 1).stream().anyMatch(Letters::isDecorated);
  }

  /** Whether the letters of a name lie close together in the alphabet. */
  public static boolean areNeighbours(String name) {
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
