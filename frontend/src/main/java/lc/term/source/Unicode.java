package lc.term.source;

import java.text.Normalizer;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What lc asks of Unicode's larger tables. The playground has the browser answer instead. */
public final class Unicode {
  private Unicode() {}

  /** The text in NFC. */
  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Hands over the offset at which each grapheme cluster ends. */
  public static void forEachClusterEnd(String text, IntConsumer action) {
    for (Matcher clusters = Pattern.compile("\\X").matcher(text); clusters.find(); ) {
      action.accept(clusters.end());
    }
  }

  public static boolean isIdeographOrEmoji(int codePoint) {
    return Character.isIdeographic(codePoint) || Character.isEmojiPresentation(codePoint);
  }
}
