package lc.compiler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import lc.nodes.AllocateNode;
import lc.nodes.BlockNode;
import lc.nodes.InstructionNode;
import lc.nodes.Operand;
import lc.nodes.ResumePoint;
import lc.nodes.ReturnNode;
import lc.runtime.Value;
import lc.source.Span;
import org.jspecify.annotations.Nullable;

/** Writes the instructions of one block, and allocates the virtual values that they need. */
final class Emitter {
  /** Ends an attempt to fold a constant: the code needs an instruction. */
  static final class NotConstant extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotConstant() {
      super(null, null, false, false);
    }
  }

  private final @Nullable RootPlan root;
  private final Facts facts;
  private final List<InstructionNode> instructions = new ArrayList<>();
  private final List<ResumePoint> resumePoints = new ArrayList<>();
  private int slotCount;
  private @Nullable Value constantResult;

  /** Creates an emitter; with no root, it accepts nothing but a constant result. */
  Emitter(@Nullable RootPlan root, Facts facts, int slotsInUse) {
    this.root = root;
    this.facts = facts;
    this.slotCount = slotsInUse;
  }

  /** Stops a fold before it has built nodes that it would throw away. */
  void refuseIfFolding() {
    root();
  }

  private RootPlan root() {
    if (root == null) {
      throw new NotConstant();
    }
    return root;
  }

  int slotCount() {
    return slotCount;
  }

  Symbolic.Slot newSlot(boolean mayBeThunk) {
    root().reserveSlots(slotCount + 1);
    return new Symbolic.Slot(slotCount++, mayBeThunk);
  }

  void add(InstructionNode instruction) {
    root().countInstruction();
    instructions.add(instruction);
  }

  Operand operand(Symbolic value) {
    Symbolic resolved = facts.resolve(value);
    if (resolved instanceof Symbolic.Virtual virtual) {
      resolved = allocate(virtual);
    }
    return resolved instanceof Symbolic.Slot slot
        ? Operand.slot(slot.index)
        : Operand.constant(((Symbolic.Constant) resolved).value);
  }

  Operand[] operands(List<Symbolic> values) {
    Operand[] operands = new Operand[values.size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = operand(values.get(i));
    }
    return operands;
  }

  private Symbolic allocate(Symbolic.Virtual virtual) {
    Operand[] fields = operands(virtual.fields);
    Symbolic.Slot slot = newSlot(virtual.code.isThunk());
    add(new AllocateNode(slot.index, virtual.code, fields));
    facts.learnAlias(virtual, slot);
    if (!virtual.code.isThunk()) {
      facts.learnCode(slot, virtual.code);
      facts.learnFields(slot, virtual.fields);
    }
    return slot;
  }

  /** Makes the instruction for a call, given where to go on after it. */
  interface Call {
    InstructionNode create(@Nullable ResumePoint rest);
  }

  /** Adds a call. Gives the slot of its result, or null if no work is pending after it. */
  Symbolic.@Nullable Slot call(Call call, @Nullable Pending after, @Nullable Span span) {
    Symbolic.Slot result = after == null ? null : newSlot(false);
    ResumePoint rest = null;
    if (result != null) {
      rest = new ResumePoint(liveSlots(after), result.index, instructions.size() + 1);
      resumePoints.add(rest);
      facts.forgetFields();
    }
    InstructionNode instruction = call.create(rest);
    instruction.setSpan(span);
    add(root().shownAsCall(instruction, span));
    return result;
  }

  private int[] liveSlots(@Nullable Pending stack) {
    Set<Symbolic> reached = facts.reachableFrom(stack);
    int[] slots = new int[reached.size()];
    int count = 0;
    for (Symbolic value : reached) {
      if (value instanceof Symbolic.Slot slot) {
        slots[count++] = slot.index;
      }
    }
    return Arrays.copyOf(slots, count);
  }

  void result(Symbolic resolved) {
    if (root == null && resolved instanceof Symbolic.Constant constant) {
      constantResult = constant.value;
    } else {
      root().countInstruction();
      instructions.add(new ReturnNode(operand(resolved)));
    }
  }

  Value constantResult() {
    return requireNonNull(constantResult);
  }

  BlockNode block() {
    BlockNode block = new BlockNode(instructions);
    for (ResumePoint point : resumePoints) {
      point.placeIn(block);
    }
    return block;
  }
}
