package lc.readback;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import lc.runtime.values.Value;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * Counts the nodes that a walk has been through, and lets it skip a value, or a pair of values,
 * that it has seen before. A normal form is often an enormous tree that is stored as a small graph.
 *
 * <p>Remembering a value costs ten times as much as a step, and keeps the value alive, while most
 * walks never meet anything twice. So only a limited number are remembered. That number, the
 * credit, grows slowly with the steps taken, and faster with the steps that remembering has saved.
 */
final class NodeCounter {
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

  /** A visit that is over when the walk ends a leaf with its worklist at this height. */
  private record Open(Visit visit, int height, BigInteger nodesBefore) {}

  private final ArrayDeque<Open> open = new ArrayDeque<>();
  private Map<Visit, BigInteger> sizes = new HashMap<>();
  private int watchedHeight = -1;
  private long walked;
  private BigInteger passed = BigInteger.ZERO;
  private long nextTrial;
  private long credit;
  private final long maxNodes;

  /** The limit, less the nodes that the walk has skipped. */
  private long maxWalked;

  /** Creates a count that throws past {@code maxNodes}. */
  NodeCounter(long maxNodes) {
    this.maxNodes = maxNodes;
    this.maxWalked = maxNodes;
  }

  BigInteger total() {
    return passed.add(BigInteger.valueOf(walked));
  }

  long nodesLeft() {
    return maxNodes == Long.MAX_VALUE ? maxNodes : maxWalked - walked;
  }

  void requireRoomFor(BigInteger nodes) {
    if (maxNodes < Long.MAX_VALUE && nodes.compareTo(BigInteger.valueOf(nodesLeft())) > 0) {
      throw tooLarge();
    }
  }

  void count(int nodes) {
    walked += nodes;
    if (walked > maxWalked) {
      throw tooLarge();
    }
  }

  @TruffleBoundary
  private LcException tooLarge() {
    return Budget.sizeLimitReached(maxNodes);
  }

  /** Counts nodes that the walk does not go through. */
  void pass(BigInteger nodes) {
    requireRoomFor(nodes);
    passed = passed.add(nodes);
    maxWalked -= maxNodes == Long.MAX_VALUE ? 0 : nodes.longValue();
  }

  /** Whether the walk has been through these before; if so, it takes them as one more leaf. */
  boolean passes(Value left, Value right, int worklistHeight) {
    return walked >= nextTrial && look(new Visit(left, right), worklistHeight);
  }

  void leafEnded(int worklistHeight) {
    if (worklistHeight == watchedHeight) {
      close();
    }
  }

  @TruffleBoundary
  private boolean look(Visit visit, int worklistHeight) {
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
    open.push(new Open(visit, worklistHeight, total()));
    watchedHeight = worklistHeight;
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
      sizes.put(done.visit(), total().subtract(done.nodesBefore()));
    }
    watchedHeight = open.isEmpty() ? -1 : open.getFirst().height();
  }
}
