package lc.polyglot.context;

import com.oracle.truffle.api.TruffleLanguage;
import java.util.function.Function;
import lc.compiler.nodes.Platform;
import lc.compiler.specializer.Compiler;
import lc.compiler.tiers.Tiers;
import lc.polyglot.tools.Tools;
import lc.runtime.firsttier.Origin;
import lc.runtime.lowering.Loaders;
import lc.runtime.values.EntryPoint;
import lc.syntax.linker.Replacements;
import org.graalvm.options.OptionValues;
import org.jspecify.annotations.Nullable;

/**
 * What the contexts of one language instance share.
 *
 * @param isShared whether it belongs to an engine that the host made, and so may outlive a context
 */
public record Instance(
    Class<? extends TruffleLanguage<?>> language,
    Platform platform,
    Tiers tiers,
    Loaders loaders,
    Tools tools,
    boolean isShared) {
  /** Creates one with the options of its first context. */
  public static Instance of(
      Class<? extends TruffleLanguage<?>> language,
      Platform platform,
      Function<@Nullable Origin, EntryPoint> nativeCalls,
      OptionValues options,
      boolean isShared) {
    Tiers tiers = new Tiers(() -> platform, LcOptions.tiersOf(options), null);
    Loaders loaders =
        new Loaders(
            mode -> new Compiler(tiers, nativeCalls, mode),
            new Replacements(),
            options.get(LcOptions.ARITHMETIC));
    return new Instance(language, platform, tiers, loaders, new Tools(platform), isShared);
  }
}
