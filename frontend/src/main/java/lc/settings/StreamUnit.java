package lc.settings;

import java.util.Locale;

/** What the elements of a program's input and output are. */
public enum StreamUnit {
  BITS,
  BYTES;

  /** The name that users write. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
