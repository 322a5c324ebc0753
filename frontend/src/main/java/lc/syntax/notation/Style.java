package lc.syntax.notation;

import java.util.function.UnaryOperator;

/**
 * How binders, variables and application are spelled on one line.
 *
 * @param dot what follows a parameter
 * @param firstIndex the de Bruijn index of the nearest λ, or {@link #NAMED}
 */
record Style(
    String lambda, String dot, String space, UnaryOperator<String> spelling, int firstIndex) {
  static final int NAMED = -1;

  static Style plain(String lambda, String dot, int firstIndex) {
    return new Style(lambda, dot, " ", name -> name, firstIndex);
  }

  boolean usesNames() {
    return firstIndex == NAMED;
  }
}
