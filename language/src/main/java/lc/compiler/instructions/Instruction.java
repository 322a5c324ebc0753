package lc.compiler.instructions;

import java.util.List;
import lc.runtime.firsttier.Code;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Hole;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One step of a block. A block ends in a {@link Case}, a {@link Repeat}, a {@link Return} or a
 * {@link Transfer} with nothing after it. What is said here is all that an instruction means: a
 * tier carries it out, and adds nothing.
 */
public sealed interface Instruction {
  /**
   * For a transfer, where its result goes and the block goes on; null if it is the root's result.
   */
  default @Nullable ResumePoint rest() {
    return null;
  }

  /** Makes a value. A field that it lacks, or that is a hole, is {@link Operand#NONE}. */
  record Allocate(int target, Code code, Operand first, Operand second, Operand third)
      implements Instruction {}

  /** Copies the first one, two or three places of a value into the slots from {@code target} on. */
  record Unpack(int target, Operand source, int count) implements Instruction {}

  /** Puts the result of {@link Operation#apply} into a slot. */
  record Compute(int target, Operation operation, Operand first, Operand second)
      implements Instruction {}

  /**
   * Adds {@code cell} to the root's result by {@link Hole#fill}; the next hole is in {@code
   * withHole}. However the root is left from then on, it gives {@link Hole#close} of its result.
   */
  record FillHole(Operand cell, Operand withHole) implements Instruction {}

  /** Does nothing; a tool can stop here. */
  record Statement(@Nullable Span span) implements Instruction {}

  /**
   * Runs other code. If that gives null, the stack is unwinding: the rest of the block is saved,
   * and the root gives null too.
   */
  sealed interface Transfer extends Instruction {
    List<Operand> inputs();
  }

  /** Calls a known entry point. */
  record Call(
      EntryPoint callee, List<Operand> inputs, @Nullable ResumePoint rest, @Nullable Span span)
      implements Transfer {}

  /**
   * Applies the first input, an evaluated function, to the others, by {@link InfoTable#procedure}.
   */
  record Apply(List<Operand> inputs, @Nullable ResumePoint rest, @Nullable Span span)
      implements Transfer {}

  /**
   * Gives {@link Value#forced} of a value that is. Any other is a thunk: calls {@link
   * InfoTable#procedure} on it, and gives {@link Machine#update} of the result.
   */
  record Force(Operand value, @Nullable ResumePoint rest) implements Transfer {
    @Override
    public List<Operand> inputs() {
      return List.of(value);
    }
  }

  /** Goes on in the branch for a value's code. No branch reads an earlier slot that is not live. */
  record Case(Operand scrutinee, Branches branches, List<Operand> live) implements Instruction {}

  /** Starts the root again, with these inputs, which are all read before any is replaced. */
  record Repeat(List<Operand> inputs) implements Instruction {}

  /** Gives an evaluated value as the root's result. */
  record Return(Operand value) implements Instruction {}
}
