package lc.limits;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads limits as people write them. */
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
