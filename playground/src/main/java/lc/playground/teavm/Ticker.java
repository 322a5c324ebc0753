package lc.playground.teavm;

import java.util.function.Function;

/**
 * Stands in for the engine's timer. A worker has no threads, so its machines tick by their steps.
 */
public final class Ticker {
  /** About a millisecond's work. */
  private static final int STEPS_PER_TICK = 20_000;

  @SuppressWarnings("unused")
  public Ticker(Runnable tick, Function<Runnable, Thread> threads) {}

  public static int stepsPerTick() {
    return STEPS_PER_TICK;
  }

  public void keepTicking() {
    // There is no thread to keep.
  }
}
