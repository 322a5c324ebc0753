package lc.syntax.parser;

import java.util.Locale;

/** The notations that lc reads. */
public enum Syntax {
  LC,
  COMPACT,
  TEXTBOOK,
  DEBRUIJN,
  DEBRUIJN1,
  AIT,
  BLC,
  BLC8;

  boolean hasIndices() {
    return this == DEBRUIJN || this == DEBRUIJN1;
  }

  /** Whether a file is one term that stands alone, with no statements, numerals or prelude. */
  public boolean isStandalone() {
    return this == AIT || this == BLC || this == BLC8;
  }

  /** The name that users write. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
