package lc.compiler;

import lc.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the {@link WorkStack}: what is to be done with the value at hand.
 *
 * @param span where the application was written
 */
record Pending(
    Role role, Symbolic value, History history, @Nullable Span span, @Nullable Pending below) {

  enum Role {
    /** Apply the value at hand to this one. */
    ARGUMENT,
    /** Apply this function to the value at hand. */
    FUNCTION,
    /** This virtual thunk has the value at hand. */
    UPDATE,
    /** The value at hand was only wanted evaluated; go on with this one. */
    CONTINUE
  }
}
