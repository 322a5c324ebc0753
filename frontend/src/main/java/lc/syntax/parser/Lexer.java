package lc.syntax.parser;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lc.syntax.parser.Token.TokenType;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** Cuts text into tokens, one at a time. */
final class Lexer {
  private static final int TAB_WIDTH = 8;

  private final SourceFile file;
  private final String text;
  private final Syntax syntax;
  private final @Nullable String[] recentNames = new String[1 << 10];
  private final @Nullable LatexInput latex;
  private int position;
  private int indent;
  private boolean startsLine;

  Lexer(SourceFile file, Syntax syntax) {
    this.file = file;
    this.text = file.text();
    this.syntax = syntax;
    this.latex = syntax.isStandalone() ? null : new LatexInput(text, syntax);
  }

  /** The token after {@code previous}, or the first if that is null. */
  Token after(@Nullable Token previous) {
    position = previous == null ? 0 : previous.end();
    indent = previous == null ? 0 : previous.indent();
    startsLine = previous == null;
    skipBlanks();
    int start = position;
    if (start == text.length()) {
      return token(TokenType.END, "", start);
    }
    int c = text.codePointAt(start);
    if (Characters.isNamePart(c)) {
      return word(start);
    } else if (c == '"' && syntax != Syntax.AIT) {
      return string(start);
    } else if (c == '\\' && latex != null) {
      LatexInput.Command command = latex.commandAt(start);
      position = command.end();
      return token(command.type(), command.text(), start);
    }
    position += Character.charCount(c);
    return token(Characters.isLambda(c) ? TokenType.LAMBDA : mark(c), "", start);
  }

  /** The error that an {@link TokenType#INVALID} token stands for. */
  LcException errorFor(Token invalid) {
    Span span = new Span(file, invalid.start(), invalid.end());
    if (!invalid.text().isEmpty()) {
      String hint =
          invalid.text().contains("LaTeX")
              ? "leave it out, or write \\mathit{name} for a name"
              : "a string ends on its line; its escapes are \\n \\r \\t \\\\ \\\" \\u{3bb}";
      return new LcException(LcException.Kind.SYNTAX, invalid.text(), span, hint);
    }
    return Characters.unexpected(span);
  }

