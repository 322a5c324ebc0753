package lc.syntax.parser;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lc.syntax.parser.Token.TokenType;
import lc.term.source.Greek;
import lc.term.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads terms as LaTeX has them in math mode, wherever that is not lc source already. */
final class LatexInput {
  private static final String LAMBDA = "\\lambda";

  /** The commands whose argument is a name. */
  private static final String FONT =
      "(?:math(?:it|rm|sf|tt|bf|cal|bb)|text(?:it|rm|sf|tt|bf|sc)?|operatorname|overline|underline|bar)\\s*\\{";

  /** A class of their own, so that a source with no LaTeX does not wait for them to compile. */
  private static final class Patterns {
    static final Pattern NAME = Pattern.compile("\\\\" + FONT);

    /** A sign that a source is LaTeX, in the first group, or else a comment or a string. */
    static final Pattern SIGN =
        Pattern.compile(
            "(?:--|#).*|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|(\\\\(?:lambda|displaystyle|" + FONT + "))");

    static final Pattern PIECE =
        Pattern.compile(
            "\\{\\}_\\{(\\d)\\}|\\{\\}(')|\\\\(_)|\\\\mbox\\{([^{}\\\\\\s]{1,2})\\}|\\{\\\\(\\p{Alpha}+)\\}|([\\p{Alnum}?'-])");

    /** Wide spaces, and what sets the size of a bracket. */
    static final Pattern LAYOUT =
        Pattern.compile(
            "\\\\(?:(q?quad)(?!\\p{Alnum})|(space|enspace|thinspace|displaystyle|textstyle)(?!\\p{Alnum})|(?:left|right|[bB]igg?[lr]?)(?=[()\\[\\]]))");
  }

  /** What a backslash begins, and where that ends. */
  record Command(TokenType type, String text, int end) {}

  private final String text;
  private final Syntax syntax;

  /** Null until a backslash or a brace makes it matter. */
  private @Nullable Boolean isLatex;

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

  boolean isLatex() {
    if (isLatex == null) {
      boolean found = false;
      Matcher signs =
          text.contains(LAMBDA) || text.contains("{") ? Patterns.SIGN.matcher(text) : null;
      while (signs != null && !found && signs.find()) {
        found =
            signs.group(1) != null && (!signs.group(1).equals(LAMBDA) || isLambdaAt(signs.start()));
      }
      isLatex = found;
    }
    return isLatex;
  }

  /** What the backslash here begins. Unless that is a command of LaTeX's, it is a λ. */
  Command commandAt(int start) {
    Command name = nameAt(start);
    if (name != null) {
      return name;
    } else if (isLambdaAt(start)) {
      return new Command(TokenType.LAMBDA, "", start + LAMBDA.length());
    }
    String word = isLatex() ? wordAt(start) : "";
    int end = start + 1 + word.length();
    int greek = word.length() < 2 ? -1 : Greek.letterNamed(word);
    if (greek >= 0 && greek != 'λ') {
      return new Command(TokenType.NAME, String.valueOf((char) greek), end);
    }
    if (word.length() < 2 || leadsToDot(start)) {
      return new Command(TokenType.LAMBDA, "", start + 1);
    }
    return switch (word) {
      case "equiv", "triangleq", "coloneqq", "defeq", "doteq" ->
          new Command(TokenType.DEFINE, "", end);
      case "to",
          "rightarrow",
          "longrightarrow",
          "twoheadrightarrow",
          "Rightarrow",
          "mapsto",
          "cdot" ->
          new Command(TokenType.DOT, "", end);
      default -> new Command(TokenType.INVALID, "lc does not know LaTeX's \\" + word, end);
    };
  }

  /** The letters after the backslash here. */
  private String wordAt(int start) {
    int end = start + 1;
    while (end < text.length() && text.charAt(end) < 0x80 && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return text.substring(start + 1, end);
  }

  /** Whether {@code \lambda} stands here before a parameter, and so is not one itself. */
  private boolean isLambdaAt(int start) {
    int next = start + LAMBDA.length();
    if (!text.startsWith(LAMBDA, start)) {
      return false;
    } else if (syntax.hasIndices() && wordAt(start).equals("lambda")) {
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
        || (text.startsWith("\\", parameter)
            && wordAt(parameter).length() > 1
            && Greek.letterNamed(wordAt(parameter)) >= 0)
        || (parameter > next
            && parameter < text.length()
            && Characters.isNamePart(text.codePointAt(parameter)));
  }

  /** How many characters here only lay the term out; 0 for the λ in {@code f\ x. x}. */
  int spaceAt(int start) {
    if (text.charAt(start) != '\\') {
      return text.charAt(start) == '~' || isLatex() ? 1 : 0;
    } else if (text.startsWith("\\ ", start)) {
      int before = start == 0 ? ' ' : text.codePointBefore(start);
      boolean isInTerm = Characters.isNamePart(before) || ")}.".indexOf(before) >= 0;
      return (syntax.hasIndices()
              ? isInTerm && isLatex()
              : (isInTerm || isLatex()) && !leadsToDot(start))
          ? 2
          : 0;
    } else if (isThinSpaceAt(start)
        || (start + 1 < text.length()
            && "()[]\\".indexOf(text.charAt(start + 1)) >= 0
            && isLatex()
            && !(text.charAt(start + 1) == '\\' && !wordAt(start + 1).isEmpty()))) {
      return 2;
    } else if (start + 1 == text.length() || "qlrbBsdte".indexOf(text.charAt(start + 1)) < 0) {
      // Most backslashes are λs, so this quick test comes before the slower pattern.
      return 0;
    }
    Matcher layout = Patterns.LAYOUT.matcher(text).region(start, text.length());
    return layout.lookingAt()
            && (layout.group(1) == null || !leadsToDot(start))
            && (layout.group(2) == null || (isLatex() && !leadsToDot(start)))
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

  /** The name that is spelled {@code \mathit{…}} or the like here, or null. */
  private @Nullable Command nameAt(int start) {
    if (!text.startsWith("\\", start) || wordAt(start).length() < 3) {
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
    return text.startsWith("}", at) && !name.isEmpty()
        ? new Command(TokenType.NAME, name.toString(), at + 1)
        : null;
  }
}
