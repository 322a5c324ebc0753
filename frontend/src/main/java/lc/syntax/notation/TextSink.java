package lc.syntax.notation;

import java.util.function.Consumer;

/** Where text goes, piece by piece. */
@FunctionalInterface
public interface TextSink {
  void write(String text);

  /** What {@code writer} writes, cut short with an ellipsis after {@code limit} characters. */
  static Excerpt excerpt(int limit, Consumer<TextSink> writer) {
    StringBuilder text = new StringBuilder();
    try {
      writer.accept(
          piece -> {
            if (text.append(piece).length() > limit) {
              throw new Full();
            }
          });
      return new Excerpt(text.toString(), true);
    } catch (Full full) {
      text.setLength(Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit);
      return new Excerpt(text + "…", false);
    }
  }

  /** The start of a text, which may be all of it. */
  record Excerpt(String text, boolean isWhole) {}

  /** Stops a writer once enough has been seen. */
  final class Full extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Full() {
      super(null, null, false, false);
    }
  }
}
