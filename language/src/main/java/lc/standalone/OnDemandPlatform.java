package lc.standalone;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Map;
import lc.compiler.nodes.Platform;
import lc.polyglot.language.LcLanguage;
import lc.runtime.firsttier.Origin;
import lc.runtime.trampoline.NativeCall;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Value;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** The platform of a context that is only started once code is hot, and only if it is needed. */
final class OnDemandPlatform implements Platform {
  private final boolean needsContext;
  private final Runnable enterContext;
  private volatile @Nullable Platform started;

  OnDemandPlatform(boolean needsContext, Runnable enterContext) {
    this.needsContext = needsContext;
    this.enterContext = enterContext;
  }

  private Platform platform() {
    Platform platform = started;
    if (platform == null) {
      enterContext.run();
      platform = LcLanguage.currentContext().instance().platform();
      started = platform;
    }
    return platform;
  }

  @Override
  public @Nullable TruffleLanguage<?> language() {
    return needsContext ? platform().language() : null;
  }

  /** There is no host here. */
  @Override
  public EntryPoint nativeCall(@Nullable Origin caller) {
    return NativeCall.ENTRY;
  }

  @Override
  public SourceSection sectionOf(Span span) {
    return platform().sectionOf(span);
  }

  @Override
  public Object scopeOf(String name, Map<String, Value> variables) {
    return platform().scopeOf(name, variables);
  }

  @Override
  public Object export(Value value) {
    return platform().export(value);
  }
}
