package lc.launcher;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import lc.compiler.tiers.Jit;
import lc.compiler.tiers.TierOptions;
import lc.output.report.Console;
import lc.runtime.lowering.Fidelity;
import lc.session.Evaluator;
import lc.session.Session;
import lc.settings.Settings;
import lc.standalone.Standalone;
import lc.syntax.notation.Format;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import org.graalvm.nativeimage.ImageInfo;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;

/** The run's polyglot context. It is slow to start, so that waits until something needs it. */
final class Graal implements AutoCloseable {
  private static final Set<String> TOOLS =
      Set.of("cpusampler", "cputracer", "memtracer", "inspect", "dap");
  private static final Set<String> ENGINE_GROUPS = Set.of("engine", "compiler", "log");

  /** Whether Graal is machine code here, as it is on GraalVM, and so has no warm-up of its own. */
  private static final boolean IS_GRAAL_PRECOMPILED =
      ImageInfo.inImageCode()
          || new File(
                  System.getProperty("java.home"), "lib/" + System.mapLibraryName("jvmcicompiler"))
              .exists();

  private final Invocation call;
  private final Map<String, String> options;
  private final Streams streams;
  private final Budget budget;
  private @Nullable Context context;
  private @Nullable Evaluator evaluator;

  Graal(Invocation call, Streams streams, Budget budget) {
    this.call = call;
    this.options = call.graalOptions;
    this.streams = streams;
    this.budget = budget;
  }

  static boolean isOption(String name) {
    return isToolOption(name) || (name.contains(".") && ENGINE_GROUPS.contains(groupOf(name)));
  }

  private static boolean isToolOption(String name) {
    return TOOLS.contains(groupOf(name));
  }

  private static String groupOf(String name) {
    int dot = name.indexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  Evaluator evaluator() {
    if (evaluator == null) {
      if (options.isEmpty() && !tiers().startsInTruffle() && !usesTools()) {
        // Nodes will only warm up for bytecode, and the plain runtime starts far sooner.
        doWithoutGraal();
      }
      evaluator =
          Standalone.evaluator(
              budget,
              fidelity(),
              call.mayCompute && call.settings.benchRuns() == 0,
              call.stackDepth,
              tiers(),
              call.dump,
              this::enter);
    }
    return evaluator;
  }

  /** Creates the session that runs programs on this engine. */
  Session newSession(Settings settings, Console console) {
    Session session = new Session(settings, budget, this::evaluator, console);
    if (context != null) {
      Standalone.debug(session);
    }
    return session;
  }

  private Fidelity fidelity() {
    Settings settings = call.settings;
    if (usesTools()) {
      return Fidelity.OBSERVED;
    } else if (startsRepl() || settings.format() == Format.AST || call.watchedName != null) {
      return Fidelity.PLACED;
    }
    return call.io == null && settings.showsNames() ? Fidelity.NAMED : Fidelity.NAMELESS;
  }

  boolean startsRepl() {
    return !call.hasProgram() && call.io == null && !call.readsProofs && streams.inIsTerminal();
  }

  private boolean usesTools() {
    return !call.mayInline || options.keySet().stream().anyMatch(Graal::isToolOption);
  }

  private TierOptions tiers() {
    // Any other Graal needs seconds to warm up, which few runs of a command repay.
    Jit jit = jit() == Jit.AUTO && !IS_GRAAL_PRECOMPILED ? Jit.BYTECODE : jit();
    return new TierOptions(jit, call.hotThreshold);
  }

  /**
   * The compiler to use. Without {@code --jit}, an option that tunes or traces Graal chooses Graal,
   * since it would otherwise have no effect.
   */
  private Jit jit() {
    if (call.jit != null) {
      return call.jit;
    } else if (isGraalSwitchedOff()) {
      return Jit.OFF;
    }
    for (String option : options.keySet()) {
      if (option.startsWith("compiler.")
          || (option.startsWith("engine.") && !option.startsWith("engine.Warn"))) {
        return Jit.GRAAL;
      }
    }
    return Jit.AUTO;
  }

  private boolean isGraalSwitchedOff() {
    return "false".equals(options.get("engine.Compilation"));
  }

  private boolean usesBytecode() {
    return tiers().writesBytecode() && !usesTools();
  }

  private boolean usesGraal() {
    return tiers().startsInTruffle() && !isGraalSwitchedOff() && hasGraal();
  }

  String tierNames() {
    return "nodes" + (usesBytecode() ? ", bytecode" : "") + (usesGraal() ? ", Graal" : "");
  }

  /** Starts the context if it has not started, and leaves this thread in it. */
  void enter() {
    if (context != null) {
      return;
    }
    try {
      // Stdout is for results alone, so tools report on stderr.
      context =
          Context.newBuilder("lc")
              .allowExperimentalOptions(true)
              .out(streams.err())
              .err(streams.err())
              .options(defaultOptions())
              .options(options)
              .build();
    } catch (IllegalArgumentException | PolyglotException e) {
      throw LcException.usage(String.valueOf(e.getMessage()).strip(), null);
    }
    context.initialize("lc");
    context.enter();
  }

  /** The engine options that suit lc; docs/performance.md gives the reason for each. */
  private static Map<String, String> defaultOptions() {
    if (!hasGraal()) {
      return Map.of("engine.WarnInterpreterOnly", "false");
    }
    Map<String, String> defaults = new HashMap<>();
    defaults.put("engine.Splitting", "false");
    defaults.put("compiler.DeoptCycleDetectionThreshold", "-1");
    defaults.put("compiler.InliningExpansionBudget", "3000");
    defaults.put("compiler.InliningInliningBudget", "3000");
    if (IS_GRAAL_PRECOMPILED) {
      defaults.put("engine.FirstTierCompilationThreshold", "3000");
      defaults.put("engine.LastTierCompilationThreshold", "100000");
    } else {
      defaults.put("engine.MultiTier", "false");
      defaults.put("engine.DynamicCompilationThresholds", "false");
      defaults.put("engine.SingleTierCompilationThreshold", "50000");
    }
    return defaults;
  }

  /**
   * Truffle does without Graal where the JVM lacks JVMCI, but crashes where that is switched off.
   */
  private static boolean hasGraal() {
    if (!IS_GRAAL_PRECOMPILED && !hasJvmci()) {
      doWithoutGraal();
    }
    return TierOptions.hasGraal();
  }

  private static void doWithoutGraal() {
    System.setProperty("truffle.UseFallbackRuntime", "true");
  }

  private static boolean hasJvmci() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return Boolean.parseBoolean(jvm.getVMOption("EnableJVMCI").getValue());
    } catch (IllegalArgumentException noSuchOption) {
      return false;
    }
  }

  /** "on", or "off" and why. */
  String jitStatus() {
    if (usesBytecode() || usesGraal()) {
      return "on";
    } else if (isGraalSwitchedOff()) {
      return "off (--engine.Compilation=false)";
    } else if (!tiers().startsInTruffle()) {
      return "off (--jit " + jit() + ")";
    }
    return !hasJvmci()
        ? "off (this JVM was started without JVMCI)"
        : "off (this JVM has no Graal compiler that Truffle can use)";
  }

  /** Tools and engine options report when their context closes; nothing else needs it closed. */
  @Override
  public void close() {
    if (context != null && !options.isEmpty()) {
      context.leave();
      context.close();
    }
  }
}
