package lc.runtime.firsttier;

import lc.runtime.values.Value;
import lc.term.Definition;

/** A part of a {@link Body}. Naming one does no work, beyond perhaps making a closure or thunk. */
public sealed interface Atom {
  /** The variable of the λ that stands under {@code level} others. */
  record Local(int level) implements Atom {}

  record Constant(Value value) implements Atom {}

  record Global(Definition definition) implements Atom {}

  /**
   * An abstraction, or an application that is not yet evaluated. Equal terms share their code, so
   * it may have been lowered at another depth: {@code shift} turns its levels into those used here.
   */
  record Nested(Code code, int shift) implements Atom {
    public Nested(Code code) {
      this(code, 0);
    }

    /** The level, in the enclosing body, of the variable that goes into a field. */
    public int capturedLevel(int field) {
      return code.body().capturedLevel(field) + shift;
    }
  }
}
