package lc.syntax.linker;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import lc.term.Term;
import lc.term.Terms;
import org.jspecify.annotations.Nullable;

/** What other courses and languages call the things that the prelude has. */
public final class Synonyms {
  /** Each line has a name that lc knows, and then other names for the same. */
  private static final String TABLE =
      """
      add plus addition
      sub minus monus subtract
      mul times mult multiply prod
      pow exp expt expo power
      div divide quot quotient
      mod modulo rem remainder
      succ suc inc incr increment successor scc
      pred prd dec decr decrement predecessor
      iszero iszro zerop
      eq equal equals
      leq le lte
      geq ge gte
      lt less
      gt greater
      true tru
      false fls
      not neg negate
      if ite ifthenelse cond test
      fst first
      snd second
      head car hd
      tail cdr tl rest
      isnil null isnull empty isempty
      length len
      append concat
      reverse rev
      foldr fold reduce
      I id identity
      K const
      B compose
      C flip
      Z fix
      0 zero
      1 one
      2 two
      3 three
      4 four
      5 five
      """;

  private Synonyms() {}

  /** The name in the prelude, or the numeral, for a word; null if there is none. */
  static @Nullable String of(String word) {
    String bare = word.toLowerCase(Locale.ROOT).replaceAll("[-_?]", "");
    for (String line : TABLE.split("\n", -1)) {
      List<String> names = List.of(line.split(" ", -1));
      if (!bare.isEmpty() && names.contains(bare)) {
        return word.endsWith("?") && bare.equals("zero") ? "iszero" : names.getFirst();
      }
    }
    return null;
  }

  /**
   * Explains a result of the wrong shape by a word of the program that has no definition. Null if
   * no such word {@code isInResult}. A single letter is taken to be meant as a free variable.
   */
  public static @Nullable String hintForUndefined(
      Term program, Predicate<String> isInResult, boolean hasPrelude) {
    List<String> undefined =
        Terms.freeNames(program).stream()
            .filter(name -> name.length() > 1 && isInResult.test(name))
            .toList();
    for (String word : hasPrelude ? undefined : List.<String>of()) {
      String known = of(word);
      if (known != null) {
        return "'" + word + "' is not defined; did you mean '" + known + "'?";
      }
    }
    return undefined.isEmpty() ? null : "'" + undefined.getFirst() + "' is not defined";
  }
}
