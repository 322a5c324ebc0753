package lc.syntax.parser;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lc.term.Free;
import lc.term.RecentTerms;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;
import lc.term.source.Span;

/**
 * Parses binary lambda calculus: {@code 00} opens an abstraction, {@code 01} an application, and n
 * ones and a zero are the variable with index n − 1. A subclass supplies the bits.
 */
abstract class BlcParser {
  static final int END = -1;

  /**
   * On the stack of open terms, these stand for a λ and for an application that has no part yet.
   */
  private static final Term ABSTRACTION = new Free("λ", null);

  private static final Term APPLICATION = new Free("@", null);

  /** A term has to be this many bits long before looking for repeated subterms repays. */
  private static final int LONG_TERM = 1 << 11;

  private final Budget budget;
  private final List<String> names = new ArrayList<>();

  /** How many bits of the current term have been read. */
  int bitsRead;

  BlcParser(Budget budget) {
    this.budget = budget;
  }

  /** The next bit, or {@link #END}. */
  abstract int nextBit();

  /** Where the last so many bits were written. */
  abstract Span spanOfLast(int bits);

  /**
   * Parses eight bits to a byte, the most significant first. Whole bytes after the term are data.
   */
  static ParsedSource parsePacked(SourceBytes source, Budget budget) {
    Span nowhere = new Span(new SourceFile(source.name(), source.path(), ""), 0, 0);
    byte[] bytes = source.bytes();
    BlcParser parser =
        new BlcParser(budget) {
          @Override
          int nextBit() {
            return bitsRead / 8 == bytes.length
                ? END
                : bytes[bitsRead / 8] >> (7 - bitsRead % 8) & 1;
          }

          @Override
          Span spanOfLast(int bits) {
            return nowhere;
          }
        };
    try {
      Statement term = new Statement.Evaluate(parser.term(), nowhere);
      ByteBuffer data = ByteBuffer.wrap(bytes).position(Math.ceilDiv(parser.bitsRead, 8)).slice();
      return ParsedSource.ofProgram(term, data);
    } catch (LcException e) {
      return ParsedSource.failed(Syntax.BLC, e);
    }
  }

  final Term term() {
    bitsRead = 0;
    RecentTerms terms = RecentTerms.NONE;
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
      budget.poll();
      if (bitsRead > LONG_TERM && terms == RecentTerms.NONE) {
        terms = new RecentTerms();
      }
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
    int index = 0;
    while (requireBit() == 1) {
      index++;
    }
    if (index >= depth) {
      throw new LcException(
          LcException.Kind.SYNTAX,
          "the term is open: the variable at bit offset "
              + (bitsRead - index - 2)
              + " has no λ to refer to",
          spanOfLast(index + 2),
          "its index, from 0, is " + index + ", and " + depth + " λ enclose it");
    }
    return Variable.of(index);
  }

  private int requireBit() {
    int bit = nextBit();
    if (bit == END) {
      throw new LcException(
          LcException.Kind.INCOMPLETE,
          "the term is truncated: the input ends at bit offset " + bitsRead,
          spanOfLast(0),
          "the file may have been cut short");
    }
    bitsRead++;
    return bit;
  }
}
