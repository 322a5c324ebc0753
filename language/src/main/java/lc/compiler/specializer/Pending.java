package lc.compiler.specializer;

import lc.runtime.firsttier.Code;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the {@link WorkStack}: what is to be done with the value at hand.
 *
 * @param caller the code that has the application; null for the root's own arguments
 */
record Pending(
    Role role, Symbolic value, History history, @Nullable Code caller, @Nullable Pending below) {

  enum Role {
    /** Apply the value at hand to this one. */
    ARGUMENT,
    /** Apply this function to the value at hand. */
    FUNCTION,
    /** This virtual thunk has the value at hand. */
    UPDATE
  }
}
