package lc.syntax.parser;

import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** A place in a text of Elsa's, and the words and marks there. */
final class ProofScanner {
  final SourceFile file;
  final String text;
  int position;

  /** Where the last word or mark ended. */
  int previousEnd;

  private final Budget budget;

  ProofScanner(SourceFile file, Budget budget) {
    this.file = file;
    this.text = file.text();
    this.budget = budget;
  }

  boolean isAtEnd() {
    return position == text.length();
  }

  boolean isAt(String mark) {
    return text.startsWith(mark, position);
  }

  /** The name or keyword here, or else the empty string. */
  String peekWord() {
    int end = position;
    while (end < text.length() && isInWord(text.codePointAt(end), end == position)) {
      end += Character.charCount(text.codePointAt(end));
    }
    return text.substring(position, end);
  }

  /** Elsa takes every kind of number as a digit, so subscripts and superscripts count. */
  private static boolean isInWord(int c, boolean isFirst) {
    int type = Character.getType(c);
    boolean isNumber =
        type == Character.DECIMAL_DIGIT_NUMBER
            || type == Character.LETTER_NUMBER
            || type == Character.OTHER_NUMBER;
    return Character.isLetter(c) || (!isFirst && (isNumber || "_#'".indexOf(c) >= 0));
  }

  boolean take(String mark) {
    boolean found = isAt(mark);
    if (found) {
      advance(mark.length());
    }
    return found;
  }

  void advance(int length) {
    budget.poll();
    position += length;
    previousEnd = position;
    skipBlanks();
  }

  void skipBlanks() {
    while (!isAtEnd()) {
      char c = text.charAt(position);
      if (Characters.isSpace(c) || SourceFile.isLineEnd(c)) {
        position++;
      } else if (isAt("--")) {
        position = lineEnd();
      } else if (isAt("{-")) {
        skipBlockComment();
      } else {
        return;
      }
    }
  }

  private void skipBlockComment() {
    int end = text.indexOf("-}", position + 2);
    if (end < 0) {
      throw new LcException(
          LcException.Kind.SYNTAX,
          "this comment is never closed",
          new Span(file, position, position + 2),
          "end it with -}");
    }
    position = end + 2;
  }

  int lineEnd() {
    return file.lineEnd(position, Integer.MAX_VALUE);
  }

  LcException expected(String what, @Nullable String hint) {
    if (isAtEnd()) {
      return new LcException(
          LcException.Kind.INCOMPLETE,
          "expected " + what + ", but the input ends",
          new Span(file, previousEnd, previousEnd),
          hint);
    }
    String found =
        peekWord().isEmpty()
            ? Characters.describe(text.codePointAt(position))
            : "'" + peekWord() + "'";
    boolean isLcSpelling = text.startsWith("λ", previousEnd - 1) || isAt(".");
    return new LcException(
        LcException.Kind.SYNTAX,
        "expected " + what + ", but found " + found,
        new Span(file, position, position + 1),
        isLcSpelling ? "in a proof, a function is written \\x -> body" : hint);
  }
}
