package lc.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.linker.StandIns;
import lc.lowering.Fidelity;
import lc.tiers.Tiers;

/** The compilers of one language instance, each made when it is first wanted. */
public final class Compilers {
  private final Tiers tiers;
  private final Map<Fidelity, Compiler> byValue = new HashMap<>();
  private final Map<Fidelity, Compiler> byNeed = new HashMap<>();

  private volatile boolean toolsAttached;

  private final StandIns standIns;

  /** Creates the compilers; only those that go by value use the stand-ins. */
  public Compilers(Tiers tiers, StandIns standIns) {
    this.standIns = standIns;
    this.tiers = tiers;
  }

  /** From now on, compiles terms as they were written, for a tool to watch. */
  public void toolAttached() {
    toolsAttached = true;
  }

  public boolean areToolsAttached() {
    return toolsAttached;
  }

  public synchronized Compiler get(boolean isLazy, Fidelity wanted) {
    return compilerFor(isLazy, toolsAttached ? Fidelity.OBSERVED : wanted);
  }

  /** The compiler whose code counts the textbook's steps. No tool watches those. */
  public synchronized Compiler counting(boolean isLazy) {
    return compilerFor(isLazy, Fidelity.COUNTED);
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

  private Compiler compilerFor(boolean isLazy, Fidelity fidelity) {
    return (isLazy ? byNeed : byValue)
        .computeIfAbsent(fidelity, _ -> new Compiler(tiers, isLazy, fidelity, standIns));
  }
}
