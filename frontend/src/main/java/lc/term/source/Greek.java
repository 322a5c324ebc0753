package lc.term.source;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names by which LaTeX knows the Greek letters. */
public final class Greek {
  private static final List<String> NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho"
                  + " varsigma sigma tau upsilon phi chi psi omega")
              .split(" ", -1));

  private Greek() {}

  /** A capital's name has one too. Null for any other character. */
  public static @Nullable String nameOf(int letter) {
    int index = Character.toLowerCase(letter) - 'α';
    if (index < 0 || index >= NAMES.size()) {
      return null;
    }
    String name = NAMES.get(index);
    return Character.isUpperCase(letter)
        ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
        : name;
  }

  /** The letter with this name, or -1. */
  public static int letterNamed(String name) {
    int index = NAMES.indexOf(name.toLowerCase(Locale.ROOT));
    return index < 0
        ? -1
        : Character.isUpperCase(name.charAt(0)) ? Character.toUpperCase('α' + index) : 'α' + index;
  }
}
