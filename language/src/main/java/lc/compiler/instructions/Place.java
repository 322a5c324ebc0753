package lc.compiler.instructions;

import java.util.List;

/** A place in a root where running can start: its beginning, a resume point or a side exit. */
public interface Place {
  Root root();

  /** The slots that its inputs go to. */
  List<Operand> inputs();

  /** The instructions from here to the end of the block. */
  List<Instruction> block();

  /** Whether it is the beginning. Only that checks the depth, and only there can a loop jump to. */
  default boolean isStart() {
    return this == root();
  }

  /** Starting the root again, for code that did not come in at its beginning. */
  default Instruction.Call tailCallFor(Instruction.Repeat repeat) {
    return new Instruction.Call(root().entry(), repeat.inputs(), null, null);
  }
}
