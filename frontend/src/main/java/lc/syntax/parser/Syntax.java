package lc.syntax.parser;

import java.util.Locale;

/** The notations that lc reads. */
public enum Syntax {
  LC,
  COMPACT,
  DEBRUIJN,
  AIT,
  BLC;

  /** Whether a file is one term that stands alone, with no statements, numerals or prelude. */
  public boolean isStandalone() {
    return this == AIT || this == BLC;
  }

  /** The name that users write. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
