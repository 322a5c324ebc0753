package lc.syntax.parser;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.Span;
import lc.term.source.Unicode;

/** What each character means to the lexer. */
public final class Characters {
  /** Typographic forms of one, one, two and three primes. */
  private static final String PRIMES = "’′″‴";

  private Characters() {}

  /** A name as it is compared: in NFC, and with straight primes. */
  public static String normalized(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        String straight =
            name.replace("’", "'").replace("′", "'").replace("″", "''").replace("‴", "'''");
        return Unicode.composed(straight);
      }
    }
    return name;
  }

  /** The error for a character that is no token. */
  public static LcException unexpected(Span place) {
    int c = place.file().text().codePointAt(place.start());
    Diagnostic rule =
        requireNonNull(Rules.on("character", place, String.valueOf(Character.toChars(c)), ""));
    return new LcException(
        LcException.Kind.SYNTAX,
        new Diagnostic("unexpected character " + describe(c), place, List.of(), rule.hint()));
  }

  static boolean isLambda(int c) {
    return switch (c) {
      case 'λ', '\\', 0x1D6CC, 0x1D706, 0x1D740, 0x1D77A, 0x1D7B4 -> true;
      default -> false;
    };
  }

  static boolean isInvisible(int c) {
    return c == 0x200B || c == 0x2060 || c == 0xFEFF;
  }

  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || isInvisible(c);
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Whether the character can be part of a name. */
  public static boolean isNamePart(int c) {
    return (Character.isLetterOrDigit(c) && !isLambda(c)) || c == '_' || c == '?' || isMark(c);
  }

  /** Whether the character only decorates a letter: a prime, a subscript or an accent. */
  static boolean isMark(int c) {
    int type = Character.getType(c);
    return c == '\''
        || PRIMES.indexOf(c) >= 0
        || (c >= 0x2080 && c <= 0x209C)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  /** As {@code U+03BB}. */
  private static String codeOf(int c) {
    String digits = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    return "U+" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  static String describe(int c) {
    String code = codeOf(c);
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.PRIVATE_USE ->
          code;
      default -> "'" + String.valueOf(Character.toChars(c)) + (c < 0x80 ? "'" : "' (" + code + ")");
    };
  }
}
