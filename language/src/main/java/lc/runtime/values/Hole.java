package lc.runtime.values;

import org.jspecify.annotations.Nullable;

/**
 * Tail recursion modulo cons. A root that builds data around calls of itself, as {@code cons h (map
 * f t)} does, loops: each round makes its cell with a hole, and the next round fills that in. The
 * root keeps the outermost cell and the one with the hole; both are null until there is a cell.
 */
public final class Hole {
  /** Its inputs are the result, the outermost cell and the one with the hole. */
  private static final Continuation CLOSING =
      new Continuation.InJava(
          2, EntryPoint.of((_, _, inputs) -> fill(inputs[1], inputs[2], inputs[0])));

  private Hole() {}

  /** Puts a cell into the hole, and gives the outermost cell. */
  public static Value fill(@Nullable Value outermost, @Nullable Value withHole, Value cell) {
    if (outermost == null || withHole == null) {
      return cell;
    }
    withHole.fillHole(cell);
    return outermost;
  }

  /** What the root returns, when its last round gave {@code result}. */
  public static @Nullable Value close(
      @Nullable Value result,
      @Nullable Value outermost,
      @Nullable Value withHole,
      Machine machine) {
    if (result != null) {
      return fill(outermost, withHole, result);
    } else if (outermost != null) {
      machine.save(CLOSING, outermost, withHole);
    }
    return null;
  }
}
