package lc.compiler.specializer;

import java.util.ArrayList;
import java.util.List;
import lc.compiler.instructions.Branches;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Operand;
import lc.compiler.instructions.Operation;
import lc.compiler.instructions.ResumePoint;
import lc.compiler.instructions.Root;
import lc.runtime.trampoline.Walk;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Value;

/**
 * The loop of a {@link Walk}: force the values that it is at, take a step, and repeat. A loop in
 * Java would do for bytecode, but Graal could not inline the thunks into it.
 */
final class WalkRoot extends Root {
  private static final Value DONE = Value.sentinel();

  private final Class<? extends Walk> kind;
  private final int width;

  WalkRoot(Compiler compiler, Walk walk) {
    super(1, compiler.isObserved(), compiler.tiers()::entryAt);
    this.kind = walk.getClass();
    this.width = walk.width();
  }

  @Override
  protected List<Instruction> buildFirstBlock() {
    Operand walk = inputs().getFirst();
    Operand scratch = Operand.of(slotCount());
    reserveSlots(scratch.slot() + 1);
    List<Instruction> block = new ArrayList<>();
    if (isObserved()) {
      block.add(new Instruction.Statement(null));
    }
    for (int i = 0; i < width; i++) {
      block.add(
          new Instruction.Compute(
              scratch.slot(), new Operation.Current(kind, i), walk, Operand.NONE));
      block.add(new Instruction.Force(scratch, new ResumePoint(this, List.of(scratch, walk))));
    }
    block.add(
        new Instruction.Compute(scratch.slot(), new Operation.Step(kind), walk, Operand.of(DONE)));
    Branches branches =
        new Branches(
            List.of(new Branches.Branch(DONE.info(), List.of(new Instruction.Return(walk))))) {
          @Override
          protected Branch build(InfoTable code) {
            return new Branch(null, List.of(new Instruction.Repeat(List.of(walk))));
          }
        };
    block.add(new Instruction.Case(scratch, branches, List.of(walk, scratch)));
    return ResumePoint.completed(block);
  }

  @Override
  public String name() {
    return "(read-back)";
  }

  @Override
  public String toString() {
    return name();
  }
}
