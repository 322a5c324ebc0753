package lc.polyglot.interop;

import java.util.function.Consumer;
import lc.runtime.firsttier.Embedded;
import lc.runtime.firsttier.Primitives;
import lc.runtime.values.Value;
import lc.term.limits.Footprint;
import org.jspecify.annotations.Nullable;

/** A value that the host has written to the bindings, as the term of a definition holds it. */
final class Binding implements Embedded, Footprint {
  /**
   * The size of a host's object is unknown, so it is assumed to be large enough to be worth
   * freeing.
   */
  private static final long OBJECT_BYTES = 16 << 20;

  private final Value value;
  private boolean isInRoot;

  Binding(Value value) {
    this.value = value;
  }

  @Override
  public Value toValue(Primitives primitives) {
    // A tool may have attached since it was bound, and then the value needs the code for tools.
    return value.payload() instanceof HostValue host ? primitives.function(host) : value;
  }

  @Override
  public void noteInRoot() {
    isInRoot = true;
  }

  /**
   * Only an object that a root holds as a constant counts. Hosts often bind a new object for each
   * call, and discarding all roots each time would be ruinous.
   */
  @Override
  public long ownBytes() {
    return isInRoot && value.payload() instanceof HostValue host && !host.isPrimitive()
        ? OBJECT_BYTES
        : 0;
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    action.accept(value);
  }
}
