package lc.launcher.repl;

import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Shows the partner of the bracket at the cursor, or just before it. */
final class BracketHighlighter implements Highlighter {
  @Override
  public AttributedString highlight(LineReader reader, String buffer) {
    int cursor = reader.getBuffer().upToCursor().length();
    int partner = partnerOf(buffer, cursor - 1);
    if (partner < 0) {
      partner = partnerOf(buffer, cursor);
    }
    if (partner < 0) {
      return new AttributedString(buffer);
    }
    return new AttributedStringBuilder()
        .append(buffer.substring(0, partner))
        .styled(AttributedStyle.INVERSE, buffer.substring(partner, partner + 1))
        .append(buffer.substring(partner + 1))
        .toAttributedString();
  }

  private static int partnerOf(String text, int position) {
    int direction = position < 0 || position >= text.length() ? 0 : nesting(text.charAt(position));
    int depth = 0;
    for (int i = position; direction != 0 && i >= 0 && i < text.length(); i += direction) {
      depth += nesting(text.charAt(i));
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private static int nesting(char c) {
    return c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
  }
}
