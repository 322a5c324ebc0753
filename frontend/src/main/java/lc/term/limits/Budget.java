package lc.term.limits;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * What a run may use up: time, memory, steps, and the size of its terms. It also carries the user's
 * wish to stop. Long work calls {@link #poll} in its loops. Work that the user did not ask for gets
 * a budget of its own, from {@link #forSideWork}.
 *
 * <p>Only {@link #interrupt} and {@link #hasTimedOut} may be called from another thread.
 */
public final class Budget {
  public static final long UNLIMITED = Long.MAX_VALUE;

  private static final int POLLS_PER_CHECK = 1 << 12;

  /** What a run's budget has in common with all that were derived from it. */
  private static final class Run {
    final MemoryLimit memory;
    final List<Footprint> data = new ArrayList<>();
    volatile boolean isInterrupted;
    volatile boolean hasTimedOut;
    @Nullable Runnable onCheck;

    /** The polls so far. A double counts exactly, and in a browser far faster than a long. */
    double work;

    Run(MemoryLimit memory) {
      this.memory = memory;
    }
  }

  private final Run run;
  private final @Nullable Duration timeout;
  private long started;

  /** The work of the run at which this budget is used up. It is infinite but for side work. */
  private final double workLimit;

  private double nextCheck;

  /** See {@link #boundStep}. */
  private double stepWorkLimit = Double.POSITIVE_INFINITY;

  private @Nullable Runnable watcher;
  private long maxSteps = UNLIMITED;
  private long maxSize = UNLIMITED;
  private long steps;
  private boolean isCounting;

  /** Creates the budget of a run, whose clock starts now. */
  public Budget(@Nullable Duration timeout, MemoryLimit memory) {
    this(new Run(memory), timeout, System.nanoTime(), Double.POSITIVE_INFINITY);
  }

  private Budget(Run run, @Nullable Duration timeout, long started, double workLimit) {
    this.run = run;
    this.timeout = timeout;
    this.started = started;
    this.workLimit = workLimit;
    planCheck();
  }

  public static Budget none() {
    return new Budget(null, MemoryLimit.NONE);
  }

  /** A part of this budget, with the same deadline. */
  public Budget forSideWork(SideWork kind) {
    Budget side = new Budget(run, timeout, started, Math.min(workLimit, run.work + kind.nodes()));
    side.maxSteps = kind.steps();
    return side;
  }

  /**
   * A budget that only memory and an interrupt end. It is for work that is no part of a statement,
   * and for explaining why one has failed.
   */
  public Budget untimed() {
    return new Budget(run, null, 0, Double.POSITIVE_INFINITY);
  }

  /** Does side work. Gives null if that fails, unless the whole run has to stop. */
  public <T> @Nullable T attempt(SideWork kind, Function<Budget, @Nullable T> work) {
    try {
      return work.apply(forSideWork(kind));
    } catch (LcException e) {
      if (e.kind() == LcException.Kind.TIMEOUT || e.kind() == LcException.Kind.INTERRUPTED) {
        throw e;
      }
      return null;
    }
  }

  public boolean hasTimeout() {
    return timeout != null;
  }

  /** Whether a check has found the time used up, at any point in the run. */
  public boolean hasTimedOut() {
    return run.hasTimedOut;
  }

  public boolean isSideWork() {
    return workLimit < Double.POSITIVE_INFINITY;
  }

  public boolean isUsedUp() {
    return run.work > workLimit;
  }

  /** Starts to count steps afresh, with these limits on them and on the nodes of a term. */
  public Budget allow(long stepCount, long nodes) {
    maxSteps = stepCount;
    maxSize = nodes;
    steps = 0;
    return this;
  }

  public long maxSteps() {
    return maxSteps;
  }

  public long maxSize() {
    return maxSize;
  }

  public long steps() {
    return steps;
  }

  /** Does a task, during which the engine counts its steps even if they have no limit. */
  public <T> T counting(Supplier<T> task) {
    boolean usual = isCounting;
    isCounting = true;
    try {
      return task.get();
    } finally {
      isCounting = usual;
    }
  }

  public boolean countsSteps() {
    return isCounting || maxSteps < UNLIMITED;
  }

  /** Throws if that makes more steps than the limit. */
  public void spendSteps(long taken) {
    steps += taken;
    if (steps > maxSteps) {
      throw stepLimitReached(maxSteps);
    }
  }

  public static LcException stepLimitReached(long limit) {
    return new LcException(
            LcException.Kind.STEPS,
            "step limit reached: no result within " + limit + (limit == 1 ? " step" : " steps"),
            null,
            null)
        .withHint("the term may never finish; if it only needs longer, ", Remedy.RAISE_STEPS);
  }

  /**
   * Takes so much more work as proof that a term is past the limit on size, until this is called
   * again.
   */
  public void boundStep(double work) {
    stepWorkLimit = run.work + work;
    nextCheck = Math.min(nextCheck, stepWorkLimit);
  }

  public static LcException sizeLimitReached(long limit) {
    return LcException.limit(
            "size limit reached: the result has more than "
                + limit
                + (limit == 1 ? " node" : " nodes"),
            null)
        .withHint("it may grow for ever; if it is only large, ", Remedy.RAISE_SIZE);
  }

  /** Has each check run {@code action} first. Long work checks many times a second. */
  public void onCheck(@Nullable Runnable action) {
    run.onCheck = action;
  }

  /**
   * Does a task, during which each check of this very budget runs {@code action}, which may throw.
   */
  public <T> T checking(Runnable action, Supplier<T> task) {
    Runnable usual = watcher;
    watcher = action;
    try {
      return task.get();
    } finally {
      watcher = usual;
    }
  }

  /** Does a task, during which {@code data} counts towards the run's memory. */
  public <T> T holding(Footprint data, Supplier<T> task) {
    run.data.add(data);
    try {
      return task.get();
    } finally {
      run.data.removeLast();
    }
  }

  /** Starts the clock again and forgets an interrupt. */
  public void restart() {
    restartClock();
    run.isInterrupted = false;
  }

  public void restartClock() {
    // Without a timeout the clock is not read, as that would take a fifth of a short call from a
    // host.
    if (timeout != null) {
      started = System.nanoTime();
    }
  }

  public void interrupt() {
    run.isInterrupted = true;
  }

  /**
   * Counts one node of work, and checks the limits now and then; cheap enough for an inner loop.
   */
  public void poll() {
    if (++run.work > nextCheck) {
      check();
    }
  }

  /** Counts so many nodes of work, for the next poll to notice. */
  public void charge(int nodes) {
    run.work += nodes;
  }

  /** The nodes of work in the whole run so far. */
  public long work() {
    return (long) run.work;
  }

  private void planCheck() {
    nextCheck = Math.min(Math.min(workLimit, stepWorkLimit), run.work + POLLS_PER_CHECK);
  }

  /** Throws if a limit has been reached. */
  public void check() {
    planCheck();
    if (run.onCheck != null) {
      run.onCheck.run();
    }
    if (run.isInterrupted) {
      throw new LcException(LcException.Kind.INTERRUPTED, "interrupted", null, null);
    } else if (timeout != null && System.nanoTime() - started > timeout.toNanos()) {
      run.hasTimedOut = true;
      throw timedOut(timeout);
    } else if (isUsedUp()) {
      throw LcException.limit("this takes too much work", null);
    } else if (run.work > stepWorkLimit) {
      throw sizeLimitReached(maxSize);
    } else if (watcher != null) {
      watcher.run();
    }
    run.memory.check(run.data);
  }

  public static LcException timedOut(Duration timeout) {
    return new LcException(
            LcException.Kind.TIMEOUT,
            "timeout: no result within the time limit of " + secondsIn(timeout) + " s",
            null,
            null)
        .withHint("the term may never finish; if it only needs longer, ", Remedy.RAISE_TIMEOUT);
  }

  /** As 90 or 0.25. {@code BigDecimal} would take 40 ms to start. */
  private static String secondsIn(Duration time) {
    StringBuilder digits = new StringBuilder(Long.toString(time.getSeconds()));
    String separator = ".";
    for (int rest = time.getNano(), unit = 100_000_000; rest > 0; rest %= unit, unit /= 10) {
      digits.append(separator).append(rest / unit);
      separator = "";
    }
    return digits.toString();
  }

  /** Whether so many things of this size could be made, and be live at once. */
  public boolean hasRoomFor(long count, int bytesEach) {
    return count <= workLimit - run.work && count <= run.memory.maxBytes() / bytesEach;
  }

  public LcException outOfMemory() {
    return run.memory.reached();
  }
}
