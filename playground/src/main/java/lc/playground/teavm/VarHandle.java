package lc.playground.teavm;

/** Stands in for the JDK's class of this name, which TeaVM lacks. */
public final class VarHandle {
  private VarHandle() {}

  public static void storeStoreFence() {
    // With one thread, stores are never seen out of order.
  }
}
