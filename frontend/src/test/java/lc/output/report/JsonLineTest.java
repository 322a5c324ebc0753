package lc.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Any text stays one string on one line. */
class JsonLineTest {
  @Test
  void quotesAndLineEndsAreEscaped() {
    StringBuilder out = new StringBuilder();
    new JsonLine(out::append)
        .string("text", "\"\\\n\t\0\u2028λ")
        .literal("count", 2)
        .strings("all", List.of("a", "\r"))
        .end();
    assertEquals(
        "{\"text\":\"\\\"\\\\\\n\\t\\u0000\\u2028λ\",\"count\":2,\"all\":[\"a\",\"\\r\"]}\n",
        out.toString());
  }
}
