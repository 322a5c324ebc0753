package lc.readback;

import java.util.function.Consumer;
import lc.runtime.arithmetic.Numbers;
import lc.runtime.arithmetic.Operations;
import lc.runtime.arithmetic.Shortcuts;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Primitives;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.trampoline.Walk;
import lc.runtime.values.Count;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.settings.DataType;
import lc.term.Encodings;
import lc.term.limits.Budget;
import lc.term.limits.Footprint;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** Reads data out of values by applying them to fresh variables, so they need not be normal. */
public final class Decoder {
  private final Loader loader;
  private final Primitives primitives;
  private final Trampoline machine;

  /** A value is not what it was to be read as. */
  public static final class WrongShape extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String place;
    private final String expected;

    private final transient Value value;

    private WrongShape(String place, String expected, Value value) {
      super(null, null, false, false);
      this.value = value;
      this.place = place;
      this.expected = expected;
    }

    WrongShape(String expected, Value value) {
      this("", expected, value);
    }

    /** What was found in place of what was expected. */
    public Value value() {
      return value;
    }

    public boolean isOfPart() {
      return !place.isEmpty();
    }

    WrongShape in(String part) {
      return new WrongShape(place + part + " of ", expected, value);
    }

    /** The error for the user, who knows the whole value as {@code subject}. */
    public LcException describe(String subject, @Nullable String hint) {
      return LcException.program(place + subject + " is not " + expected, hint);
    }
  }

  public Decoder(Loader loader, Trampoline machine) {
    this.loader = loader;
    this.primitives = loader.primitives();
    this.machine = machine;
  }

  /** A string on its own is its text; in a list it is quoted, as in a source. */
  public String text(Value value, DataType type) {
    if (type == DataType.Plain.STRING) {
      return string(value);
    }
    StringBuilder text = new StringBuilder();
    append(value, type, text);
    return text.toString();
  }

  private void append(Value value, DataType type, StringBuilder text) {
    // A switch on patterns would make classes at its first use, which adds 80 ms to a run.
    if (type instanceof DataType.ListOf(DataType ofElements)) {
      int start = text.append('[').length();
      forEach(
          value,
          element -> append(element, ofElements, text.append(text.length() > start ? ", " : "")));
      text.append(']');
    } else if (type instanceof DataType.PairOf pair) {
      forParts(
          value,
          first -> append(first, pair.first(), text.append('(')),
          second -> append(second, pair.second(), text.append(", ")));
      text.append(')');
    } else {
      text.append(
          switch ((DataType.Plain) type) {
            case NAT -> number(value).toString();
            case BOOL -> Boolean.toString(truth(value));
            case STRING -> Encodings.quote(string(value));
            case AUTO, NAMED ->
                throw new IllegalArgumentException("a reading is made from a normal form");
          });
    }
  }

  /** Hands over the two parts of a pair. */
  public void forParts(Value value, Consumer<Value> first, Consumer<Value> second) {
    Value selector = primitives.bound(0);
    Value spare = primitives.bound(1);
    Value selected = selectionIn(probe(value, selector, spare), selector, spare);
    if (selected == null) {
      throw new WrongShape("a pair, λp. p first second", value);
    }
    forPart("first", selected.first().second(), first);
    forPart("second", selected.second(), second);
  }

  private static void forPart(String which, Value part, Consumer<Value> action) {
    try {
      action.accept(part);
    } catch (WrongShape e) {
      throw e.in("the " + which + " part");
    }
  }

  public Natural number(Value value) {
    Operations operations = loader.operations();
    Value forced = machine.force(value);
    Natural known = operations == null ? null : calculate(forced, operations);
    if (known != null && known.isHuge()) {
      throw Natural.tooLarge();
    }
    return known != null ? known : Natural.of(count(forced));
  }

  /** Null if arithmetic cannot tell the number of an evaluated value. */
  private @Nullable Natural calculate(Value value, Operations operations) {
    Natural known = Numbers.known(value);
    return known != null || !Numbers.mayBeLarge(value)
        ? known
        : Numbers.known(machine.force(operations.measuring(value, Natural.HUGE)));
  }

  private long count(Value value) {
    WrongShape wrong = new WrongShape("a numeral, λf. λx. f (f … x)", value);
    if (!loader.isLazy()) {
      Value zero = Count.valueOf(primitives.tally(), null, 0);
      Value result = probe(value, primitives.successor(), zero);
      if (result.info() != primitives.tally()) {
        throw wrong;
      }
      return Count.numberIn(result);
    }
    Value successor = primitives.bound(0);
    Value zero = primitives.bound(1);
    InfoTable start = value.info();
    Applications chain = new Applications(successor, probe(value, successor, zero));
    do {
      chain.rest = exposed(chain.rest);
      loader.finish(chain, start, machine);
    } while (Shortcuts.hidesBinders(chain.rest));
    if (chain.rest != zero) {
      throw wrong;
    }
    return chain.count;
  }

  /** Counts the applications in {@code f (f … rest)}. */
  private static final class Applications extends Walk {
    private final Value function;
    Value rest;
    long count;

    Applications(Value function, Value chain) {
      this.function = function;
      this.rest = chain;
    }

    @Override
    public Value current(int index) {
      return rest;
    }

    @Override
    protected boolean step() {
      Value value = rest.forced();
      boolean goesOn = isStuck(value) && value.first() == function;
      rest = goesOn ? value.second() : value;
      count += goesOn ? 1 : 0;
      return goesOn;
    }
  }

  public boolean truth(Value value) {
    Value yes = primitives.bound(0);
    Value no = primitives.bound(1);
    Value chosen = probe(value, yes, no);
    if (chosen != yes && chosen != no) {
      throw new WrongShape("a boolean, λx. λy. x or λx. λy. y", value);
    }
    return chosen == yes;
  }

  public String string(Value value) {
    StringBuilder text = new StringBuilder();
    gather(
        value,
        element -> {
          Natural number = number(element);
          long c = number.small();
          if (!number.isSmall()
              || c > Character.MAX_CODE_POINT
              || Character.getType((int) c) == Character.SURROGATE) {
            throw new WrongShape("a character: it is " + number, element);
          }
          text.appendCodePoint((int) c);
        });
    return text.toString();
  }

  public void forEach(Value list, Consumer<Value> action) {
    Budget budget = machine.budget();
    Code pair = loader.pair();
    long count = 0;
    for (Value rest = list; ; ) {
      budget.poll();
      Value cell = machine.force(rest);
      Value head;
      if (cell.info() == pair) {
        head = cell.first();
        rest = cell.second();
      } else {
        Value selected = select(cell, count);
        if (selected == null) {
          return;
        }
        head = selected.first().second();
        rest = selected.second();
      }
      count++;
      try {
        action.accept(head);
      } catch (WrongShape e) {
        throw e.in("element " + count);
      }
    }
  }

  /** Like {@link #forEach}, for an action that keeps something of each element. */
  public void gather(Value list, Consumer<Value> action) {
    Gathered gathered = new Gathered();
    machine
        .budget()
        .holding(
            gathered,
            () -> {
              forEach(list, action.andThen(_ -> gathered.elements++));
              return gathered;
            });
  }

  private static final class Gathered implements Footprint {
    long elements;

    @Override
    public void forEachPart(Consumer<@Nullable Object> action) {}

    @Override
    public long ownBytes() {
      return elements * Value.BYTES;
    }
  }

  /** {@code p head tail} for a cell {@code λp. p head tail}; null for the empty list. */
  private @Nullable Value select(Value cell, long elementsBefore) {
    Value selector = primitives.bound(0);
    Value ifEmpty = primitives.bound(1);
    Value result = probe(cell, selector, ifEmpty);
    if (result == ifEmpty) {
      return null;
    }
    Value selected = selectionIn(result, selector, ifEmpty);
    if (selected != null) {
      return selected;
    }
    throw new WrongShape(
        elementsBefore == 0
            ? "a list, λp. p head tail or λx. λy. y"
            : "a list: it breaks off after element " + elementsBefore,
        cell);
  }

  /** For {@code selector first second spare}, all but the last argument; else null. */
  private @Nullable Value selectionIn(Value result, Value selector, Value spare) {
    Value selected = isStuck(result) && exposed(result.second()) == spare ? result.first() : null;
    return selected != null
            && isStuck(selected)
            && isStuck(selected.first())
            && selected.first().first() == selector
        ? selected
        : null;
  }

  private Value probe(Value value, Value first, Value second) {
    Value function = machine.force(value);
    return function.info().isLambda() ? exposed(machine.apply(function, first, second)) : function;
  }

  /** Evaluates a value to see whether it is a λ, which a shortcut cannot always tell. */
  private Value exposed(Value value) {
    Value result = machine.force(value);
    while (Shortcuts.hidesBinders(result)) {
      result = machine.force(Shortcuts.loopOf(result, result.first()));
    }
    return result;
  }

  private static boolean isStuck(Value value) {
    return value.info().kind() == InfoTable.Kind.STUCK;
  }
}
