package lc.term;

import java.util.Locale;

/** The order in which redexes are contracted, and where reduction stops. */
public enum Strategy {
  VALUE,
  NAME,
  NORMAL,
  APPLICATIVE;

  /** The name that users write. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
