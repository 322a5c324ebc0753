package lc.term.source;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelled word was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** Whether adding, dropping or changing one character, or swapping two, makes the words equal. */
  public static boolean isOneEditAway(String a, String b) {
    if (Math.abs(a.length() - b.length()) > 1) {
      return false;
    }
    int shorter = Math.min(a.length(), b.length());
    int start = 0;
    while (start < shorter && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
      end++;
    }
    int different = Math.max(a.length(), b.length()) - start - end;
    return different == 1
        || (different == 2
            && a.length() == b.length()
            && a.charAt(start) == b.charAt(start + 1)
            && a.charAt(start + 1) == b.charAt(start));
  }

  /** A hint that names the choice that {@code word} is close to or begins, if there is one. */
  public static @Nullable String suggest(String word, Collection<String> choices) {
    for (String choice : choices) {
      if (isOneEditAway(word, choice) || (word.length() > 3 && choice.startsWith(word))) {
        return "did you mean " + choice + "?";
      }
    }
    return null;
  }
}
