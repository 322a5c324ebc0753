package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** What a run of a command left behind. */
record Outcome(int status, String out, String err) {
  /** The output of a run that must have succeeded, without its last newline. */
  String result() {
    assertEquals(0, status, err);
    return out.endsWith("\n") ? out.substring(0, out.length() - 1) : out;
  }

  void assertFails(int expectedStatus, String... phrases) {
    assertEquals(expectedStatus, status, err);
    assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
    for (String phrase : phrases) {
      assertTrue(err.contains(phrase), () -> "expected '" + phrase + "' in: " + err);
    }
  }
}
