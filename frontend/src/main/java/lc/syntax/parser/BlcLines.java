package lc.syntax.parser;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.source.Diagnostic;
import lc.term.source.Hint;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Reads binary terms that are written as the characters 0 and 1. Each term starts on a new line,
 * and may wrap over several. Only the lines of the current term are kept, so there may be any
 * number of terms, and each is ready as soon as its last line has come.
 */
public final class BlcLines extends BlcParser {
  /** The least that is asked for at a time. */
  private static final int CHUNK = 1 << 13;

  /** A broken line that goes on for this long ends the text. */
  private static final int MAX_SKIPPED = 256 << 20;

  /** Where the text comes from, as {@link java.io.Reader#read(char[], int, int)} gives it. */
  @FunctionalInterface
  public interface Text {
    int read(char[] buffer, int offset, int length);
  }

  private final String name;
  private final @Nullable String path;
  private final Text text;
  private final Consumer<Diagnostic> warnings;

  /**
   * Holds the text from {@code start}, where the current term's first line begins, to {@code end}.
   */
  private char[] buffer = new char[2 * CHUNK];

  private int start;
  private int position;
  private int end;
  private boolean hasEnded;

  /** The numbers of the lines at {@code start} and at {@code position}. */
  private int firstLine = 1;

  private int line = 1;
  private boolean isAfterReturn;
  private boolean isFirst = true;
  private boolean isInBrokenLine;

  public BlcLines(
      String name, @Nullable String path, Text text, Consumer<Diagnostic> warnings, Budget budget) {
    super(budget);
    this.name = name;
    this.path = path;
    this.text = text;
    this.warnings = warnings;
  }

  private static BlcLines of(SourceFile file, Consumer<Diagnostic> warnings, Budget budget) {
    int[] done = {0};
    Text text =
        (buffer, offset, length) -> {
          int count = Math.min(length, file.text().length() - done[0]);
          file.text().getChars(done[0], done[0] + count, buffer, offset);
          done[0] += count;
          return count == 0 ? END : count;
        };
    return new BlcLines(file.name(), file.path(), text, warnings, budget);
  }

  /** Parses all the terms of a text. */
  static ParsedSource parseAll(SourceFile file, Budget budget) {
    List<Statement> terms = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    BlcLines lines = of(file, warnings::add, budget);
    LcException error = null;
    try {
      for (Statement term = lines.next(false); term != null; term = lines.next(false)) {
        terms.add(term);
      }
    } catch (LcException e) {
      error = e;
    }
    return ParsedSource.of(null, Syntax.BLC, terms, error, Set.of()).with(error, warnings);
  }

  /** Parses one term, and takes all the bits after it as its input. */
  static ParsedSource parseProgram(SourceFile file, Budget budget) {
    BlcLines lines = of(file, _ -> {}, budget);
    try {
      Statement program = lines.statement();
      ByteArrayOutputStream digits = new ByteArrayOutputStream();
      for (int bit = lines.nextBit(); bit != END; bit = lines.nextBit(), lines.bitsRead++) {
        digits.write('0' + bit);
      }
      return ParsedSource.ofProgram(program, ByteBuffer.wrap(digits.toByteArray()));
    } catch (LcException e) {
      return ParsedSource.failed(Syntax.BLC, e);
    }
  }

  /**
   * The next term, or null after the last. After an error, reading goes on with the next line. Bits
   * after the first term that do not form a closed term may have been meant as its input, so they
   * only draw a warning, unless it {@code isStrict}.
   */
  public @Nullable Statement next(boolean isStrict) {
    while (skipBrokenLine() || isFirst) {
      boolean mayBeData = !isFirst && !isStrict;
      isFirst = false;
      try {
        Statement term = statement();
        endLine();
        return term;
      } catch (LcException e) {
        boolean isOfBits =
            e.kind() == LcException.Kind.INCOMPLETE
                || (e.kind() == LcException.Kind.SYNTAX && isBit(buffer[position - 1]));
        isInBrokenLine = true;
        if (!mayBeData || !isOfBits) {
          throw e;
        }
        warnings.accept(leftOver(e.diagnostic().span(), List.of(e.diagnostic().message())));
      }
    }
    return null;
  }

  private Statement statement() {
    Term term = term();
    return new Statement.Evaluate(term, new Span(lines(), 0, position - start));
  }

