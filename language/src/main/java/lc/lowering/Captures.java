package lc.lowering;

import java.util.Arrays;
import java.util.List;
import lc.runtime.Atom;
import lc.runtime.Body;
import org.jspecify.annotations.Nullable;

/** Finds the variables that a body uses from outside. */
final class Captures {
  /** Copying more than this into each of a nest of closures would take quadratic time. */
  private static final int MAX_COPIED = 128;

  private Captures() {}

  /** The levels below {@code depth} that the atoms use, rising; null if they are too many. */
  static int @Nullable [] of(List<Atom> atoms, int depth) {
    int[] levels = {};
    for (Atom atom : atoms) {
      if (atom instanceof Atom.Local local) {
        levels = with(levels, local.level(), depth);
      } else if (atom instanceof Atom.Nested nested) {
        Body body = nested.code().body();
        if (body.sharesEnvironment()) {
          return null;
        }
        for (int field = 0; field < body.fieldCount(); field++) {
          levels = with(levels, body.capturedLevel(field), depth);
        }
      }
    }
    return levels.length > MAX_COPIED ? null : levels;
  }

  private static int[] with(int[] levels, int level, int depth) {
    int place = level < depth ? -Arrays.binarySearch(levels, level) - 1 : -1;
    if (place < 0) {
      return levels;
    }
    int[] grown = Arrays.copyOf(levels, levels.length + 1);
    System.arraycopy(levels, place, grown, place + 1, levels.length - place);
    grown[place] = level;
    return grown;
  }
}
