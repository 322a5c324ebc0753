package lc.polyglot.context;

import com.oracle.truffle.api.TruffleLanguage;
import lc.compiler.nodes.Platform;
import lc.compiler.specializer.Compiler;
import lc.compiler.tiers.Tiers;
import lc.polyglot.tools.Tools;
import lc.runtime.lowering.Loaders;
import lc.syntax.linker.StandIns;
import org.graalvm.options.OptionValues;

/**
 * What the contexts of one language instance share.
 *
 * @param isShared whether it belongs to an engine that the host made, and so may outlive a context
 */
public record Instance(
    Class<? extends TruffleLanguage<?>> language,
    Tiers tiers,
    Loaders loaders,
    Tools tools,
    boolean isShared) {
  /** Creates one with the options of its first context. */
  public static Instance of(
      Class<? extends TruffleLanguage<?>> language,
      Platform platform,
      OptionValues options,
      boolean isShared) {
    Tiers tiers = new Tiers(platform, LcOptions.tiersOf(options), null);
    Loaders loaders =
        new Loaders(
            mode -> new Compiler(tiers, mode), new StandIns(), options.get(LcOptions.ARITHMETIC));
    return new Instance(language, tiers, loaders, new Tools(platform), isShared);
  }

  public Platform platform() {
    return tiers.platform();
  }
}
