package lc.output.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lc.term.source.LcException;

/** Counts how the statements of a run that keeps going have ended. */
public final class Tally {
  private final Map<String, Long> failures = new LinkedHashMap<>();
  private long done;
  private int highestStatus;

  public Tally() {}

  public void countSuccess() {
    done++;
  }

  public void countFailure(LcException.Kind kind) {
    done++;
    failures.put(kind.word(), failures.getOrDefault(kind.word(), 0L) + 1);
    highestStatus = Math.max(highestStatus, kind.exitStatus());
  }

  /** How many statements have ended, in whatever way. */
  public long done() {
    return done;
  }

  public int highestStatus() {
    return highestStatus;
  }

  /** As {@code 9 statements: 6 succeeded, 3 failed (2 endless, 1 steps)}. */
  @Override
  public String toString() {
    long failed = 0;
    List<String> kinds = new ArrayList<>();
    for (Map.Entry<String, Long> kind : new TreeMap<>(failures).entrySet()) {
      failed += kind.getValue();
      kinds.add(kind.getValue() + " " + kind.getKey());
    }
    return done
        + (done == 1 ? " statement: " : " statements: ")
        + (done - failed)
        + " succeeded, "
        + failed
        + " failed"
        + (failed == 0 ? "" : " (" + String.join(", ", kinds) + ")");
  }
}
