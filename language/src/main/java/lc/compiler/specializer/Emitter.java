package lc.compiler.specializer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lc.compiler.instructions.Branches;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Operand;
import lc.compiler.instructions.Operation;
import lc.compiler.instructions.ResumePoint;
import lc.output.report.TimeProfile;
import lc.runtime.values.Layout;
import org.jspecify.annotations.Nullable;

/** Writes the instructions of one block, and allocates the virtual values that they need. */
final class Emitter {
  /**
   * Thrown when the specializer, evaluating ahead of time with no root, meets work that only
   * running code can do.
   */
  static final class NeedsToRun extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NeedsToRun() {
      super(null, null, false, false);
    }
  }

  private final @Nullable CodeRoot root;
  private final Facts facts;
  private final List<Instruction> instructions = new ArrayList<>();
  private int slotCount;
  private int enteredRow;
  private @Nullable Symbolic outcome;
  private Symbolic.@Nullable Slot hole;

  /**
   * Starts a root's first block or, for a branch, goes on where {@code trunk} has stopped. With no
   * root, adding an instruction throws {@link NeedsToRun}.
   */
  Emitter(@Nullable CodeRoot root, Facts facts, @Nullable Emitter trunk) {
    this.root = root;
    this.facts = facts;

    this.slotCount = trunk == null ? 0 : trunk.slotCount;
  }

  boolean hasRoot() {
    return root != null;
  }

  /**
   * Throws {@link NeedsToRun} if there is no root. Called early, it saves building what would be
   * thrown away.
   */
  void requireRoot() {
    root();
  }

  private CodeRoot root() {
    if (root == null) {
      throw new NeedsToRun();
    }
    return root;
  }

  Symbolic.Slot newSlot(boolean mayBeThunk) {
    root().reserveSlots(slotCount + 1);

    return new Symbolic.Slot(slotCount++, mayBeThunk);
  }

  /** Leaves some slots to the root itself. */
  void skipSlots(int count) {
    slotCount += count;
  }

  void add(Instruction instruction) {
    root().countInstruction();
    instructions.add(instruction);
  }

  Operand operand(Symbolic value) {
    requireRoot();
    Symbolic resolved = facts.resolve(value);
    if (resolved instanceof Symbolic.Virtual virtual) {
      resolved = allocate(virtual);
    } else if (resolved == hole) {
      return Operand.NONE;
    }
    return resolved instanceof Symbolic.Slot slot
        ? Operand.of(slot.index)
        : Operand.of(((Symbolic.Constant) resolved).value);
  }

  List<Operand> operands(List<Symbolic> values) {
    Operand[] operands = new Operand[values.size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = operand(values.get(i));
    }
    return List.of(operands);
  }

  /**
   * Says whose code follows, unless that has been said. It does not count towards the root's size.
   */
  void enter(TimeProfile profile, int row) {
    if (row != enteredRow) {
      enteredRow = row;
      instructions.add(
          new Instruction.Compute(
              newSlot(false).index, new Operation.Enter(profile, row), Operand.NONE, Operand.NONE));
    }
  }

  /** Adds an operation on at most two values. */
  Symbolic.Slot compute(Operation operation, boolean mayBeThunk, Symbolic... values) {
    List<Operand> operands = operands(List.of(values));
    Symbolic.Slot slot = newSlot(mayBeThunk);
    add(new Instruction.Compute(slot.index, operation, at(operands, 0), at(operands, 1)));
    return slot;
  }

  private static Operand at(List<Operand> operands, int index) {
    return index < operands.size() ? operands.get(index) : Operand.NONE;
  }

  /**
   * Copies a value's fields into slots. A large value is a chain of objects, but it counts as one
   * instruction towards the root's size.
   */
  List<Symbolic> unpack(Symbolic value, int size, boolean mayBeThunks) {
    List<Symbolic> fields = new ArrayList<>(size);
    Operand holder = operand(value);
    root().countInstruction();
    while (true) {
      boolean isLast = fields.size() == Layout.lastStart(size);
      int count = isLast ? size - fields.size() : Layout.FIELDS_BESIDE_LINK;
      instructions.add(new Instruction.Unpack(slotCount, holder, isLast ? count : Layout.PLACES));
      for (int i = 0; i < count; i++) {
        fields.add(newSlot(mayBeThunks));
      }
      if (isLast) {
        return fields;
      }
      holder = Operand.of(newSlot(false).index);
    }
  }

  private Symbolic allocate(Symbolic.Virtual virtual) {
    List<Operand> fields = operands(virtual.fields);
    Symbolic.Slot slot = newSlot(virtual.code.isThunk());
    root().countInstruction();
    Layout.build(
        fields,
        Operand.NONE,
        (first, second, third) -> {
          instructions.add(
              new Instruction.Allocate(slot.index, virtual.code, first, second, third));
          return Operand.of(slot.index);
        });
    facts.learnAlias(virtual, slot);
    if (!virtual.code.isThunk()) {
      facts.learnCode(slot, virtual.code);
      facts.learnFields(slot, virtual.fields);
    }
    return slot;
  }

  /** Adds a transfer. Gives the slot of its result, or null if no work is pending after it. */
  Symbolic.@Nullable Slot transfer(
      Function<@Nullable ResumePoint, Instruction> transfer, @Nullable Pending after) {
    if (after == null) {
      add(transfer.apply(null));
      return null;
    }
    Symbolic.Slot result = newSlot(false);
    List<Operand> inputs = new ArrayList<>(List.of(Operand.of(result.index)));
    inputs.addAll(slotsAmong(facts.reachableFrom(after)));
    add(transfer.apply(new ResumePoint(root(), List.copyOf(inputs))));
    facts.forgetFields();
    enteredRow = 0;
    return result;
  }

  /** Ends the block with a branch on a value's code. */
  void branch(Symbolic.Slot scrutinee, Branches branches, @Nullable Pending pending) {
    List<Operand> live = slotsAmong(facts.narrowTo(scrutinee, pending));
    add(new Instruction.Case(operand(scrutinee), branches, live));
  }

  /** Adds to the root's result, for the next round to complete. */
  void extendResult(DataWithHole cell) {
    hole = cell.hole();
    add(new Instruction.FillHole(operand(cell.whole()), operand(cell.withHole())));
  }

  private static List<Operand> slotsAmong(List<Symbolic> values) {
    List<Operand> slots = new ArrayList<>();
    for (Symbolic value : values) {
      if (value instanceof Symbolic.Slot slot) {
        slots.add(Operand.of(slot.index));
      }
    }
    return slots;
  }

  void result(Symbolic resolved) {
    if (root == null) {
      outcome = resolved;
    } else {
      add(new Instruction.Return(operand(resolved)));
    }
  }

  /** The result of work that took no instruction. */
  Symbolic outcome() {
    return requireNonNull(outcome);
  }

  List<Instruction> block() {
    return ResumePoint.completed(instructions);
  }
}
