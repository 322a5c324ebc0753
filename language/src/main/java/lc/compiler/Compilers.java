package lc.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.linker.StandIns;
import lc.lowering.Fidelity;
import lc.report.Profile;
import lc.tiers.Tiers;

/** The compilers of one language instance, each made when it is first wanted. */
public final class Compilers {
  private final Tiers tiers;
  private final Map<Fidelity, Compiler> byValue = new HashMap<>();
  private final Map<Fidelity, Compiler> byNeed = new HashMap<>();

  private final StandIns standIns;
  private final boolean mayCompute;

  /**
   * Creates the compilers; only those that go by value use the stand-ins. Unless they {@code
   * mayCompute}, arithmetic is reduced like any other term.
   */
  public Compilers(Tiers tiers, StandIns standIns, boolean mayCompute) {
    this.mayCompute = mayCompute;
    this.standIns = standIns;
    this.tiers = tiers;
  }

  public synchronized Compiler get(boolean isLazy, Fidelity fidelity) {
    return (isLazy ? byNeed : byValue)
        .computeIfAbsent(
            fidelity, _ -> new Compiler(tiers, isLazy, fidelity, standIns, mayCompute, null));
  }

  /** A new compiler whose code counts the textbook's steps by definition. */
  public Compiler profiling(boolean isLazy, Profile profile) {
    return new Compiler(tiers, isLazy, Fidelity.COUNTED, standIns, false, profile);
  }

  /** See {@link SpecializedCodes}. */
  public void discardRoots() {
    List<Compiler> all = new ArrayList<>();
    synchronized (this) {
      all.addAll(byValue.values());
      all.addAll(byNeed.values());
    }
    all.forEach(compiler -> compiler.specializedCodes().discardRoots());
  }
}
