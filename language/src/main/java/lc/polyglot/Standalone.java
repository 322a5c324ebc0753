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

  private static final int STACK_DEPTH = 2500;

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
    Runner runner = new Runner(limits, STACK_DEPTH, Thread.ofPlatform().daemon().factory());
    return new Evaluator(new Compilers(new OnDemandPlatform(enterContext)), runner, mayInline);
  }
}
