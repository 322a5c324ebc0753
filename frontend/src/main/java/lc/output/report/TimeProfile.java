package lc.output.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Finds where the time of a run goes. Running code says whose it is, and another thread looks now
 * and then. A thunk's work counts for the definition that it is written in, and only once.
 */
public final class TimeProfile {
  private static final int OUTSIDE = 0;

  /**
   * The row of the code that is running. Setting it needs no fence, as a late sample does no harm.
   */
  private final AtomicInteger running = new AtomicInteger();

  private final Map<String, Integer> rows = new LinkedHashMap<>();
  private final Map<Integer, Long> nanos = new HashMap<>();
  private long lastSample = System.nanoTime();

  public TimeProfile() {
    rows.put("", OUTSIDE);
  }

  public synchronized int rowOf(String definition) {
    return rows.computeIfAbsent(definition, _ -> rows.size());
  }

  public void enter(int row) {
    running.lazySet(row);
  }

  /** Stops charging anyone, as while the program waits for input. */
  public void leave() {
    enter(OUTSIDE);
  }

  /** Charges the time since the last sample to what is running now. */
  public synchronized void sample() {
    long now = System.nanoTime();
    nanos.merge(running.get(), now - lastSample, Long::sum);
    lastSample = now;
  }

  /** A row for each definition that was seen running, the most costly first. */
  public synchronized String table() {
    nanos.remove(OUTSIDE);
    List<String> names = new ArrayList<>(rows.keySet());
    List<Map.Entry<Integer, Long>> sorted = new ArrayList<>(nanos.entrySet());
    sorted.sort((a, b) -> Long.compare(b.getValue(), a.getValue()));
    long total = sorted.stream().mapToLong(Map.Entry::getValue).sum();
    StringBuilder table = new StringBuilder("        ms  share  definition\n");
    for (Map.Entry<Integer, Long> row : sorted) {
      table.append(
          String.format(
              Locale.ROOT,
              "%10.1f %5.1f%%  %s\n",
              row.getValue() / 1e6,
              100.0 * row.getValue() / total,
              names.get(row.getKey())));
    }
    return table + String.format(Locale.ROOT, "%10.1f         in all\n", total / 1e6);
  }
}
