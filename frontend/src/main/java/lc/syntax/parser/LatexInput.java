package lc.syntax.parser;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lc.term.source.Greek;
import lc.term.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads terms as LaTeX has them in math mode, wherever that is not lc source already. */
final class LatexInput {
  static final String LAMBDA = "\\lambda";

  /** A class of their own, so that a source with no LaTeX does not wait for them to compile. */
  private static final class Patterns {
    static final Pattern NAME = Pattern.compile("\\\\math(?:it|rm|sf|tt|bf)\\{");
    static final Pattern PIECE =
        Pattern.compile(
            "\\{\\}_\\{(\\d)\\}|\\{\\}(')|\\\\(_)|\\\\mbox\\{([^{}\\\\\\s]{1,2})\\}|\\{\\\\(\\p{Alpha}+)\\}|([\\p{Alnum}?'])");

    /** Wide spaces, and what sets the size of a bracket. */
    static final Pattern LAYOUT =
        Pattern.compile(
            "\\\\(?:(q?quad)(?!\\p{Alnum})|(?:left|right|[bB]igg?[lr]?)(?=[()\\[\\]]))");
  }

  /** A name, and where its spelling ends. */
  record Name(String text, int end) {}

  private final String text;
  private final Syntax syntax;

  /**
   * A search has found no dot up to this offset. Remembering that keeps a long row of backslashes
   * from being searched again and again.
   */
  private int noDotBefore;

  private int noDotFrom;

  LatexInput(String text, Syntax syntax) {
    this.text = text;
    this.syntax = syntax;
  }

  /** Whether {@code \lambda} stands here before a parameter, and so is not one itself. */
  boolean isLambdaAt(int start) {
    int next = start + LAMBDA.length();
    if (!text.startsWith(LAMBDA, start)) {
      return false;
    } else if (syntax == Syntax.DEBRUIJN
        && next < text.length()
        && "\\(~".indexOf(text.charAt(next)) >= 0) {
      return true;
    }
    int parameter = next;
    while (parameter < text.length()) {
      int width = " ~".indexOf(text.charAt(parameter)) >= 0 ? 1 : isThinSpaceAt(parameter) ? 2 : 0;
      if (width == 0) {
        break;
      }
      parameter += width;
    }
    return nameAt(parameter) != null
        || (parameter > next
            && parameter < text.length()
            && (syntax == Syntax.DEBRUIJN || Characters.isNamePart(text.codePointAt(parameter))));
  }

  /** How many characters here only lay the term out; 0 for the λ in {@code f\ x. x}. */
  int spaceAt(int start) {
    if (text.charAt(start) == '~') {
      return 1;
    } else if (text.startsWith("\\ ", start)) {
      int before = start == 0 ? ' ' : text.codePointBefore(start);
      boolean isInTerm = Characters.isNamePart(before) || ")}.".indexOf(before) >= 0;
      return isInTerm && syntax != Syntax.DEBRUIJN && !leadsToDot(start) ? 2 : 0;
    } else if (isThinSpaceAt(start)) {
      return 2;
    } else if (start + 1 == text.length() || "qlrbB".indexOf(text.charAt(start + 1)) < 0) {
      // Most backslashes are λs, so this quick test comes before the slower pattern.
      return 0;
    }
    Matcher layout = Patterns.LAYOUT.matcher(text).region(start, text.length());
    return layout.lookingAt() && (layout.group(1) == null || !leadsToDot(start))
        ? layout.end() - start
        : 0;
  }

  private boolean isThinSpaceAt(int start) {
    return start + 1 < text.length()
        && text.charAt(start) == '\\'
        && ",;:!".indexOf(text.charAt(start + 1)) >= 0;
  }

  /** Whether only parameters stand between here and a dot or arrow. */
  boolean leadsToDot(int start) {
    if (start >= noDotFrom && start < noDotBefore) {
      return false;
    }
    int at = start;
    while (at < text.length() && !isLambdaAt(at)) {
      int c = text.codePointAt(at);
      if (c == '#' || text.startsWith("--", at)) {
        while (at < text.length() && !SourceFile.isLineEnd(text.charAt(at))) {
          at++;
        }
      } else if (Characters.isNamePart(c)
          || Characters.isSpace(c)
          || Characters.isLambda(c)
          || SourceFile.isLineEnd(c)) {
        at += Character.charCount(c);
      } else if (c == '.' || c == '→' || text.startsWith("->", at)) {
        return true;
      } else {
        break;
      }
    }
    noDotFrom = start;
    noDotBefore = at;
    return false;
  }

  /** The name that is spelled {@code \mathit{…}} here, or null. */
  @Nullable Name nameAt(int start) {
    if (!text.startsWith("\\math", start)) {
      return null;
    }
    Matcher opening = Patterns.NAME.matcher(text).region(start, text.length());
    if (!opening.lookingAt()) {
      return null;
    }
    StringBuilder name = new StringBuilder();
    int at = opening.end();
    for (Matcher piece = Patterns.PIECE.matcher(text);
        piece.region(at, text.length()).lookingAt();
        at = piece.end()) {
      if (piece.group(1) != null) {
        name.append((char) ('₀' + piece.group(1).charAt(0) - '0'));
      } else if (piece.group(5) != null) {
        int letter = Greek.letterNamed(piece.group(5));
        if (letter < 0) {
          return null;
        }
        name.append((char) letter);
      } else {
        name.append(
            Stream.of(2, 3, 4, 6)
                .map(piece::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow());
      }
    }
    return text.startsWith("}", at) && !name.isEmpty() ? new Name(name.toString(), at + 1) : null;
  }
}
