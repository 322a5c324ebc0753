package lc.playground;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A way through a reduction.
 *
 * @param choices for each move that the user chose, the position of its subterm; all others are the
 *     strategy's
 */
record Route(int length, Map<Integer, Integer> choices) {
  /** {@code pairs} has the number of a move, from 0, and then its position. */
  static Route of(int length, int[] pairs) {
    Map<Integer, Integer> choices = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      choices.put(pairs[i], pairs[i + 1]);
    }
    return new Route(length, choices);
  }

  /** For how many moves the two go the same way. */
  int sharedWith(Route other) {
    int shared = Math.min(length, other.length);
    for (Route route : List.of(this, other)) {
      for (int move : route.choices.keySet()) {
        if (!Objects.equals(choices.get(move), other.choices.get(move))) {
          shared = Math.min(shared, move);
        }
      }
    }
    return shared;
  }
}
