package lc.compiler.instructions;

import java.util.List;

/** A place in a root where running can start: its beginning, a resume point or a side exit. */
public interface Place {
  Root root();

  /** The slots that its inputs go to. */
  List<Operand> inputs();

  /** The instructions from here to the end of the block. */
  List<Instruction> block();

  /**
   * Whether this is the beginning of its root. Only the beginning checks the depth of the stack,
   * and only the beginning can be the target of a loop's jump.
   */
  default boolean isStart() {
    return this == root();
  }

  /**
   * Code that came in at a resume point or a side exit does not contain the root's beginning, and
   * cannot jump there. It makes this tail call instead.
   */
  default Instruction.Call tailCallFor(Instruction.Repeat repeat) {
    return new Instruction.Call(root().entry(), repeat.inputs(), null, null);
  }
}