  private static Diagnostic leftOver(@Nullable Span span, List<String> notes) {
    return new Diagnostic(
        "these bits are left over, and are not run",
        span,
        notes,
        new Hint("each term starts on a new line; ", Remedy.TRAILING_INPUT));
  }

  /** Tells whether anything is left. If so, the current term starts with the line that it is on. */
  private boolean skipBlankLines() {
    start = position;
    firstLine = line;
    for (int c = peek(); c != END; c = peek()) {
      if (!isSpace(c)) {
        return true;
      }
      take();
      if (SourceFile.isLineEnd(c)) {
        start = position;
        firstLine = line;
      }
    }
    return false;
  }

  private void endLine() {
    int count = 0;
    int first = 0;
    for (int c = peek(); c != END && !SourceFile.isLineEnd(c); c = peek()) {
      if (isSpace(c)) {
        take();
      } else {
        first = count++ == 0 ? position - start : first;
        nextBit();
        bitsRead++;
      }
    }
    if (count > 0) {
      warnings.accept(leftOver(new Span(lines(), first, position - start), List.of()));
    }
  }

  /**
   * Skips the rest of a line that has an error, and tells whether a term is left. That line is not
   * buffered, since it may be the one that was too long.
   */
  private boolean skipBrokenLine() {
    start = position;
    for (int skipped = 0;
        isInBrokenLine && peek() != END && !SourceFile.isLineEnd(peek());
        start = position) {
      if (++skipped == MAX_SKIPPED) {
        hasEnded = true;
        position = end;
        throw LcException.limit(
            "the line at " + name + ":" + line + " has no end in sight, and the rest is not read",
            null);
      }
      take();
    }
    isInBrokenLine = false;
    return skipBlankLines();
  }

  @Override
  int nextBit() {
    if (position < end && isBit(buffer[position])) {
      isAfterReturn = false;
      return buffer[position++] - '0';
    }
    while (isSpace(peek())) {
      take();
    }
    if (peek() == END) {
      return END;
    }
    int c = take();
    if (isBit(c)) {
      return c - '0';
    }
    Span span = new Span(lines(), position - 1 - start, position - start);
    throw new LcException(
            LcException.Kind.SYNTAX,
            "expected 0 or 1 at bit offset "
                + bitsRead
                + ", but found "
                + Characters.describe(span.file().text().codePointAt(span.start())),
            span,
            null)
        .withHint("if its bits are packed, eight to a byte, ", Remedy.BLC8_SYNTAX);
  }

  @Override
  Span spanOfLast(int bits) {
    int to = position;
    while (to > start && !isBit(buffer[to - 1])) {
      to--;
    }
    int from = to;
    for (int left = bits; left > 0; ) {
      left -= isBit(buffer[--from]) ? 1 : 0;
    }
    return new Span(lines(), from - start, to - start);
  }

  /** The lines of the current term, with as much of the last one as has been read. */
  private SourceFile lines() {
    int to = position;
    while (to < end && !SourceFile.isLineEnd(buffer[to])) {
      to++;
    }
    return new SourceFile(name, path, new String(buffer, start, to - start), firstLine);
  }

  private static boolean isBit(int c) {
    return (c | 1) == '1';
  }

  private static boolean isSpace(int c) {
    return c == '\n' || (!isBit(c) && c != END && Characters.isSpace(c));
  }

  private int take() {
    char c = buffer[position++];
    line += SourceFile.isLineEnd(c) && !(c == '\n' && isAfterReturn) ? 1 : 0;
    isAfterReturn = c == '\r';
    return c;
  }

  private int peek() {
    while (position == end && !hasEnded) {
      readMore();
    }
    return position == end ? END : buffer[position];
  }

  private void readMore() {
    int kept = end - start;
    SourceBytes.checkSize("the term at " + name + ":" + firstLine, kept);
    if (buffer.length - end < CHUNK) {
      boolean fits = kept + CHUNK <= buffer.length / 2 && buffer.length <= 4 * CHUNK;
      char[] next = fits ? buffer : new char[2 * (kept + CHUNK)];
      System.arraycopy(buffer, start, next, 0, kept);
      buffer = next;
      start = 0;
      position = kept;
      end = kept;
    }
    // An error in reading ends the text too.
    hasEnded = true;
    int count = text.read(buffer, end, Math.min(buffer.length - end, 4 * CHUNK));
    hasEnded = count < 0;
    end += Math.max(0, count);
  }
}
