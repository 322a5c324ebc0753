package lc.compiler.instructions;

import java.util.List;

/** A case, as the place where bytecode leaves off when it lacks the branch to take. */
public record SideExit(Root root, Instruction.Case choice) implements Place {
  @Override
  public List<Operand> inputs() {
    return choice.live();
  }

  @Override
  public List<Instruction> block() {
    return List.of(choice);
  }

  @Override
  public String toString() {
    return root + " from a side exit";
  }
}
