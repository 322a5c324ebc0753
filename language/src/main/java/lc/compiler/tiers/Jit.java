package lc.compiler.tiers;

import java.util.Locale;

/** Which compilers hot code is given to. */
public enum Jit {
  /** Graal if Truffle's runtime has it, and else bytecode. */
  AUTO,
  GRAAL,
  BYTECODE,
  OFF;

  /** The name that users write. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
