package lc.playground.teavm;

import java.util.function.IntConsumer;
import org.teavm.jso.JSBody;

/** {@link lc.term.source.Unicode} from the browser's own tables, which TeaVM's library lacks. */
public final class Unicode {
  private Unicode() {}

  @JSBody(params = "text", script = "return text.normalize('NFC');")
  public static native String composed(String text);

  public static void forEachClusterEnd(String text, IntConsumer action) {
    for (int end : clusterEnds(text)) {
      action.accept(end);
    }
  }

  @JSBody(
      params = "text",
      script =
          "return Int32Array.from(new Intl.Segmenter().segment(text),"
              + " function(cluster) { return cluster.index + cluster.segment.length; });")
  private static native int[] clusterEnds(String text);

  @JSBody(
      params = "codePoint",
      script =
          "return new RegExp('[\\\\p{Ideographic}\\\\p{Emoji_Presentation}]', 'u')"
              + ".test(String.fromCodePoint(codePoint));")
  public static native boolean isIdeographOrEmoji(int codePoint);
}
