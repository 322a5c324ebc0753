package lc.runtime;

/**
 * A function written in Java. The machine calls it with no guest frames on the Java stack, so it
 * may block, throw, or call back into the language.
 */
public abstract class Native extends Value {
  protected Native(Primitives primitives) {
    super(primitives.nativeFunction(), null);
  }

  /** Takes an evaluated argument and gives an evaluated result. */
  protected abstract Value apply(Value argument);

  /** How it shows in a term. */
  public abstract String label();

  /** Whether the two count as the same leaf of a term. */
  public boolean isSame(Native other) {
    return this == other;
  }
}
