package lc.polyglot;

import com.oracle.truffle.api.Truffle;
import lc.compiler.Compilers;
import lc.engine.Evaluator;
import lc.limits.Limits;
import lc.runtime.Runner;
import lc.runtime.StackBound;

/** The engine for a process that is lc's own. */
public final class Standalone {
  /** The stack that a thread needs in order to use this engine. */
  public static final long STACK_BYTES = 256L << 20;

  /**
   * Frames on the heap halve the speed of a recursion, but when compiled code is thrown away, each
   * of its frames on the stack takes some 25 µs to deoptimise.
   */
  private static final StackBound STACK_BOUND = new StackBound(500, 5000);

  /** A sampling profiler walks the whole stack a hundred times a second. */
  private static final StackBound STACK_BOUND_FOR_TOOLS = StackBound.fixed(150);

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
    StackBound bound = mayInline ? STACK_BOUND : STACK_BOUND_FOR_TOOLS;
    Runner runner = new Runner(limits, bound, Thread.ofPlatform().daemon().factory());
    return new Evaluator(new Compilers(new OnDemandPlatform(enterContext)), runner, mayInline);
  }
}
