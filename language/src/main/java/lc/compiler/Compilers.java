package lc.compiler;

import java.util.concurrent.atomic.AtomicInteger;
import lc.nodes.Platform;
import org.jspecify.annotations.Nullable;

/** The compilers of one language instance, each made when it is first wanted. */
public final class Compilers {
  private final Platform platform;
  private final @Nullable Compiler[] compilers = new Compiler[4];
  private final AtomicInteger cellCount = new AtomicInteger();
  private volatile boolean toolsAttached;

  public Compilers(Platform platform) {
    this.platform = platform;
  }

  /** From now on, compiles terms as they were written, for a tool to watch. */
  public void toolAttached() {
    toolsAttached = true;
  }

  public synchronized Compiler get(boolean isLazy, boolean mayInline) {
    boolean isObserved = toolsAttached || !mayInline;
    int index = (isLazy ? 1 : 0) + (isObserved ? 2 : 0);
    Compiler compiler = compilers[index];
    if (compiler == null) {
      compiler = new Compiler(platform, isLazy, isObserved, cellCount);
      compilers[index] = compiler;
    }
    return compiler;
  }
}