  private void skipBlanks() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (SourceFile.isLineEnd(c)) {
        startsLine = true;
        indent = 0;
        position++;
      } else if (Characters.isSpace(c)) {
        if (startsLine && !Characters.isInvisible(c)) {
          indent += c == '\t' ? TAB_WIDTH - indent % TAB_WIDTH : 1;
        }
        position++;
      } else if (c == '#' || text.startsWith("--", position)) {
        position = file.lineEnd(position, Integer.MAX_VALUE);
      } else if ("\\~{}".indexOf(c) >= 0 && latex != null && latex.spaceAt(position) > 0) {
        position += latex.spaceAt(position);
      } else {
        return;
      }
    }
  }

  private TokenType mark(int c) {
    return switch (c) {
      case '.', '→', '↦' -> TokenType.DOT;
      case '≔', '≜', '≝', '≡' -> TokenType.DEFINE;
      case '(' -> TokenType.OPEN_PAREN;
      case ')' -> TokenType.CLOSE_PAREN;
      case '[' -> syntax == Syntax.AIT ? TokenType.INVALID : TokenType.OPEN_BRACKET;
      case ']' -> TokenType.CLOSE_BRACKET;
      case ',' -> TokenType.COMMA;
      case ';' -> TokenType.SEMICOLON;
      case '-' -> take('>') ? TokenType.DOT : TokenType.INVALID;
      case ':' -> take('=') ? TokenType.DEFINE : TokenType.INVALID;
      case '=' -> take('=') ? TokenType.EQUALS : take('>') ? TokenType.DOT : TokenType.DEFINE;
      default -> TokenType.INVALID;
    };
  }

  private Token word(int start) {
    if (syntax == Syntax.COMPACT && !startsKeyword(start)) {
      int first = text.codePointAt(start);
      position += Character.charCount(first);
      skipWhile(Characters.isDigit(first) ? Characters::isDigit : Characters::isMark);
    } else {
      do {
        skipWhile(Characters::isNamePart);
      } while (syntax != Syntax.COMPACT && joinsWords() && take('-'));
    }
    String spelling = text.substring(start, position);
    if (spelling.endsWith("_")
        && text.startsWith("{", position)
        && latex != null
        && latex.isLatex()) {
      // LaTeX's x_{12} is x_12.
      int subscript = ++position;
      skipWhile(Characters::isNamePart);
      spelling += text.substring(subscript, position);
    }
    String name = shared(Characters.normalized(spelling));
    TokenType type =
        name.equals("let") ? TokenType.LET : name.equals("in") ? TokenType.IN : TokenType.NAME;
    return token(type, name, start);
  }

  /** A large term has millions of binders, and few names. */
  private String shared(String name) {
    int place = name.hashCode() & (recentNames.length - 1);
    String known = recentNames[place];
    if (!name.equals(known)) {
      known = name;
      recentNames[place] = known;
    }
    return requireNonNull(known);
  }

  /**
   * A hyphen is part of a name if more of the name follows; the linker sees that it has a meaning.
   */
  private boolean joinsWords() {
    return position + 1 < text.length() && Characters.isNamePart(text.codePointAt(position + 1));
  }

  /** In compact syntax a keyword must stand apart, or it would be a row of one-letter names. */
  private boolean startsKeyword(int start) {
    if (start > 0 && Characters.isNamePart(text.codePointBefore(start))) {
      return false;
    }
    if (text.startsWith("lambda ", start) && requireNonNull(latex).leadsToDot(start)) {
      return true;
    }
    for (String keyword : List.of("let", "in", "assert", "import")) {
      int end = start + keyword.length();
      if (text.startsWith(keyword, start)
          && (end == text.length() || !Characters.isNamePart(text.codePointAt(end)))) {
        return true;
      }
    }
    return false;
  }

  private Token string(int start) {
    StringBuilder contents = new StringBuilder();
    position++;
    while (!take('"')) {
      if (atLineEnd()) {
        return token(TokenType.INVALID, "this string is never closed", start);
      }
      int escapeStart = position;
      int c = take('\\') ? escape() : text.charAt(position++);
      if (c < 0) {
        return token(TokenType.INVALID, "unknown escape in a string", escapeStart);
      }
      contents.appendCodePoint(c);
    }
    return token(TokenType.STRING, contents.toString(), start);
  }

  /** The code point that the escape after a backslash stands for, or -1. */
  private int escape() {
    int simple = atLineEnd() ? -1 : "nrt\\\"".indexOf(text.charAt(position));
    if (simple >= 0) {
      position++;
      return "\n\r\t\\\"".charAt(simple);
    }
    Matcher hex = Pattern.compile("u\\{(\\p{XDigit}{1,6})}").matcher(text);
    if (!hex.region(position, text.length()).lookingAt()) {
      return -1;
    }
    position = hex.end();
    int c = Integer.parseInt(hex.group(1), 16);
    return Character.isValidCodePoint(c) && Character.getType(c) != Character.SURROGATE ? c : -1;
  }

  private void skipWhile(IntPredicate wanted) {
    while (position < text.length() && wanted.test(text.codePointAt(position))) {
      position += Character.charCount(text.codePointAt(position));
    }
  }

  private boolean atLineEnd() {
    return position == text.length() || SourceFile.isLineEnd(text.charAt(position));
  }

  private boolean take(char expected) {
    boolean found = position < text.length() && text.charAt(position) == expected;
    position += found ? 1 : 0;
    return found;
  }

  private Token token(TokenType type, String contents, int start) {
    return new Token(type, contents, start, position, startsLine, indent);
  }
}
