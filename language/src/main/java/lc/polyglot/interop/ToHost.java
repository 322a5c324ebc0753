package lc.polyglot.interop;

import java.util.ArrayList;
import java.util.List;
import lc.polyglot.context.LcContext;
import lc.readback.Decoder;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.settings.DataType;
import lc.term.Encodings;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** Gives the host the data that a term encodes. */
final class ToHost extends Builtin {
  private final String label;

  /**
   * Null if the function has yet to be given its shape. A part that is {@code auto} stays a term.
   */
  private final @Nullable DataType shape;

  ToHost(String label, @Nullable DataType shape) {
    this.label = label;
    this.shape = shape;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  Value apply(LcContext context, Value argument, InfoTable code) {
    if (shape != null) {
      return HostValue.of(context, decode(context, argument, shape), code);
    }
    String text =
        argument.payload() instanceof HostValue host
            ? HostValue.describe(host.object())
            : (String) decode(context, argument, DataType.Plain.STRING);
    DataType parsed = DataType.parse(text);
    if (parsed == null || parsed.isReading()) {
      throw LcException.program(
          "toHost does not know the shape " + Encodings.quote(text),
          "a shape is nat, bool, string, list:T or pair:T,U, as in toHost \"list:list:nat\" rows");
    }
    return new Value(
        code, null, null, new ToHost("(toHost " + Encodings.quote(text) + ")", parsed));
  }

  private Object decode(LcContext context, Value argument, DataType type) {
    try {
      return context.runner().run(machine -> decode(context, argument, type, machine));
    } catch (Decoder.WrongShape e) {
      LcException error = e.describe("the argument of " + label, null);
      String reading = context.quietReading(argument);
      throw reading == null ? error : error.withNotes("the argument is: " + reading);
    }
  }

  private static Object decode(LcContext context, Value value, DataType type, Trampoline machine) {
    Decoder decoder = new Decoder(context.loader(), machine);
    if (type instanceof DataType.Plain plain) {
      return switch (plain) {
        case NAT -> numberFor(context, decoder.number(value));
        case BOOL -> decoder.truth(value);
        case STRING -> decoder.string(value);
        case AUTO, NAMED -> GuestValue.export(context, machine.force(value));
      };
    }
    List<Object> parts = new ArrayList<>();
    if (type instanceof DataType.PairOf pair) {
      decoder.forParts(
          value,
          first -> parts.add(decode(context, first, pair.first(), machine)),
          second -> parts.add(decode(context, second, pair.second(), machine)));
    } else if (type instanceof DataType.ListOf list) {
      decoder.gather(
          value, element -> parts.add(decode(context, element, list.element(), machine)));
    }
    return new ReadOnlyArray(context, parts.toArray());
  }

  private static Object numberFor(LcContext context, Natural number) {
    if (!number.isSmall()) {
      return context.env().asGuestValue(number.toBigInteger());
    }
    long small = number.small();
    return small == (int) small ? (Object) (int) small : (Object) small;
  }
}
