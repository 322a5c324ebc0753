package lc.runtime.values;

import com.oracle.truffle.api.CallTarget;
import org.jspecify.annotations.Nullable;

/**
 * A place that can be called, whatever tier its code has reached. Callers ask it for its current
 * {@link #procedure}. At first that is the entry point itself, and later it may be generated
 * bytecode.
 */
public abstract class EntryPoint extends Procedure {
  Procedure procedure = this;

  /** See {@link Procedure#call(Machine, int, Value[])}. */
  public interface Call {
    @Nullable Value make(Machine machine, int depth, Value[] inputs);
  }

  /** One that is written in Java, and always stays so. */
  public static EntryPoint of(Call call) {
    return new EntryPoint() {
      @Override
      public @Nullable Value call(Machine machine, int depth, Value[] inputs) {
        return call.make(machine, depth, inputs);
      }
    };
  }

  @Override
  public final EntryPoint entryPoint() {
    return this;
  }

  public final Procedure procedure() {
    return procedure;
  }

  protected void install(Procedure faster) {
    procedure = faster;
  }

  /** Calls it from the trampoline, when there are no guest frames on the Java stack. */
  public @Nullable Value enter(Machine machine, Value[] inputs) {
    return procedure.call(machine, 0, inputs);
  }

  /** The definition that a call with these inputs runs, if that is known. */
  public @Nullable Owner owner(Value[] inputs) {
    return null;
  }

  /** Whether a call of it is a call of the host. */
  public boolean callsHost() {
    return false;
  }

  /** The same code as Graal can compile it; null if it is written in Java. */
  public @Nullable CallTarget callTarget() {
    return null;
  }
}
