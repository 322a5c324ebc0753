package lc.term.source;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A change of settings that may cure a failure. How it is made depends on the front end. */
public enum Remedy {
  RAISE_STEPS,
  RAISE_SIZE,
  RAISE_TIMEOUT,
  RAISE_MEMORY,
  /** The limit on memory is as high as the JVM's heap allows. */
  ENLARGE_HEAP,
  NORMAL_ORDER,
  /** Read {@code λxy.yx} as a textbook does. */
  ONE_LETTER_NAMES,
  TEXTBOOK_SYNTAX,
  AIT_SYNTAX,
  DEBRUIJN_SYNTAX,
  DEBRUIJN1_SYNTAX,
  BLC_SYNTAX,
  BLC8_SYNTAX,
  TRACE,
  /** Ask for a numeral's number in place of its term. */
  DIGITS,
  /** Ask for a result in whatever shape it has. */
  ANY_SHAPE,
  /** Ask for a term's size in place of the term. */
  SIZE,
  /** Run a binary term on the bits that follow it. */
  TRAILING_INPUT;

  /** For a remedy that is another syntax, what users call that; else null. */
  public @Nullable String syntax() {
    return name().endsWith("_SYNTAX")
        ? name().replace("_SYNTAX", "").toLowerCase(Locale.ROOT)
        : this == ONE_LETTER_NAMES ? "textbook" : null;
  }

  /** How one front end tells its users what to do. */
  @FunctionalInterface
  public interface Wording {
    Wording NONE = _ -> null;

    /** Null if its users have no way to do that. */
    @Nullable String of(Remedy remedy);
  }
}
