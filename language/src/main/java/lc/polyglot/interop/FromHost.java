package lc.polyglot.interop;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import lc.polyglot.context.LcContext;
import lc.readback.Encoder;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** Encodes the host's data as a term. */
final class FromHost extends Builtin {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  /** An array that holds itself would go on for ever. */
  private static final int MAX_DEPTH = 10_000;

  enum Kind {
    NUMBER("a whole number that is not negative"),
    BOOLEAN("a boolean"),
    STRING("a string"),
    ARRAY("an array or list"),
    OTHER("a value");

    final String description;

    Kind(String description) {
      this.description = description;
    }

    static Kind of(Object host) {
      if (INTEROP.isBoolean(host)) {
        return BOOLEAN;
      } else if (INTEROP.isString(host)) {
        return STRING;
      }
      return INTEROP.isNumber(host) ? NUMBER : INTEROP.hasArrayElements(host) ? ARRAY : OTHER;
    }
  }

  /** An array, and those of its elements that have been converted. */
  private record OpenArray(Object array, List<Value> elements) {}

  private final String label;

  /** The one kind that it takes, with no conversion inside; null for all kinds, at any depth. */
  private final @Nullable Kind only;

  FromHost(String label, @Nullable Kind only) {
    this.label = label;
    this.only = only;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  Value apply(LcContext context, Value argument, InfoTable code) {
    Object host = GuestValue.export(context, argument);
    ArrayDeque<OpenArray> open = new ArrayDeque<>();
    Value done = begin(context, host, only != null ? only : Kind.of(host), open, code);
    while (!open.isEmpty()) {
      context.runner().budget().poll();
      OpenArray innermost = open.element();
      if (done != null) {
        innermost.elements().add(done);
      }
      Object next = nextIn(innermost);
      done =
          next == null
              ? context.encoder().list(open.pop().elements())
              : begin(context, next, only != null ? Kind.OTHER : Kind.of(next), open, code);
    }
    return requireNonNull(done);
  }

  /** Converts a value, or opens an array and gives null. */
  private @Nullable Value begin(
      LcContext context, Object host, Kind kind, ArrayDeque<OpenArray> open, InfoTable code) {
    Encoder encoder = context.encoder();
    try {
      return switch (kind) {
        case NUMBER -> encoder.number(naturalOf(INTEROP.asBigInteger(host)));
        case BOOLEAN -> encoder.truth(INTEROP.asBoolean(host));
        case STRING ->
            encoder.list(
                INTEROP
                    .asString(host)
                    .codePoints()
                    .peek(_ -> context.runner().budget().poll())
                    .mapToObj(c -> encoder.number(Natural.of(c)))
                    .toList());
        case OTHER -> GuestValue.internalize(context, host, code);
        case ARRAY -> {
          if (open.size() == MAX_DEPTH) {
            throw LcException.program(
                "the argument of " + label + " nests arrays more than " + MAX_DEPTH + " deep",
                "it may hold itself");
          }
          // Reading a host's array runs the host's code, and the array may change.
          context.runner().noteEffect();
          open.push(new OpenArray(host, new ArrayList<>()));
          yield null;
        }
      };
    } catch (UnsupportedMessageException e) {
      StringBuilder place = new StringBuilder();
      open.forEach(array -> place.append("element " + (array.elements().size() + 1) + " of "));
      throw refusal(place.toString(), kind);
    }
  }

  /** Null after the last element. */
  private @Nullable Object nextIn(OpenArray open) {
    int index = open.elements().size();
    try {
      return index < INTEROP.getArraySize(open.array())
          ? INTEROP.readArrayElement(open.array(), index)
          : null;
    } catch (InteropException e) {
      throw refusal("", Kind.ARRAY);
    }
  }

  private static Natural naturalOf(BigInteger number) throws UnsupportedMessageException {
    if (number.signum() < 0) {
      throw UnsupportedMessageException.create();
    }
    Natural natural = Natural.of(number);
    if (natural.isHuge()) {
      throw Natural.tooLarge();
    }
    return natural;
  }

  private LcException refusal(String place, Kind expected) {
    return LcException.program(
        place + "the argument of " + label + " is not " + expected.description, null);
  }
}
