package lc.settings;

import java.util.HashSet;
import java.util.Set;
import lc.syntax.notation.Format;
import lc.syntax.parser.Syntax;
import lc.term.Measure;
import lc.term.Strategy;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import org.jspecify.annotations.Nullable;

/**
 * How terms are read, reduced and shown.
 *
 * @param decodeAs what results are read as; null to show them as terms
 * @param measure what is printed of a result in its place, if anything
 * @param benchRuns how often to evaluate each term for timing; 0 to evaluate once, untimed
 */
public record Settings(
    Syntax syntax,
    Strategy strategy,
    Format format,
    @Nullable DataType decodeAs,
    @Nullable Measure measure,
    long maxSteps,
    long maxSize,
    int benchRuns,
    Set<Flag> flags) {
  public static final long UNLIMITED = Budget.UNLIMITED;

  public static final Settings DEFAULT =
      new Settings(
          Syntax.LC,
          Strategy.VALUE,
          Format.TERM,
          null,
          null,
          UNLIMITED,
          UNLIMITED,
          0,
          Set.of(Flag.PRELUDE, Flag.EVALUATE, Flag.DIAGNOSE));

  public Settings {
    flags = Set.copyOf(flags);
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  public Settings with(Flag flag, boolean isOn) {
    Set<Flag> changed = new HashSet<>(flags);
    changed.remove(flag);
    if (isOn) {
      changed.add(flag);
    }
    return new Settings(
        syntax, strategy, format, decodeAs, measure, maxSteps, maxSize, benchRuns, changed);
  }

  public Settings with(Syntax other) {
    return new Settings(
        other, strategy, format, decodeAs, measure, maxSteps, maxSize, benchRuns, flags);
  }

  public Settings with(Strategy other) {
    return new Settings(
        syntax, other, format, decodeAs, measure, maxSteps, maxSize, benchRuns, flags);
  }

  public Settings with(Format other) {
    return new Settings(
        syntax, strategy, other, decodeAs, measure, maxSteps, maxSize, benchRuns, flags);
  }

  public Settings withLimits(long steps, long nodes) {
    return new Settings(
        syntax, strategy, format, decodeAs, measure, steps, nodes, benchRuns, flags);
  }

  public Settings withBenchRuns(int runs) {
    return new Settings(
        syntax, strategy, format, decodeAs, measure, maxSteps, maxSize, runs, flags);
  }

  /** With nothing for either, results are shown as terms. */
  public Settings showing(@Nullable DataType type, @Nullable Measure unit) {
    return new Settings(syntax, strategy, format, type, unit, maxSteps, maxSize, benchRuns, flags);
  }

  /** What {@code --as} asks for. At a wrong value, the exception says what was expected. */
  public Settings showingAs(String text) {
    DataType type = DataType.parse(text);
    Measure unit = text.equals("size") ? Measure.SIZE : text.equals("bits") ? Measure.BITS : null;
    if (type == null && unit == null) {
      throw new IllegalArgumentException(
          "one of auto, named, nat, bool, string, list:T, pair:T,U, size, bits (as in list:pair:nat,bool)");
    }
    return showing(type, unit);
  }

  /**
   * Starts a budget on one statement. Data that is to be decoded gets more than the limit on size.
   */
  public void allowIn(Budget budget) {
    boolean isData = decodeAs != null && !decodeAs.isReading();
    budget.allow(
        maxSteps,
        isData ? maxSize + Math.min(SideWork.DECODING.nodes(), UNLIMITED - maxSize) : maxSize);
  }

  /** Whether a result is shown with its reading. */
  public boolean showsReading() {
    return has(Flag.ANNOTATE) && has(Flag.EVALUATE) && !has(Flag.JSON);
  }

  /** Whether a result can tell the names of its binders. */
  public boolean showsNames() {
    return decodeAs != null ? decodeAs.isReading() : measure == null && !format.isNameless();
  }

  /** Whether a failure is worth more work. In a batch it is not. */
  public boolean explainsFailures() {
    return has(Flag.DIAGNOSE) && !has(Flag.KEEP_GOING);
  }

  /** Whether the textbook's steps are asked about. */
  public boolean isStepping() {
    return has(Flag.TRACE) || needsStepCount();
  }

  public boolean needsStepCount() {
    return has(Flag.STEPS) || has(Flag.PROFILE) || maxSteps < UNLIMITED;
  }

  /** Whether the engine, where it is used, passes arguments by need. */
  public boolean isLazy() {
    return strategy != Strategy.VALUE;
  }

  /** Whether the engine cannot give this strategy's result, even with no steps asked about. */
  public boolean needsStepper() {
    boolean stopsEarly = strategy == Strategy.NAME && !has(Flag.NORMALIZE) && decodeAs == null;
    return stopsEarly || strategy == Strategy.APPLICATIVE;
  }

  /** Whether the engine goes on under λ. */
  public boolean seeksNormalForm() {
    return has(Flag.NORMALIZE) || strategy == Strategy.NORMAL;
  }
}
