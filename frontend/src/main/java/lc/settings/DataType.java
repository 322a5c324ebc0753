package lc.settings;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a term can be decoded as. Each is written as {@code --as} takes it. */
public sealed interface DataType {
  /** The types that have no parts. */
  enum Plain implements DataType {
    NAT,
    BOOL,
    STRING,
    /** Whatever its normal form reads as. It is never part of another type. */
    AUTO,

    /** The same, with the user's constructors. */
    NAMED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  record ListOf(DataType element) implements DataType {
    @Override
    public String toString() {
      return "list:" + element;
    }
  }

  record PairOf(DataType first, DataType second) implements DataType {
    @Override
    public String toString() {
      return "pair:" + first + "," + second;
    }
  }

  /** Whether it is made from the normal form, and not by decoding. */
  default boolean isReading() {
    return this == Plain.AUTO || this == Plain.NAMED;
  }

  /** Null if the text is no type. */
  static @Nullable DataType parse(String text) {
    DataType type =
        text.equals(Plain.AUTO.toString())
            ? Plain.AUTO
            : text.equals(Plain.NAMED.toString()) ? Plain.NAMED : parseAt(text, 0, 100);
    return type != null && type.toString().equals(text) ? type : null;
  }

  /**
   * Reads a type from its words alone, and skips the colons and commas. The caller checks those, by
   * comparing the text with how the type is written.
   */
  private static @Nullable DataType parseAt(String text, int start, int depthLeft) {
    for (Plain plain : List.of(Plain.NAT, Plain.BOOL, Plain.STRING)) {
      if (text.startsWith(plain.toString(), start)) {
        return plain;
      }
    }
    int inner = start + "list:".length();
    DataType first = depthLeft == 0 ? null : parseAt(text, inner, depthLeft - 1);
    if (first == null || text.startsWith("list", start)) {
      return first == null ? null : new ListOf(first);
    }
    DataType second = parseAt(text, inner + first.toString().length() + 1, depthLeft - 1);
    return second == null ? null : new PairOf(first, second);
  }
}
