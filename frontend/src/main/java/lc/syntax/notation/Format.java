package lc.syntax.notation;

import java.util.Locale;

/** The notations that lc writes. */
public enum Format {
  TERM,
  DEBRUIJN,
  DEBRUIJN1,
  AST,
  BLC,
  SKI,
  LATEX,
  DIAGRAM,
  SVG;

  /** Whether a term takes more than one line. */
  public boolean isBlock() {
    return this == AST || this == DIAGRAM || this == SVG;
  }

  /** Whether terms that are equal up to renaming look the same. */
  public boolean isNameless() {
    return this != TERM && this != AST && this != LATEX;
  }

  /** The name that users write. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
