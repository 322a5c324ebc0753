package lc.polyglot.interop;

import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.polyglot.context.LcContext;
import lc.readback.Decoder;
import lc.readback.Encoder;
import lc.runtime.firsttier.Embedded;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Runner;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Native;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.Definition;
import lc.term.Opaque;
import lc.term.limits.Limits;
import lc.term.source.LcException;

/** A built-in function that converts between host values and the terms that encode them. */
public final class Builtin implements Native {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();
  private static final Map<String, Definition> DEFINITIONS = define();

  private enum Data {
    NUMBER("Number", "a whole number that is not negative"),
    BOOLEAN("Boolean", "a boolean"),
    STRING("String", "a string"),
    LIST("List", "an array or list");

    final String suffix;
    final String onHost;

    Data(String suffix, String onHost) {
      this.suffix = suffix;
      this.onHost = onHost;
    }
  }

  private final Data data;
  private final boolean toHost;

  private Builtin(Data data, boolean toHost) {
    this.data = data;
    this.toHost = toHost;
  }

  public static Map<String, Definition> definitions() {
    return DEFINITIONS;
  }

  private static Map<String, Definition> define() {
    Map<String, Definition> definitions = new HashMap<>();
    for (Data data : Data.values()) {
      for (boolean toHost : List.of(true, false)) {
        String name = nameOf(data, toHost);
        Embedded helper = primitives -> primitives.function(new Builtin(data, toHost));
        Definition definition = Definition.of(name, new Opaque(name, helper));
        definition.markPermanent();
        definitions.put(name, definition);
      }
    }
    return Map.copyOf(definitions);
  }

  private static String nameOf(Data data, boolean toHost) {
    return (toHost ? "toHost" : "fromHost") + data.suffix;
  }

  @Override
  public String label() {
    return nameOf(data, toHost);
  }

  /** Converts an evaluated argument; {@code code} is for the host values that it makes. */
  Value apply(LcContext context, Value argument, InfoTable code) {
    Loader loader = context.loader();
    try {
      if (!toHost) {
        Object host = GuestValue.export(context, argument);
        if (data == Data.LIST) {
          // Reading a host's list runs the host's code, and the list may change.
          context.runner().noteEffect();
        }
        return encode(context, host, context.encoder(), code, context.runner().limits());
      }
      Runner runner = context.runner();
      Object decoded = runner.run(machine -> decode(context, argument, loader, machine));
      return HostValue.of(context, decoded, code);
    } catch (Decoder.WrongShape e) {
      LcException error = e.describe("the argument of " + label(), null);
      String reading = context.quietReading(argument);
      throw reading == null ? error : error.withNotes("the argument is: " + reading);
    } catch (InteropException e) {
      throw LcException.program("the argument of " + label() + " is not " + data.onHost, null);
    }
  }

  private Object decode(LcContext context, Value value, Loader loader, Trampoline machine) {
    Decoder decoder = new Decoder(loader, machine);
    return switch (data) {
      case NUMBER -> {
        Natural number = decoder.number(value);
        long small = number.small();
        if (!number.isSmall()) {
          yield context.asHostNumber(number.toBigInteger());
        }
        yield small == (int) small ? (Object) (int) small : (Object) small;
      }
      case BOOLEAN -> decoder.truth(value);
      case STRING -> decoder.string(value);
      case LIST -> {
        List<Object> elements = new ArrayList<>();
        decoder.gather(
            value, element -> elements.add(GuestValue.export(context, machine.force(element))));
        yield new ReadOnlyArray(context, elements.toArray());
      }
    };
  }

  private Value encode(
      LcContext context, Object host, Encoder encoder, InfoTable code, Limits limits)
      throws InteropException {
    return switch (data) {
      case NUMBER -> {
        BigInteger number = INTEROP.asBigInteger(host);
        if (number.signum() < 0) {
          throw UnsupportedMessageException.create();
        }
        Natural natural = Natural.of(number);
        if (natural.isHuge()) {
          throw Natural.tooLarge();
        }
        yield encoder.number(natural);
      }
      case BOOLEAN -> encoder.truth(INTEROP.asBoolean(host));
      case STRING ->
          encoder.list(
              INTEROP
                  .asString(host)
                  .codePoints()
                  .peek(_ -> limits.poll())
                  .mapToObj(c -> encoder.number(Natural.of(c)))
                  .toList());
      case LIST -> {
        List<Value> elements = new ArrayList<>();
        for (long i = 0; i < INTEROP.getArraySize(host); i++) {
          limits.poll();
          elements.add(GuestValue.internalize(context, INTEROP.readArrayElement(host, i), code));
        }
        yield encoder.list(elements);
      }
    };
  }
}
