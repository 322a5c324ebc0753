package lc.runtime.trampoline;

import java.util.function.Consumer;
import java.util.function.Predicate;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Value;
import lc.term.Definition;
import lc.term.DefinitionMap;
import lc.term.limits.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * One context's thunks for the definitions that need evaluating, so that each is evaluated at most
 * once, whichever compiler's code asks for it. A thunk goes when its definition does.
 */
public final class GlobalThunks implements Footprint {
  private final DefinitionMap<Value> byValue = new DefinitionMap<>();
  private final DefinitionMap<Value> byNeed = new DefinitionMap<>();

  Value get(Definition definition, InfoTable code, boolean isLazy) {
    DefinitionMap<Value> thunks = isLazy ? byNeed : byValue;
    Value thunk = thunks.get(definition);
    if (thunk == null) {
      thunk = Value.of(code);
      thunks.put(definition, thunk);
    }
    return thunk;
  }

  /** Has a definition evaluated anew when it is next needed. */
  public void forget(Definition definition) {
    byValue.remove(definition);
    byNeed.remove(definition);
  }

  void forgetIf(Predicate<Value> isUnwanted) {
    byValue.removeIf(isUnwanted);
    byNeed.removeIf(isUnwanted);
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    byValue.values().forEach(action);
    byNeed.values().forEach(action);
  }
}
