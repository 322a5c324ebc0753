package lc.playground.teavm;

/** Stands in for Truffle's class of this name, whose hints mean nothing to a browser. */
public final class CompilerDirectives {
  private CompilerDirectives() {}

  public static boolean injectBranchProbability(
      @SuppressWarnings("unused") double probability, boolean condition) {
    return condition;
  }
}
