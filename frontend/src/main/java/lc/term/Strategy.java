package lc.term;

import java.util.Locale;

/** The order in which redexes are contracted, and where reduction stops. */
public enum Strategy {
  VALUE,
  NAME,
  NORMAL,
  APPLICATIVE;

  /** Whether a redex is contracted before its argument is looked at. */
  public boolean isOutermostFirst() {
    return this == NAME || this == NORMAL;
  }

  /** The name that users write. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
