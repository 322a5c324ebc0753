package lc.polyglot;

import com.oracle.truffle.api.Truffle;
import lc.compiler.Compilers;
import lc.engine.Evaluator;
import lc.limits.Limits;
import lc.runtime.Runner;

/** The engine for a process that is lc's own. */
public final class Standalone {
  /** The stack that a thread needs in order to use this engine. */
  public static final long STACK_BYTES = 256L << 20;

  /** When compiled code is thrown away, each of its frames takes some 25 µs to deoptimise. */
  private static final int STACK_DEPTH = 500;

  /** A sampling profiler walks the whole stack a hundred times a second. */
  private static final int STACK_DEPTH_FOR_TOOLS = 150;

  private Standalone() {}

  /** Whether Truffle has found a compiler in this JVM. */
  public static boolean hasCompiler() {
    return !Truffle.getRuntime().getName().equals("Interpreted");
  }

  /**
   * Creates the engine. The first time that a term needs nodes, it runs {@code enterContext}, which
   * must initialize the language in a context and leave the thread entered in it.
   */
  public static Evaluator evaluator(Limits limits, boolean mayInline, Runnable enterContext) {
    int depth = mayInline ? STACK_DEPTH : STACK_DEPTH_FOR_TOOLS;
    Runner runner = new Runner(limits, depth, Thread.ofPlatform().daemon().factory());
    return new Evaluator(new Compilers(new OnDemandPlatform(enterContext)), runner, mayInline);
  }
}
