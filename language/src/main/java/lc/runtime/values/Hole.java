package lc.runtime.values;

import org.jspecify.annotations.Nullable;

/**
 * Tail recursion modulo cons. A root that builds data around calls of itself, as {@code cons h (map
 * f t)} does, loops: each round makes its cell with a hole, and the next round fills that in. The
 * root keeps the outermost cell and the one with the hole; both are null until there is a cell.
 */
public final class Hole {
  private static final Closing CLOSING = new Closing();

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

  private static final class Closing extends EntryPoint implements Continuation {
    @Override
    public int savedCount() {
      return 2;
    }

    @Override
    public EntryPoint entry() {
      return this;
    }

    @Override
    public Value call(Machine machine, int depth, Value[] inputs) {
      assert inputs.length == 1 + savedCount();
      Value result = inputs[0];
      Value outermost = inputs[1];
      return fill(outermost, inputs[2], result);
    }
  }
}
