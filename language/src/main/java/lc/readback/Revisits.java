package lc.readback;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * Counts the nodes that a walk has been through, and lets it pass over a value, or a pair of them,
 * that it has been through before. A normal form is often a small graph of an enormous tree.
 *
 * <p>Remembering costs ten times a step and keeps values alive, and most walks never meet anything
 * twice. So it runs on credit: a small part of the steps so far, and a part of those that it saves.
 */
final class Revisits {
  private static final int STEPS_PER_CREDIT = 512;
  private static final int SAVED_STEPS_PER_CREDIT = 8;
  private static final int MIN_CREDIT = 256;
  private static final int MAX_CREDIT = 1 << 20;

  private static final class Visit {
    final Value left;
    final Value right;

    Visit(Value left, Value right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Visit that && left == that.left && right == that.right;
    }

    @Override
    public int hashCode() {
      return 31 * left.hashCode() + right.hashCode();
    }
  }

  /** A visit that is over when the walk ends a leaf with its agenda at this height. */
  private record Open(Visit visit, int height, BigInteger nodesBefore) {}

  private final ArrayDeque<Open> open = new ArrayDeque<>();
  private Map<Visit, BigInteger> sizes = new HashMap<>();
  private int watchedHeight = -1;
  private long walked;
  private BigInteger passed = BigInteger.ZERO;
  private long nextTrial;
  private long credit;

  BigInteger nodes() {
    return passed.add(BigInteger.valueOf(walked));
  }

  /** The nodes so far, without those that it has passed over. */
  long walked() {
    return walked;
  }

  void count(int nodes) {
    walked += nodes;
  }

  /** Counts nodes that the walk does not go through. */
  void pass(BigInteger nodes) {
    passed = passed.add(nodes);
  }

  /** Whether the walk has been through these before; if so, it takes them as one more leaf. */
  boolean passes(Value left, Value right, int agendaHeight) {
    return walked >= nextTrial && look(new Visit(left, right), agendaHeight);
  }

  void leafEnded(int agendaHeight) {
    if (agendaHeight == watchedHeight) {
      close();
    }
  }

  @TruffleBoundary
  private boolean look(Visit visit, int agendaHeight) {
    BigInteger size = sizes.get(visit);
    if (size != null) {
      pass(size);
      credit =
          Math.min(
              MAX_CREDIT,
              credit
                  + size.min(BigInteger.valueOf(MAX_CREDIT)).longValue() / SAVED_STEPS_PER_CREDIT);
      return true;
    } else if (credit == 0) {
      credit = MIN_CREDIT + walked / STEPS_PER_CREDIT;
    }
    open.push(new Open(visit, agendaHeight, nodes()));
    watchedHeight = agendaHeight;
    if (--credit == 0 || sizes.size() + open.size() > MAX_CREDIT) {
      credit = 0;
      open.clear();
      sizes = new HashMap<>();
      watchedHeight = -1;
      nextTrial = 2 * walked;
    }
    return false;
  }

  @TruffleBoundary
  private void close() {
    while (!open.isEmpty() && open.getFirst().height() == watchedHeight) {
      Open done = open.pop();
      sizes.put(done.visit(), nodes().subtract(done.nodesBefore()));
    }
    watchedHeight = open.isEmpty() ? -1 : open.getFirst().height();
  }
}
