package lc.syntax.notation;

import static java.util.Objects.requireNonNullElse;

import lc.term.source.Greek;
import org.jspecify.annotations.Nullable;

/** The style for LaTeX's math mode. */
final class Latex {
  static final Style STYLE = new Style("\\lambda ", ".\\, ", "\\ ", Latex::spell, Style.NAMED);

  private Latex() {}

  static String spell(String name) {
    if (name.length() == 1 && isPlain(name.charAt(0))) {
      return name;
    }
    StringBuilder escaped = new StringBuilder("\\mathit{");
    name.codePoints().forEach(c -> escaped.append(escape(c)));
    return escaped.append('}').toString();
  }

  private static String escape(int c) {
    if (isPlain(c) || c == '?') {
      return String.valueOf(Character.toChars(c));
    } else if (c >= '₀' && c <= '₉') {
      return "{}_{" + (c - '₀') + "}";
    }
    return switch (c) {
      case '\'' -> "{}'";
      case '_', '#', '$', '%', '&', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\backslash ";
      case '^', '~' -> "\\mbox{\\" + (char) c + "{}}";
      default ->
          requireNonNullElse(greek(c), "\\mbox{" + String.valueOf(Character.toChars(c)) + "}");
    };
  }

  /** Plain LaTeX cannot take Greek letters as they are. */
  private static @Nullable String greek(int c) {
    int lookalike = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο".indexOf(c);
    if (lookalike >= 0) {
      return "ABEZHIKMNOPTXo".substring(lookalike, lookalike + 1);
    }
    String name = Greek.nameOf(c);
    return name == null ? null : "{\\" + name + "}";
  }

  private static boolean isPlain(int c) {
    return c < 0x80 && Character.isLetterOrDigit(c);
  }
}
