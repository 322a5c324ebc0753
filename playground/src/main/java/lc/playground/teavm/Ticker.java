package lc.playground.teavm;

/**
 * Stands in for the engine's timer. A worker has no threads, so its machines tick by their steps.
 */
public final class Ticker {
  /** About a millisecond's work. */
  private static final int STEPS_PER_TICK = 20_000;

  public Ticker(@SuppressWarnings("unused") Runnable tick) {}

  public static int stepsPerTick() {
    return STEPS_PER_TICK;
  }

  public void keepTicking() {
    // There is no thread to keep.
  }

  public void adaptTo(@SuppressWarnings("unused") boolean isShallow) {
    // The stack is always shallow here.
  }
}
