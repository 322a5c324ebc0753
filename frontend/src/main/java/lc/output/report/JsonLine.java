package lc.output.report;

import java.util.List;
import java.util.function.Consumer;
import lc.syntax.notation.TextSink;

/**
 * Writes one JSON object on a line. A string is streamed, as a result may be far larger than
 * memory.
 */
final class JsonLine {
  private final TextSink out;
  private String separator = "{";

  JsonLine(TextSink out) {
    this.out = out;
  }

  /** Goes on with an object whose last string has broken off. */
  static JsonLine afterCutString(TextSink out) {
    JsonLine line = new JsonLine(out);
    line.separator = "…\",";
    return line;
  }

  JsonLine string(String key, String text) {
    return string(key, sink -> sink.write(text));
  }

  /** The string is what {@code contents} writes. */
  JsonLine string(String key, Consumer<TextSink> contents) {
    literal(key, "\"");
    contents.accept(text -> out.write(escaped(text)));
    out.write("\"");
    return this;
  }

  JsonLine strings(String key, List<String> texts) {
    return literals(key, texts.stream().map(text -> "\"" + escaped(text) + "\"").toList());
  }

  /** For a value, such as a number, whose text is JSON as it is. */
  JsonLine literal(String key, Object value) {
    out.write(separator + "\"" + key + "\":" + value);
    separator = ",";
    return this;
  }

  JsonLine literals(String key, List<String> values) {
    return literal(key, "[" + String.join(",", values) + "]");
  }

  void end() {
    out.write("}\n");
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int simple = "\"\\\n\r\t".indexOf(c);
      if (simple >= 0) {
        escaped.append('\\').append("\"\\nrt".charAt(simple));
      } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
        escaped.append("\\u").append(Integer.toHexString(0x10000 + c).substring(1));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
