package lc.runtime;

/**
 * The Java part of a function that is written in Java. The machine calls it with no guest frames on
 * the Java stack, so it may block, throw, or call back into the language.
 */
public interface Native {
  /** Takes an evaluated argument and gives an evaluated result. */
  Value apply(Value argument);

  /** How it shows in a term. */
  String label();

  /** Whether the two count as the same leaf of a term. */
  default boolean isSame(Native other) {
    return this == other;
  }
}
