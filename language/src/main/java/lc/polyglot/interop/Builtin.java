package lc.polyglot.interop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.polyglot.context.LcContext;
import lc.runtime.firsttier.Embedded;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Native;
import lc.runtime.values.Value;
import lc.settings.DataType;
import lc.term.Definition;
import lc.term.Opaque;

/** A built-in function that converts between host values and the terms that encode them. */
public abstract class Builtin implements Native {
  Builtin() {}

  /** Makes the definitions of them all. */
  public static Map<String, Definition> define() {
    Map<String, Definition> definitions = new HashMap<>();
    for (Builtin function :
        List.of(
            new ToHost("toHost", null),
            new ToHost("toHostNumber", DataType.Plain.NAT),
            new ToHost("toHostBoolean", DataType.Plain.BOOL),
            new ToHost("toHostString", DataType.Plain.STRING),
            new ToHost("toHostList", new DataType.ListOf(DataType.Plain.AUTO)),
            new FromHost("fromHost", null),
            new FromHost("fromHostNumber", FromHost.Kind.NUMBER),
            new FromHost("fromHostBoolean", FromHost.Kind.BOOLEAN),
            new FromHost("fromHostString", FromHost.Kind.STRING),
            new FromHost("fromHostList", FromHost.Kind.ARRAY))) {
      Embedded value = primitives -> primitives.function(function);
      Definition definition = Definition.of(function.label(), new Opaque(function.label(), value));
      definition.markPermanent();
      definitions.put(function.label(), definition);
    }
    return Map.copyOf(definitions);
  }

  /** Converts an evaluated argument; {@code code} is that of native functions. */
  abstract Value apply(LcContext context, Value argument, InfoTable code);
}
