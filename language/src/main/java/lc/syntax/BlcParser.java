package lc.syntax;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import lc.limits.Limits;
import lc.source.LcException;
import lc.source.SourceBytes;
import lc.source.SourceFile;
import lc.source.Span;
import lc.term.Free;
import lc.term.RecentTerms;
import lc.term.Term;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Parses binary lambda calculus: {@code 00} opens an abstraction, {@code 01} an application, and n
 * ones and a zero are the variable with index n − 1.
 */
final class BlcParser {
  private static final int END = -1;

  /**
   * On the stack of open terms, these stand for a λ and for an application that has no part yet.
   */
  private static final Term ABSTRACTION = new Free("λ", null);

  private static final Term APPLICATION = new Free("@", null);

  private static final int BITS_PER_NODE = 3;

  private final SourceFile file;
  private final byte @Nullable [] packed;
  private final char[] text;
  private final Limits limits;
  private final List<String> names = new ArrayList<>();
  private int bitsRead;

  /** The offset in the text of the next digit; stays 0 for packed bits. */
  private int position;

  private BlcParser(SourceFile file, byte @Nullable [] packed, Limits limits) {
    this.file = file;
    this.packed = packed;
    this.text = file.text().toCharArray();
    this.limits = limits;
  }

  /** Parses the characters 0 and 1; white space between them means nothing. */
  static ParsedSource parseDigits(SourceFile file, Limits limits) {
    return new BlcParser(file, null, limits).parse();
  }

  /** Parses eight bits to a byte, the most significant first. */
  static ParsedSource parsePacked(SourceBytes source, Limits limits) {
    SourceFile noText = new SourceFile(source.name(), source.path(), "");
    return new BlcParser(noText, source.bytes(), limits).parse();
  }

  private ParsedSource parse() {
    try {
      Statement statement = new Statement.Evaluate(term(), new Span(file, 0, position));
      return new ParsedSource(
          Syntax.BLC, List.of(statement), null, Set.of(), trailingData(), List.of());
    } catch (LcException e) {
      return ParsedSource.failed(Syntax.BLC, e);
    }
  }

  private Term term() {
    RecentTerms terms =
        new RecentTerms((packed == null ? text.length : 8 * packed.length) / BITS_PER_NODE);
    Term[] open = new Term[16];
    int height = 0;
    int depth = 0;
    while (true) {
      if (requireBit() == 0) {
        if (height == open.length) {
          open = Arrays.copyOf(open, 2 * height);
        }
        boolean isAbstraction = requireBit() == 0;
        open[height++] = isAbstraction ? ABSTRACTION : APPLICATION;
        depth += isAbstraction ? 1 : 0;
        continue;
      }
      limits.poll();
      Term term = variable(depth);
      for (; height > 0 && open[height - 1] != APPLICATION; height--) {
        Term outer = open[height - 1];
        term =
            outer == ABSTRACTION
                ? terms.abstraction(nameAt(--depth), term, depth)
                : terms.application(outer, term, depth);
      }
      if (height == 0) {
        return term;
      }
      open[height - 1] = term;
    }
  }

  private String nameAt(int depth) {
    while (names.size() <= depth) {
      names.add(Binders.inventName(names.size()));
    }
    return names.get(depth);
  }

  private Term variable(int depth) {
    int startBit = bitsRead - 1;
    int start = Math.max(0, position - 1);
    int index = 0;
    while (requireBit() == 1) {
      index++;
    }
    if (index >= depth) {
      throw new LcException(
          LcException.Kind.SYNTAX,
          "the term is open: the variable at bit offset " + startBit + " has no λ to refer to",
          new Span(file, start, position),
          "its index, from 0, is " + index + ", and " + depth + " λ enclose it");
    }
    return Variable.of(index);
  }

  private int requireBit() {
    if (position < text.length && (text[position] | 1) == '1') {
      bitsRead++;
      return text[position++] - '0';
    }
    int start = position;
    int bit = nextBit();
    if (bit == END) {
      throw new LcException(
          LcException.Kind.INCOMPLETE,
          "the term is truncated: the input ends at bit offset " + bitsRead,
          new Span(file, start, start),
          "the file may have been cut short");
    }
    return bit;
  }

  private int nextBit() {
    if (packed != null) {
      return bitsRead / 8 == packed.length ? END : packed[bitsRead / 8] >> (7 - bitsRead++ % 8) & 1;
    }
    while (position < text.length && Characters.isSpace(text[position])) {
      position++;
    }
    if (position == text.length) {
      return END;
    }
    int c = Character.codePointAt(text, position);
    if (c != '0' && c != '1') {
      throw new LcException(
          LcException.Kind.SYNTAX,
          "expected 0 or 1 at bit offset " + bitsRead + ", but found " + Characters.describe(c),
          new Span(file, position, position + 1),
          "a file of packed bits needs the ending .blc8");
    }
    position++;
    bitsRead++;
    return c - '0';
  }

  private ByteBuffer trailingData() {
    if (packed != null) {
      return ByteBuffer.wrap(packed).position(Math.ceilDiv(bitsRead, 8)).slice();
    }
    ByteArrayOutputStream digits = new ByteArrayOutputStream();
    for (int bit = nextBit(); bit != END; bit = nextBit()) {
      digits.write('0' + bit);
    }
    return ByteBuffer.wrap(digits.toByteArray());
  }
}
