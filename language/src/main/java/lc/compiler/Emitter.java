package lc.compiler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lc.nodes.AllocateNode;
import lc.nodes.AssignNode;
import lc.nodes.BlockNode;
import lc.nodes.DeadSlots;
import lc.nodes.InstructionNode;
import lc.nodes.Operand;
import lc.nodes.RepeatNode;
import lc.nodes.ResumePoint;
import lc.nodes.ReturnNode;
import lc.runtime.Value;
import lc.source.Span;
import org.jspecify.annotations.Nullable;

/** Writes the instructions of one block, and allocates the virtual values that they need. */
final class Emitter {
  /** Ends an attempt to do work without a root: it needs an instruction. */
  static final class NeedsToRun extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NeedsToRun() {
      super(null, null, false, false);
    }
  }

  private final @Nullable RootPlan root;
  private final Facts facts;
  private final List<InstructionNode> instructions = new ArrayList<>();
  private final List<ResumePoint> resumePoints = new ArrayList<>();

  /** The slots that hold a value here. */
  private final BitSet occupied;

  private int slotCount;
  private @Nullable Symbolic outcome;
  private Symbolic.@Nullable Slot gap;

  /** Starts afresh or where {@code trunk} stopped. With no root, it takes no instructions. */
  Emitter(@Nullable RootPlan root, Facts facts, @Nullable Emitter trunk) {
    this.root = root;
    this.facts = facts;
    this.occupied = trunk == null ? new BitSet() : (BitSet) trunk.occupied.clone();
    this.slotCount = trunk == null ? 0 : trunk.slotCount;
  }

  /** Stops work without a root before it has built nodes that it would throw away. */
  void requireRoot() {
    root();
  }

  private RootPlan root() {
    if (root == null) {
      throw new NeedsToRun();
    }
    return root;
  }

  int slotCount() {
    return slotCount;
  }

  Symbolic.Slot newSlot(boolean mayBeThunk) {
    root().reserveSlots(slotCount + 1);
    occupied.set(slotCount);
    return new Symbolic.Slot(slotCount++, mayBeThunk);
  }

  /** Leaves some slots to the root itself. */
  void skipSlots(int count) {
    slotCount += count;
  }

  void add(InstructionNode instruction) {
    root().countInstruction();
    instructions.add(instruction);
  }

  Operand operand(Symbolic value) {
    requireRoot();
    Symbolic resolved = facts.resolve(value);
    if (resolved instanceof Symbolic.Virtual virtual) {
      resolved = allocate(virtual);
    } else if (resolved == gap) {
      return Operand.NONE;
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
    int start = Value.lastLinkStart(fields.length);
    add(
        new AllocateNode(
            slot.index, virtual.code, Arrays.copyOfRange(fields, start, fields.length)));
    // The links count as one instruction, so a closure's size does not use up the root's room.
    for (start -= Value.LINK_CAPACITY; start >= 0; start -= Value.LINK_CAPACITY) {
      Operand link = Operand.slot(slot.index);
      instructions.add(
          new AllocateNode(slot.index, virtual.code, fields[start], fields[start + 1], link));
    }
    facts.learnAlias(virtual, slot);
    if (!virtual.code.isThunk()) {
      facts.learnCode(slot, virtual.code);
      facts.learnFields(slot, virtual.fields);
    }
    return slot;
  }

  /** Makes the instruction for a call, given the slots that it is the last to need. */
  interface Call {
    InstructionNode create(DeadSlots dead);
  }

  /** Adds a call. Gives the slot of its result, or null if no work is pending after it. */
  Symbolic.@Nullable Slot call(Call call, @Nullable Pending after, @Nullable Span span) {
    BitSet live = liveSlots(after);
    InstructionNode instruction = call.create(keepOnly(live));
    instruction.setSpan(span);
    add(root().shownAsCall(instruction, span));
    if (after == null) {
      return null;
    }
    Symbolic.Slot result = newSlot(false);
    resumePoints.add(new ResumePoint(indicesOf(live), result.index, instructions.size() - 1));
    facts.forgetFields();
    return result;
  }

  /** Adds to the root's result, for the next round to complete. */
  void extendResult(Construction cell) {
    gap = cell.gap();
    add(root().node().openResult().extension(operand(cell.whole()), operand(cell.withGap())));
  }

  /** Ends the block with another round of the root. */
  void repeat(List<Symbolic> newInputs) {
    Operand[] inputs = operands(newInputs);
    for (int i = 0; i < inputs.length; i++) {
      for (int earlier = 0; earlier < i; earlier++) {
        if (inputs[i].isSlot(earlier) && !inputs[earlier].isSlot(earlier)) {
          int copy = newSlot(false).index;
          add(new AssignNode.Copy(copy, inputs[i]));
          inputs[i] = Operand.slot(copy);
        }
      }
    }
    BitSet inputSlots = new BitSet();
    inputSlots.set(0, inputs.length);
    root().node().expectLoop();
    add(new RepeatNode(inputs, keepOnly(inputSlots)));
  }

  private BitSet liveSlots(@Nullable Pending stack) {
    BitSet live = new BitSet();
    for (Symbolic value : facts.reachableFrom(stack)) {
      if (value instanceof Symbolic.Slot slot) {
        live.set(slot.index);
      }
    }
    return live;
  }

  /** Gives up all other slots, unless a debugger may want to show them. */
  private DeadSlots keepOnly(BitSet live) {
    BitSet dead = (BitSet) occupied.clone();
    dead.andNot(live);
    occupied.and(live);
    return root().isObserved() ? DeadSlots.NONE : new DeadSlots(indicesOf(dead));
  }

  private static int[] indicesOf(BitSet slots) {
    int[] indices = new int[slots.cardinality()];
    for (int i = 0, slot = -1; i < indices.length; i++) {
      slot = slots.nextSetBit(slot + 1);
      indices[i] = slot;
    }
    return indices;
  }

  void result(Symbolic resolved) {
    if (root == null) {
      outcome = resolved;
    } else {
      Operand result = operand(resolved);
      add(new ReturnNode(result, keepOnly(new BitSet())));
    }
  }

  /** The result of work that took no instruction. */
  Symbolic outcome() {
    return requireNonNull(outcome);
  }

  BlockNode block() {
    return new BlockNode(instructions, resumePoints);
  }
}
