package lc.syntax.notation;

import java.util.function.Consumer;

/** Writes JSON strings. */
public final class Json {
  private Json() {}

  /** Writes what {@code contents} writes as one string, streaming it. */
  public static void writeString(Consumer<TextSink> contents, TextSink out) {
    out.write("\"");
    contents.accept(text -> out.write(escape(text)));
    out.write("\"");
  }

  private static String escape(String text) {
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
