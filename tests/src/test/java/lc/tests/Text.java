package lc.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks text out of streams and messages, and fails if it is not there. */
final class Text {
  private Text() {}

  /** Reads ASCII up to and including {@code ending}. */
  static String readUntil(InputStream in, String ending) throws IOException {
    StringBuilder text = new StringBuilder();
    while (!text.toString().endsWith(ending)) {
      int c = in.read();
      assertNotEquals(-1, c, () -> "no " + ending + " in " + text);
      text.append((char) c);
    }
    return text.toString();
  }

  static String firstGroup(String pattern, String text) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    assertTrue(found.find(), () -> "no " + pattern + " in " + text);
    return found.group(1);
  }
}
