package lc.compiler.nodes;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CallTarget;
import java.util.BitSet;
import java.util.List;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Operand;
import lc.compiler.instructions.Place;
import lc.compiler.instructions.ResumePoint;
import lc.compiler.instructions.Root;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** Makes the nodes for one place's blocks, a node for each instruction. */
final class NodeBuilder {
  /**
   * The source position for work that is in no source, such as a numeral's loop. Truffle only
   * instruments a node that has a position, and a limit on statements must count this work too.
   */
  private static final Span UNWRITTEN = new Span(SourceFile.typed("(built in)", "…"), 0, 1);

  private final Place place;
  private final Root root;
  private final BodyNode body;
  private final EntryRootNode rootNode;

  /** The slots that hold a value where the next block starts. */
  private final BitSet occupiedAtStart;

  NodeBuilder(Place place, BodyNode body, EntryRootNode rootNode) {
    this(place, body, rootNode, slotsOf(place.inputs()));
  }

  private NodeBuilder(Place place, BodyNode body, EntryRootNode rootNode, BitSet occupied) {
    this.place = place;
    this.root = place.root();
    this.body = body;
    this.rootNode = rootNode;
    this.occupiedAtStart = occupied;
  }

  EntryRootNode rootNode() {
    return rootNode;
  }

  InstructionNode firstBlock() {
    BlockNode block = block(place.block());
    return place.isStart() ? shown(TaggedNode.Role.ROOT, block, root.span()) : block;
  }

  BlockNode block(List<Instruction> block) {
    rootNode.reserveSlots(root.slotCount());
    BitSet occupied = (BitSet) occupiedAtStart.clone();
    InstructionNode[] nodes = new InstructionNode[block.size()];
    BlockNode.@Nullable Rest[] rests = new BlockNode.Rest[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = nodeFor(block.get(i), occupied);
      ResumePoint rest = block.get(i).rest();
      if (rest != null) {
        rests[i] = new BlockNode.Rest(rest, keepOnly(List.of(), slotsOf(rest.saved())));
        occupied.set(rest.resultSlot());
      }
    }
    return new BlockNode(nodes, rests);
  }

  private InstructionNode nodeFor(Instruction instruction, BitSet occupied) {
    return switch (instruction) {
      case Instruction.Allocate it -> {
        occupied.set(it.target());
        yield new AllocateNode(it);
      }
      case Instruction.Unpack it -> {
        occupied.set(it.target(), it.target() + it.count());
        yield new UnpackNode(it);
      }
      case Instruction.Compute it -> {
        occupied.set(it.target());
        yield new ComputeNode(it);
      }
      case Instruction.FillHole it -> {
        body.fillsHole = true;
        yield new FillHoleNode(it, root.inputs().size());
      }
      case Instruction.Statement it ->
          shown(TaggedNode.Role.STATEMENT, null, requireNonNullElse(it.span(), UNWRITTEN));
      case Instruction.Call it -> call(it, known(it), it.span(), occupied);
      case Instruction.Apply it -> call(it, unknown(it), it.span(), occupied);
      case Instruction.Force it -> new ForceNode(unknown(it), it.value(), deadAfter(it, occupied));
      case Instruction.Case it ->
          new CaseNode(it, new NodeBuilder(place, body, rootNode, occupied));
      case Instruction.Repeat it when !place.isStart() -> nodeFor(place.tailCallFor(it), occupied);
      case Instruction.Repeat it -> {
        body.loops = true;
        yield new RepeatNode(
            it.inputs().toArray(new Operand[0]), keepOnly(root.inputs(), occupied));
      }
      case Instruction.Return it -> new ReturnNode(it.value(), keepOnly(List.of(), occupied));
    };
  }

  private CalleeNode known(Instruction.Call call) {
    CallTarget target = rootNode.isForGraal() ? call.callee().callTarget() : null;
    return target == null
        ? new CalleeNode.KnownProcedure(call.callee())
        : new CalleeNode.KnownTarget(target, call.inputs().size());
  }

  private CalleeNode unknown(Instruction.Transfer transfer) {
    return CalleeNode.forAnyCode(transfer.inputs().size(), rootNode.isForGraal());
  }

  private InstructionNode call(
      Instruction.Transfer transfer, CalleeNode callee, @Nullable Span span, BitSet occupied) {
    CallNode call =
        new CallNode(
            callee, transfer.inputs().toArray(new Operand[0]), deadAfter(transfer, occupied));
    call.setSpan(span);
    return root.isObserved() ? shown(TaggedNode.Role.CALL, call, span) : call;
  }

  private InstructionNode shown(
      TaggedNode.Role role, @Nullable InstructionNode node, @Nullable Span span) {
    if (node != null && !root.isObserved()) {
      return node;
    }
    TaggedNode tagged = new TaggedNode(role, node);
    tagged.setSpan(span);
    return tagged;
  }

  private DeadSlots deadAfter(Instruction.Transfer transfer, BitSet occupied) {
    ResumePoint rest = transfer.rest();
    return keepOnly(rest == null ? List.of() : rest.saved(), occupied);
  }

  /**
   * The slots to clear when only {@code live} will be read again. Under a debugger none are, since
   * it may show any variable.
   */
  private DeadSlots keepOnly(List<Operand> live, BitSet occupied) {
    if (root.isObserved()) {
      return DeadSlots.NONE;
    }
    BitSet dead = (BitSet) occupied.clone();
    dead.andNot(slotsOf(live));
    occupied.andNot(dead);
    return new DeadSlots(dead.stream().toArray());
  }

  private static BitSet slotsOf(List<Operand> operands) {
    BitSet slots = new BitSet();
    for (Operand operand : operands) {
      slots.set(operand.slot());
    }
    return slots;
  }
}
