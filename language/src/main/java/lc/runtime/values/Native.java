package lc.runtime.values;

/** The Java part of a function that is written in Java, or that belongs to the host. */
public interface Native {
  /**
   * One that the trampoline applies, with no guest frames on the Java stack. So it may block,
   * throw, or call back into the language.
   */
  interface Function extends Native {
    /** Takes an evaluated argument and gives an evaluated result. */
    Value apply(Value argument);
  }

  /** Called when {@code self}, the value of this function, has become a constant of some code. */
  default void noteConstant(Value self) {}

  /** Lets go of the host's object, if it holds one, as its context has closed. */
  default void release() {}

  /** How it shows in a term. */
  String label();

  /** Whether the two count as the same leaf of a term. */
  default boolean isSame(Native other) {
    return this == other;
  }
}
