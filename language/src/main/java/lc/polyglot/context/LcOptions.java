package lc.polyglot.context;

import com.oracle.truffle.api.Option;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import lc.compiler.tiers.Jit;
import lc.compiler.tiers.TierOptions;
import lc.settings.Flag;
import lc.settings.Quantities;
import lc.settings.Settings;
import lc.syntax.parser.Syntax;
import lc.term.Strategy;
import lc.term.limits.Budget;
import lc.term.limits.Footprint;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionType;
import org.graalvm.options.OptionValues;
import org.graalvm.polyglot.SandboxPolicy;

/** The options {@code lc.*} of a context. */
@Option.Group("lc")
public final class LcOptions {
  /** So many calls fit a thread with a quarter of Java's usual stack. */
  private static final int SAFE_STACK_DEPTH = 32;

  @Option(
      name = "Strategy",
      help = "The order of reduction (default: value).",
      usageSyntax = "value|name|normal|applicative",
      category = OptionCategory.USER,
      sandbox = SandboxPolicy.CONSTRAINED,
      stability = OptionStability.STABLE)
  static final OptionKey<Strategy> STRATEGY = choice(Strategy.VALUE, Strategy.values());

  @Option(
      name = "Normalize",
      help = "Reduce each result to its normal form (default: false).",
      category = OptionCategory.USER,
      sandbox = SandboxPolicy.CONSTRAINED,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> NORMALIZE = new OptionKey<>(false);

  @Option(
      name = "Eta",
      help = "Let == ignore differences of eta-conversion (default: false).",
      category = OptionCategory.USER,
      sandbox = SandboxPolicy.CONSTRAINED,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> ETA = new OptionKey<>(false);

  @Option(
      name = "Prelude",
      help = "Provide the prelude's definitions (default: true).",
      usageSyntax = "true|false",
      category = OptionCategory.USER,
      sandbox = SandboxPolicy.CONSTRAINED,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> PRELUDE = new OptionKey<>(true);

  @Option(
      name = "Arithmetic",
      help = "Let arithmetic on numerals compute on integers (default: true).",
      usageSyntax = "true|false",
      category = OptionCategory.USER,
      sandbox = SandboxPolicy.CONSTRAINED,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> ARITHMETIC = new OptionKey<>(true);

  @Option(
      name = "Closed",
      help = "Make a free variable an error (default: false).",
      category = OptionCategory.USER,
      sandbox = SandboxPolicy.CONSTRAINED,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> CLOSED = new OptionKey<>(false);

  @Option(
      name = "Syntax",
      help = "The notation of sources (default: lc).",
      usageSyntax = "lc|compact|textbook|debruijn|debruijn1|ait|blc",
      category = OptionCategory.USER,
      sandbox = SandboxPolicy.CONSTRAINED,
      stability = OptionStability.STABLE)
  static final OptionKey<Syntax> SYNTAX = choice(Syntax.LC, Syntax.values());

  @Option(
      name = "Timeout",
      help = "The time limit of each call from the host (default: none).",
      usageSyntax = "<seconds>",
      category = OptionCategory.USER,
      sandbox = SandboxPolicy.CONSTRAINED,
      stability = OptionStability.STABLE)
  static final OptionKey<Duration> TIMEOUT = quantity(Duration.ZERO, Quantities::seconds);

  @Option(
      name = "MaxSteps",
      help = "The limit on the beta-steps of each call from the host (default: none).",
      usageSyntax = "[0, inf)",
      category = OptionCategory.USER,
      sandbox = SandboxPolicy.CONSTRAINED,
      stability = OptionStability.STABLE)
  static final OptionKey<Long> MAX_STEPS = quantity(Budget.UNLIMITED, Quantities::count);

  @Option(
      name = "MaxMemory",
      help = "The limit on the context's own live data (default: 70% of the heap).",
      usageSyntax = "<size>",
      category = OptionCategory.USER,
      sandbox = SandboxPolicy.CONSTRAINED,
      stability = OptionStability.STABLE)
  static final OptionKey<Long> MAX_MEMORY = quantity(Long.MAX_VALUE, Quantities::bytes);

  @Option(
      name = "Inline",
      help = "Inline calls; turn it off to show a sampling profiler every call (default: true).",
      usageSyntax = "true|false",
      category = OptionCategory.USER,
      sandbox = SandboxPolicy.CONSTRAINED,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> INLINE = new OptionKey<>(true);

  @Option(
      name = "StackDepth",
      help =
          "How many calls nest on the Java stack before they move to the heap (default and most: 32).",
      usageSyntax = "[1, inf)",
      category = OptionCategory.EXPERT,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Integer> STACK_DEPTH = quantity(SAFE_STACK_DEPTH, Quantities::positive);

  @Option(
      name = "Jit",
      help = "The compilers for hot code (default: auto).",
      usageSyntax = "auto|graal|bytecode|off",
      category = OptionCategory.USER,
      sandbox = SandboxPolicy.CONSTRAINED,
      stability = OptionStability.STABLE)
  static final OptionKey<Jit> JIT = choice(Jit.AUTO, Jit.values());

  @Option(
      name = "HotThreshold",
      help = "The scale of the counts after which code moves to the next tier (default: 1000).",
      usageSyntax = "[1, inf)",
      category = OptionCategory.EXPERT,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Integer> HOT_THRESHOLD =
      quantity(TierOptions.DEFAULT.hotThreshold(), Quantities::positive);

  @Option(
      name = "GraalDelay",
      help = "Has no effect; it is accepted for the programs that set it.",
      usageSyntax = "<seconds>",
      category = OptionCategory.EXPERT,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Duration> GRAAL_DELAY = quantity(Duration.ZERO, Quantities::seconds);

  private LcOptions() {}

  public static OptionDescriptors descriptors() {
    return new LcOptionsOptionDescriptors();
  }

  /** Whether two contexts can share their parsed sources and their compiled code. */
  public static boolean areCompatible(OptionValues first, OptionValues second) {
    return first.get(SYNTAX) == second.get(SYNTAX)
        && first.get(ARITHMETIC).equals(second.get(ARITHMETIC))
        && tiersOf(first).equals(tiersOf(second));
  }

  static TierOptions tiersOf(OptionValues options) {
    return new TierOptions(options.get(JIT), options.get(HOT_THRESHOLD));
  }

  static int stackDepthOf(OptionValues options) {
    return Math.min(options.get(STACK_DEPTH), SAFE_STACK_DEPTH);
  }

  static Settings settingsOf(OptionValues options) {
    return Settings.DEFAULT
        .with(options.get(STRATEGY))
        .with(options.get(SYNTAX))
        .withLimits(options.get(MAX_STEPS), Budget.UNLIMITED)
        .with(Flag.NORMALIZE, options.get(NORMALIZE))
        .with(Flag.ETA, options.get(ETA))
        .with(Flag.PRELUDE, options.get(PRELUDE))
        .with(Flag.CLOSED, options.get(CLOSED))
        .with(Flag.DIAGNOSE, false);
  }

  static Budget budgetOf(OptionValues options, Supplier<Footprint> values) {
    Duration timeout = options.get(TIMEOUT);
    return new Budget(
        timeout.isZero() ? null : timeout, new ContextMemory(options.get(MAX_MEMORY), values));
  }

  private static <T> OptionKey<T> choice(T byDefault, T[] choices) {
    return quantity(byDefault, text -> Quantities.oneOf(text, choices));
  }

  private static <T> OptionKey<T> quantity(T byDefault, Function<String, T> reader) {
    Function<String, T> explaining =
        text -> {
          try {
            return reader.apply(text);
          } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("expected " + e.getMessage() + ", not " + text, e);
          }
        };
    return new OptionKey<>(byDefault, new OptionType<>("value", explaining));
  }
}
