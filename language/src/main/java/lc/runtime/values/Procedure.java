package lc.runtime.values;

import com.oracle.truffle.api.CallTarget;
import org.jspecify.annotations.Nullable;

/**
 * The calling convention. A call takes the machine, the depth of the Java stack and its inputs. It
 * gives an evaluated value, or null while the stack unwinds.
 *
 * <p>Bytecode passes a few inputs one by one, so that they stay in registers, and a generated
 * procedure overrides the method for its own number of them.
 */
public abstract class Procedure {
  /** The most inputs that can be passed without an array. */
  public static final int MAX_SPREAD = 8;

  /**
   * Its entry point's call target, once that exists and is for Graal. It is a field, so that a call
   * of an unknown function finds it without leaving compiled code.
   */
  public @Nullable CallTarget target;

  /** The entry point that this is code for. */
  public abstract EntryPoint entryPoint();

  /** The callee may empty the array, so that a long loop keeps none of its first inputs alive. */
  public abstract @Nullable Value call(Machine machine, int depth, Value[] inputs);

  /** Moves an input out of its array. */
  @SuppressWarnings("NullAway") // No input is read twice.
  public static Value take(Value[] inputs, int index) {
    Value input = inputs[index];
    inputs[index] = null;
    return input;
  }

  public @Nullable Value call(Machine machine, int depth) {
    return call(machine, depth, new Value[0]);
  }

  public @Nullable Value call(Machine machine, int depth, Value a) {
    return call(machine, depth, new Value[] {a});
  }

  public @Nullable Value call(Machine machine, int depth, Value a, Value b) {
    return call(machine, depth, new Value[] {a, b});
  }

  public @Nullable Value call(Machine machine, int depth, Value a, Value b, Value c) {
    return call(machine, depth, new Value[] {a, b, c});
  }

  public @Nullable Value call(Machine machine, int depth, Value a, Value b, Value c, Value d) {
    return call(machine, depth, new Value[] {a, b, c, d});
  }

  public @Nullable Value call(
      Machine machine, int depth, Value a, Value b, Value c, Value d, Value e) {
    return call(machine, depth, new Value[] {a, b, c, d, e});
  }

  public @Nullable Value call(
      Machine machine, int depth, Value a, Value b, Value c, Value d, Value e, Value f) {
    return call(machine, depth, new Value[] {a, b, c, d, e, f});
  }

  public @Nullable Value call(
      Machine machine, int depth, Value a, Value b, Value c, Value d, Value e, Value f, Value g) {
    return call(machine, depth, new Value[] {a, b, c, d, e, f, g});
  }

  public @Nullable Value call(
      Machine machine,
      int depth,
      Value a,
      Value b,
      Value c,
      Value d,
      Value e,
      Value f,
      Value g,
      Value h) {
    return call(machine, depth, new Value[] {a, b, c, d, e, f, g, h});
  }
}
