package lc.compiler.instructions;

import java.util.List;
import lc.runtime.values.Continuation;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Owner;
import org.jspecify.annotations.Nullable;

/**
 * The place after a call. Its inputs are the call's result, and the slots that are still needed.
 */
public final class ResumePoint implements Place, Continuation {
  private final Root root;
  private final List<Operand> inputs;
  private List<Instruction> block = List.of();
  private volatile @Nullable EntryPoint entry;

  public ResumePoint(Root root, List<Operand> inputs) {
    this.root = root;
    this.inputs = inputs;
  }

  /** Makes a block of instructions, and tells each of its resume points what follows it. */
  public static List<Instruction> completed(List<Instruction> instructions) {
    List<Instruction> block = List.copyOf(instructions);
    for (int i = 0; i < block.size(); i++) {
      ResumePoint rest = block.get(i).rest();
      if (rest != null) {
        rest.block = block.subList(i + 1, block.size());
      }
    }
    return block;
  }

  public int resultSlot() {
    return inputs.getFirst().slot();
  }

  public List<Operand> saved() {
    return inputs.subList(1, inputs.size());
  }

  @Override
  public Root root() {
    return root;
  }

  @Override
  public List<Operand> inputs() {
    return inputs;
  }

  @Override
  public List<Instruction> block() {
    return block;
  }

  @Override
  public @Nullable Owner owner() {
    return root.owner();
  }

  @Override
  public int savedCount() {
    return inputs.size() - 1;
  }

  @Override
  public EntryPoint entry() {
    EntryPoint known = entry;
    if (known == null) {
      known = root.entryAt(this);
      entry = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return root + " resumed";
  }
}
