package lc.compiler.tiers;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.TruffleOptions;

/**
 * When code moves from tier to tier.
 *
 * @param hotThreshold how many calls and rounds make the smallest root bytecode; the first tier
 *     counts in multiples of it too
 */
public record TierOptions(Jit jit, int hotThreshold) {

  public static final TierOptions DEFAULT = new TierOptions(Jit.AUTO, 1000);

  /** Whether roots go from nodes straight to Graal. */
  public boolean startsInTruffle() {
    return switch (jit) {
      case AUTO -> hasGraal();
      case GRAAL -> true;
      // A native image cannot load classes, so Graal stands in.
      case BYTECODE -> TruffleOptions.AOT;
      case OFF -> false;
    };
  }

  public boolean writesBytecode() {
    return jit != Jit.OFF && !startsInTruffle();
  }

  /** Whether Truffle has found a compiler in this JVM. Asking starts the Truffle runtime. */
  public static boolean hasGraal() {
    return !Truffle.getRuntime().getName().equals("Interpreted");
  }
}
