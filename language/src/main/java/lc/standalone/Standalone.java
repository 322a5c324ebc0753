package lc.standalone;

import java.util.function.Supplier;
import lc.compiler.nodes.Platform;
import lc.compiler.specializer.Compiler;
import lc.compiler.tiers.Dump;
import lc.compiler.tiers.TierOptions;
import lc.compiler.tiers.Tiers;
import lc.polyglot.language.LcLanguage;
import lc.runtime.lowering.Fidelity;
import lc.runtime.trampoline.NativeCall;
import lc.runtime.trampoline.Runner;
import lc.session.Evaluator;
import lc.session.Session;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/** The engine for a process that is lc's own. */
public final class Standalone {
  /** The stack that a thread needs in order to use this engine. */
  public static final long STACK_BYTES = 256L << 20;

  /**
   * It has room for far more, but when compiled code is thrown away, each of its frames takes some
   * 25 µs to convert.
   */
  private static final int STACK_DEPTH = 500;

  private static final int MAX_STACK_DEPTH = 5000;

  /**
   * The stack stays shallow under tools, because a sampling profiler walks all of it a hundred
   * times a second.
   */
  private static final int STACK_DEPTH_FOR_TOOLS = 150;

  private Standalone() {}

  /** Shows a session's definitions to the tools of the context that this thread is in. */
  public static void debug(Session session) {
    LcLanguage.currentContext().debug(session);
  }

  /**
   * Creates the engine. If Graal or a tool is ever needed, it runs {@code enterContext}, which must
   * initialize the language in a context and leave the thread entered in it.
   *
   * @param stackDepth as {@code lc.StackDepth}; 0 for what suits the launcher's stack
   */
  public static Evaluator evaluator(
      Budget budget,
      Fidelity fidelity,
      boolean mayCompute,
      int stackDepth,
      TierOptions options,
      @Nullable Dump dump,
      Runnable enterContext) {
    int usual = fidelity == Fidelity.OBSERVED ? STACK_DEPTH_FOR_TOOLS : STACK_DEPTH;
    int bound = stackDepth > 0 ? Math.min(stackDepth, MAX_STACK_DEPTH) : usual;
    Runner runner = new Runner(budget, bound, false, Thread::new);
    boolean needsContext = options.startsInTruffle() || fidelity == Fidelity.OBSERVED;
    Supplier<@Nullable Platform> platform =
        () -> {
          if (!needsContext) {
            return null;
          }
          enterContext.run();
          return LcLanguage.currentContext().instance().platform();
        };
    Tiers tiers = new Tiers(platform, options, dump);
    return Evaluator.withoutHost(
        mode -> new Compiler(tiers, _ -> NativeCall.ENTRY, mode), mayCompute, runner, fidelity);
  }
}
