package lc.settings;

import java.time.Duration;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads options' values as people write them. An exception's message says what was expected. */
public final class Quantities {
  private Quantities() {}

  /** Reads a size such as {@code 256m} or {@code 1.5G}; a bare number is in bytes. */
  public static long bytes(String text) {
    Matcher size =
        Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([kmgt])i?)?b?")
            .matcher(text.toLowerCase(Locale.ROOT));
    if (size.matches()) {
      int power = size.group(2) == null ? 0 : 1 + "kmgt".indexOf(size.group(2));
      long bytes = (long) Math.scalb(Double.parseDouble(size.group(1)), 10 * power);
      if (bytes > 0) {
        return bytes;
      }
    }
    throw new IllegalArgumentException("a size such as 256m or 4g");
  }

  /** Reads a whole number that is not negative. */
  public static long count(String text) {
    if (!text.matches("\\d{1,18}")) {
      throw new IllegalArgumentException("a whole number");
    }
    return Long.parseLong(text);
  }

  public static int positive(String text) {
    if (!text.matches("0*[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException("a whole number from 1 to 999999999");
    }
    return Integer.parseInt(text);
  }

  /** Finds the choice that is written as {@code text}. */
  public static <T> T oneOf(String text, T[] choices) {
    StringJoiner all = new StringJoiner(", ", "one of ", "");
    for (T choice : choices) {
      if (choice.toString().equals(text)) {
        return choice;
      }
      all.add(choice.toString());
    }
    throw new IllegalArgumentException(all.toString());
  }

  /** Reads a positive number of seconds, such as {@code 10} or {@code 0.5}. */
  public static Duration seconds(String text) {
    if (text.matches("\\d*\\.?\\d+s?")) {
      long nanos = (long) (Double.parseDouble(text.replace("s", "")) * 1e9);
      if (nanos > 0) {
        return Duration.ofNanos(nanos);
      }
    }
    throw new IllegalArgumentException("a positive number of seconds");
  }
}
