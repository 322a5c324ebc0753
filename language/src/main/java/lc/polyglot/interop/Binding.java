package lc.polyglot.interop;

import lc.polyglot.context.LcContext;
import lc.runtime.firsttier.Embedded;
import lc.runtime.firsttier.Primitives;
import lc.runtime.values.Value;
import lc.term.Definition;
import lc.term.Opaque;

/** A value that the host or a tool has given a name, as the term of a definition holds it. */
public record Binding(Value value) implements Embedded {
  public static Value valueOf(LcContext context, Object host) {
    return GuestValue.internalize(context, host, context.loader().primitives().nativeFunction());
  }

  public static Definition definition(LcContext context, String name, Value value) {
    context.constants().add(value);
    return Definition.of(name, new Opaque(name, new Binding(value)));
  }

  @Override
  public Value toValue(Primitives primitives) {
    // A tool may have attached since it was bound, and then the value needs the code for tools.
    return value.payload() instanceof HostValue host ? primitives.function(host) : value;
  }
}
