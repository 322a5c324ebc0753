package lc.settings;

import lc.syntax.notation.Format;
import lc.syntax.parser.Syntax;
import lc.term.Measure;
import lc.term.Strategy;
import org.jspecify.annotations.Nullable;

/** How terms are read, reduced and shown. A REPL changes these between entries. */
public final class Settings {
  public static final String BY_NEED_OPTION = "run with -s normal";

  /** Tells the user how to ask for normal order. */
  public String byNeed = BY_NEED_OPTION;

  public Syntax syntax = Syntax.LC;
  public boolean prelude = true;
  public boolean closed;

  public Strategy strategy = Strategy.VALUE;
  public boolean normalize;
  public boolean eta;
  public boolean evaluate = true;

  public boolean trace;
  public boolean countSteps;
  public boolean profiles;
  public long maxSteps = Long.MAX_VALUE;
  public long maxSize = Long.MAX_VALUE;

  /** Whether each statement has the limits to itself, and its failure does not end the run. */
  public boolean keepsGoing;

  /** How often to evaluate each term for timing; 0 to evaluate once, untimed. */
  public int benchRuns;

  public Format format = Format.TERM;
  public @Nullable DataType decodeAs;
  public @Nullable Measure measure;
  public boolean showsType;
  public boolean ascii;
  public boolean json;
  public boolean highlight;
  public boolean showTime;

  /** Whether a term is shown with its reading, and cut short, as suits a terminal. */
  public boolean annotates;

  /** Whether results are cut short, and kept for {@code :all}. */
  public boolean interactive;

  /** Whether results go to a host, which takes them as values that it can apply. */
  public boolean forHost;

  /** Sets what {@code --as} sets; at a wrong value, the exception says what was expected. */
  public void showAs(String text) {
    DataType type = DataType.parse(text);
    Measure unit = text.equals("size") ? Measure.SIZE : text.equals("bits") ? Measure.BITS : null;
    if (type == null && unit == null) {
      throw new IllegalArgumentException(
          "one of auto, nat, bool, string, list:T, pair:T,U, size, bits (as in list:pair:nat,bool)");
    }
    decodeAs = type;
    measure = unit;
  }

  public void showAsTerms() {
    decodeAs = null;
    measure = null;
  }

  /** Whether a result can tell the names of its binders. */
  public boolean showsNames() {
    return decodeAs == DataType.Plain.AUTO
        || (decodeAs == null && measure == null && !format.isNameless());
  }

  /** Whether the textbook's steps are asked about. */
  public boolean isStepping() {
    return trace || needsStepCount();
  }

  public boolean needsStepCount() {
    return countSteps || profiles || maxSteps < Long.MAX_VALUE;
  }

  /** Whether the engine, where it is used, passes arguments by need. */
  public boolean isLazy() {
    return strategy != Strategy.VALUE;
  }

  /** Whether the engine cannot give this strategy's result, even with no steps asked about. */
  public boolean needsStepper() {
    boolean stopsEarly = strategy == Strategy.NAME && !normalize && decodeAs == null;
    return stopsEarly || strategy == Strategy.APPLICATIVE;
  }

  /** Whether the engine goes on under λ. A host's value is only normalised when it is shown. */
  public boolean seeksNormalForm() {
    return normalize || (strategy == Strategy.NORMAL && !forHost);
  }
}
