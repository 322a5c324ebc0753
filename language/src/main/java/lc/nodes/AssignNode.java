package lc.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import lc.runtime.Code;
import lc.runtime.Count;
import lc.runtime.Environment;
import lc.runtime.Machine;
import lc.runtime.Primitives;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/** An instruction that puts a value into a slot, and calls no guest code to get it. */
public abstract class AssignNode extends InstructionNode {
  private final int slot;

  AssignNode(int slot) {
    this.slot = slot;
  }

  abstract Value compute(VirtualFrame frame, Machine machine);

  @Override
  public final @Nullable Value execute(VirtualFrame frame, Machine machine) {
    frame.setAuxiliarySlot(slot, compute(frame, machine));
    return null;
  }

  /** Keeps a value whose slot is about to be overwritten. */
  public static final class Copy extends AssignNode {
    private final Operand source;

    public Copy(int slot, Operand source) {
      super(slot);
      this.source = source;
    }

    @Override
    Value compute(VirtualFrame frame, Machine machine) {
      return source.read(frame);
    }
  }

  /** Fetches the context's thunk for a definition. */
  public static final class Cell extends AssignNode {
    private final int index;
    private final Code code;

    public Cell(int slot, int index, Code code) {
      super(slot);
      this.index = index;
      this.code = code;
    }

    @Override
    Value compute(VirtualFrame frame, Machine machine) {
      return machine.cells().get(index, code);
    }
  }

  /** Finds a variable in a shared environment. */
  public static final class Lookup extends AssignNode {
    private final Operand environment;
    private final int level;

    public Lookup(int slot, Operand environment, int level) {
      super(slot);
      this.environment = environment;
      this.level = level;
    }

    @Override
    Value compute(VirtualFrame frame, Machine machine) {
      return Environment.get(environment.read(frame), level);
    }
  }

  /** Adds a variable to a shared environment. */
  public static final class Extend extends AssignNode {
    private final Operand environment;
    private final int level;
    private final Operand value;

    public Extend(int slot, Operand environment, int level, Operand value) {
      super(slot);
      this.environment = environment;
      this.level = level;
      this.value = value;
    }

    @Override
    Value compute(VirtualFrame frame, Machine machine) {
      return Environment.with(environment.read(frame), level, value.read(frame));
    }
  }

  /** Takes one off a numeral literal's count. */
  public static final class Predecessor extends AssignNode {
    private final Operand count;

    public Predecessor(int slot, Operand count) {
      super(slot);
      this.count = count;
    }

    @Override
    Value compute(VirtualFrame frame, Machine machine) {
      return Count.predecessorOf(count.read(frame));
    }
  }

  /** Applies {@link Primitives#successor}. */
  public static final class Successor extends AssignNode {
    private final Operand argument;
    private final Primitives primitives;
    private final BranchProfile notACount = BranchProfile.create();

    public Successor(int slot, Operand argument, Primitives primitives) {
      super(slot);
      this.argument = argument;
      this.primitives = primitives;
    }

    @Override
    Value compute(VirtualFrame frame, Machine machine) {
      Value value = argument.read(frame);
      if (value.code() == primitives.tally()) {
        return Count.valueOf(primitives.tally(), null, Count.numberIn(value) + 1);
      }
      notACount.enter();
      return new Value(primitives.stuck(), primitives.successor(), value, null);
    }
  }
}
