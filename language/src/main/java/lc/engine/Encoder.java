package lc.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import lc.compiler.Compiler;
import lc.runtime.Code;
import lc.runtime.Value;
import lc.term.Abstraction;
import lc.term.Encodings;
import lc.term.Term;
import lc.term.Variable;

/** Makes the values that encode data. */
public final class Encoder {
  private final Compiler compiler;
  private final Value yes;
  private final Value no;
  private final Code cell;

  /**
   * Marks a list cell that was made here, and so can be read without applying it.
   *
   * @param octet the byte whose bits the list holds, or -1
   */
  record Cell(int octet) {
    static final Cell PLAIN = new Cell(-1);
  }

  public Encoder(Compiler compiler) {
    this.compiler = compiler;
    this.yes = compiler.compile(Encodings.TRUE).start();
    this.no = compiler.compile(Encodings.FALSE).start();
    Term pair = Encodings.cons(Variable.of(2), Variable.of(1), null);
    Code outer = compiler.compile(new Abstraction("h", new Abstraction("t", pair))).code();
    this.cell = requireNonNull(requireNonNull(outer.body().innerLambda()).body().innerLambda());
  }

  Compiler compiler() {
    return compiler;
  }

  public Value truth(boolean truth) {
    return truth ? yes : no;
  }

  public Value number(long number) {
    return compiler.numeral(number);
  }

  public Value list(List<Value> elements) {
    Value list = emptyList();
    for (Value element : elements.reversed()) {
      list = cons(element, list);
    }
    return list;
  }

  Value emptyList() {
    return no;
  }

  Value cons(Value head, Value tail) {
    return new Value(cell, head, tail, Cell.PLAIN);
  }

  /** In binary lambda calculus, 0 is true. */
  Value bit(int bit) {
    return truth((bit & 1) == 0);
  }

  /** Eight bits, the most significant first. */
  Value octet(int octet) {
    Value rest = emptyList();
    for (int shift = 0; shift < 7; shift++) {
      rest = cons(bit(octet >> shift), rest);
    }
    return new Value(cell, bit(octet >> 7), rest, new Cell(octet));
  }
}
