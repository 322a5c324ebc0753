package lc.compiler.specializer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import lc.compiler.instructions.Listing;
import lc.runtime.firsttier.Code;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * How a root is called. A packed root takes a value of its code and then the arguments. Any other
 * takes that value's fields and the arguments, less those that it knows to be constants.
 */
final class Signature {
  final Code code;
  final int argumentCount;
  final boolean isPacked;
  private final @Nullable Value[] known;

  private Signature(Code code, int argumentCount, boolean isPacked, @Nullable Value[] known) {
    this.code = code;
    this.argumentCount = argumentCount;
    this.isPacked = isPacked;
    this.known = known;
  }

  static Signature packed(Code code, int argumentCount) {
    return new Signature(code, argumentCount, true, new Value[1 + argumentCount]);
  }

  /** For a call with these fields and arguments, keeping the constants that are functions. */
  static Signature unpacked(Code code, List<Symbolic> parts) {
    @Nullable Value[] known = new Value[parts.size()];
    for (int i = 0; i < known.length; i++) {
      if (parts.get(i) instanceof Symbolic.Constant constant
          && constant.value.info() instanceof Code function
          && CodeShapes.isWorthSpecializingFor(function)) {
        known[i] = constant.value;
      }
    }
    return new Signature(code, parts.size() - code.size(), false, known);
  }

  Signature withoutConstants() {
    return new Signature(code, argumentCount, isPacked, new Value[known.length]);
  }

  int partCount() {
    return known.length;
  }

  @Nullable Value knownPart(int index) {
    return known[index];
  }

  int inputCount() {
    int count = 0;
    for (Value constant : known) {
      count += constant == null ? 1 : 0;
    }
    return count;
  }

  boolean accepts(List<Symbolic> parts) {
    for (int i = 0; i < known.length; i++) {
      if (known[i] != null
          && !(parts.get(i) instanceof Symbolic.Constant given && given.value == known[i])) {
        return false;
      }
    }
    return true;
  }

  /** The parts that have to be passed. */
  List<Symbolic> inputs(List<Symbolic> parts) {
    List<Symbolic> inputs = new ArrayList<>();
    for (int i = 0; i < known.length; i++) {
      if (known[i] == null) {
        inputs.add(parts.get(i));
      }
    }
    return inputs;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Signature that
        && code == that.code
        && isPacked == that.isPacked
        && Arrays.equals(known, that.known);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(known);
  }

  /** As {@code fib/1} or, for one that is not packed, {@code map/2[not _]}. */
  @Override
  public String toString() {
    StringJoiner parts = new StringJoiner(" ", "[", "]");
    for (Value constant : known) {
      parts.add(constant == null ? "_" : Listing.describe(constant));
    }
    return Listing.nameOf(code) + "/" + argumentCount + (isPacked ? "" : parts);
  }
}
