package lc.output.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** An answer, and how long each run took to find it, in nanoseconds. */
public record Timed(Answer answer, List<Long> nanos) {
  /** Does the work so many times, but at least once. */
  public static Timed run(Supplier<Answer> work, int runs) {
    List<Long> nanos = new ArrayList<>();
    while (true) {
      long start = System.nanoTime();
      Answer answer = work.get();
      nanos.add(System.nanoTime() - start);
      if (nanos.size() >= runs) {
        return new Timed(answer, nanos);
      }
    }
  }

  long median() {
    List<Long> sorted = new ArrayList<>(nanos);
    Collections.sort(sorted);
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** Milliseconds to three places, the same in every locale. */
  static String millis(long nanoseconds) {
    long micros = nanoseconds / 1000;
    return micros / 1000 + "." + Long.toString(1000 + micros % 1000).substring(1);
  }
}
