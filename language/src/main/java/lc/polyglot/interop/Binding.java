package lc.polyglot.interop;

import lc.runtime.firsttier.Embedded;
import lc.runtime.firsttier.Primitives;
import lc.runtime.values.Value;

/** A value that the host has given a name, as the term of a definition holds it. */
record Binding(Value value) implements Embedded {
  @Override
  public Value toValue(Primitives primitives) {
    // A tool may have attached since it was bound, and then the value needs the code for tools.
    return value.payload() instanceof HostValue host ? primitives.function(host) : value;
  }
}
