package lc.polyglot.interop;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;
import lc.polyglot.context.LcContext;
import lc.runtime.values.Value;

/** The variables of a function, as a debugger sees them. */
final class LocalScope extends ScopeObject {
  private final String function;
  private final Map<String, Value> variables;

  LocalScope(LcContext context, String function, Map<String, Value> variables) {
    super(context);
    this.function = function;
    this.variables = variables;
  }

  @Override
  Set<String> listedNames() {
    return variables.keySet();
  }

  @Override
  boolean has(String name) {
    return variables.containsKey(name);
  }

  @Override
  Object read(String name) {
    return GuestValue.export(context, requireNonNull(variables.get(name)));
  }

  @Override
  String display(boolean mayEvaluate) {
    return function;
  }
}
