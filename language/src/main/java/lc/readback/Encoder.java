package lc.readback;

import java.util.List;
import lc.runtime.firsttier.Code;
import lc.runtime.lowering.Loader;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.Encodings;

/** Makes the values that encode data. */
public final class Encoder {
  private final Loader loader;
  private final Value yes;
  private final Value no;
  private final Code cell;

  /** Marks a list of eight bits with the byte that they are. */
  record Octet(int value) {}

  public Encoder(Loader loader) {
    this.loader = loader;
    this.yes = loader.compile(Encodings.TRUE).start();
    this.no = loader.compile(Encodings.FALSE).start();
    this.cell = loader.pair();
  }

  public Loader loader() {
    return loader;
  }

  public Value truth(boolean truth) {
    return truth ? yes : no;
  }

  public Value number(Natural number) {
    return loader.numeral(number);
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
    return new Value(cell, head, tail, null);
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
    return new Value(cell, bit(octet >> 7), rest, new Octet(octet));
  }
}
