package lc.runtime.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lc.output.report.Profile;
import lc.runtime.firsttier.SpecializedCodes;
import lc.runtime.values.Natural;
import lc.syntax.linker.Replacements;
import lc.term.Definition;
import org.jspecify.annotations.Nullable;

/** The loaders of one language instance, each made when it is first wanted. */
public final class Loaders {
  private final Function<Loader.Mode, Loader> factory;
  private final Map<Fidelity, Loader> byValue = new HashMap<>();
  private final Map<Fidelity, Loader> byNeed = new HashMap<>();
  private final Replacements replacements;
  private final boolean mayCompute;
  private final Observers observers = new Observers();

  /** Unless the loaders {@code mayCompute}, arithmetic is reduced like any other term. */
  public Loaders(
      Function<Loader.Mode, Loader> factory, Replacements replacements, boolean mayCompute) {
    this.factory = factory;
    this.mayCompute = mayCompute;
    this.replacements = replacements;
  }

  public Observers observers() {
    return observers;
  }

  public synchronized Loader get(boolean isLazy, Fidelity fidelity) {
    return (isLazy ? byNeed : byValue)
        .computeIfAbsent(fidelity, _ -> create(isLazy, fidelity, null));
  }

  /** A new loader whose code counts the textbook's steps by definition. */
  public Loader profiling(boolean isLazy, Profile profile) {
    return create(isLazy, Fidelity.COUNTED, profile);
  }

  private Loader create(boolean isLazy, Fidelity fidelity, @Nullable Profile profile) {
    // Replacements stop recursions that are endless by value. By need such a recursion may end, and
    // when steps are counted it is to run to its limit, so neither uses them.
    Replacements used = isLazy || fidelity == Fidelity.COUNTED ? new Replacements() : replacements;
    int maxBits = mayCompute && !fidelity.keepsEveryCall() ? Natural.MAX_BITS : 0;
    return factory.apply(new Loader.Mode(isLazy, fidelity, used, maxBits, profile, observers));
  }

  /** Frees definitions that have been replaced; see {@link SpecializedCodes}. */
  public void letGoOf(List<Definition> replaced) {
    List<Loader> all = new ArrayList<>();
    synchronized (this) {
      all.addAll(byValue.values());
      all.addAll(byNeed.values());
    }
    for (Loader loader : all) {
      SpecializedCodes codes = loader.specializedCodes();
      if (replaced.stream().map(Definition::name).anyMatch(codes::haveUsed)) {
        codes.discardRoots();
      }
    }
  }
}
