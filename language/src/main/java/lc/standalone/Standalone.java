package lc.standalone;

import lc.code.Embedded;
import lc.compiler.Compilers;
import lc.engine.Evaluator;
import lc.limits.Limits;
import lc.linker.EndlessRecursion;
import lc.lowering.Fidelity;
import lc.machine.Runner;
import lc.machine.StackBound;
import lc.runtime.Native;
import lc.runtime.Value;
import lc.source.LcException;
import lc.term.Application;
import lc.term.Encodings;
import lc.term.Opaque;
import lc.term.Term;
import lc.tiers.Dump;
import lc.tiers.TierOptions;
import lc.tiers.Tiers;
import org.jspecify.annotations.Nullable;

/** The engine for a process that is lc's own. */
public final class Standalone {
  /** The stack that a thread needs in order to use this engine. */
  public static final long STACK_BYTES = 256L << 20;

  /**
   * Frames on the heap halve the speed of a recursion, but when compiled code is thrown away, each
   * of its frames on the stack takes some 25 µs to deoptimise.
   */
  private static final StackBound STACK_BOUND = new StackBound(500, 5000, false);

  /** A sampling profiler walks the whole stack a hundred times a second. */
  private static final StackBound STACK_BOUND_FOR_TOOLS = StackBound.fixed(150);

  private Standalone() {}

  /**
   * Creates the engine. If Graal or a tool is ever needed, it runs {@code enterContext}, which must
   * initialize the language in a context and leave the thread entered in it.
   *
   * @param stackDepth as {@code lc.StackDepth}; 0 for what suits the launcher's stack
   */
  public static Evaluator evaluator(
      Limits limits,
      Fidelity fidelity,
      boolean mayCompute,
      int stackDepth,
      TierOptions options,
      @Nullable Dump dump,
      Runnable enterContext) {
    StackBound usual = fidelity == Fidelity.OBSERVED ? STACK_BOUND_FOR_TOOLS : STACK_BOUND;
    StackBound bound = stackDepth > 0 ? StackBound.fixed(stackDepth) : usual;
    Runner runner = new Runner(limits, bound, true, null);
    Tiers tiers = new Tiers(new OnDemandPlatform(enterContext), options, dump);
    EndlessRecursion endless = new EndlessRecursion("run with -s normal", Standalone::failure);
    return new Evaluator(
        new Compilers(tiers, endless.standIns(), mayCompute), runner, fidelity, endless);
  }

  private static Term failure(LcException error) {
    Native fail =
        new Native.Function() {
          @Override
          public Value apply(Value ignored) {
            throw error;
          }

          @Override
          public String label() {
            return "(endless)";
          }
        };
    Embedded function = primitives -> primitives.function(fail);
    return new Application(new Opaque(fail.label(), function), Encodings.TRUE);
  }
}
