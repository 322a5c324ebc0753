package lc.compiler.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import lc.compiler.instructions.Branches;
import lc.compiler.instructions.Instruction;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** See {@link Instruction.Case}. It gets the nodes of a branch when it first takes that branch. */
final class CaseNode extends InstructionNode {
  private final Instruction.Case it;
  private final NodeBuilder builder;

  /** In the order of {@link Branches#built}, so that the default is last. */
  @Children private BranchNode[] branches = {};

  CaseNode(Instruction.Case instruction, NodeBuilder builder) {
    this.it = instruction;
    this.builder = builder;
  }

  @Override
  @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
  @Nullable Value execute(VirtualFrame frame, Machine machine, int depth) {
    InfoTable code = read(it.scrutinee(), frame).info();
    for (BranchNode branch : branches) {
      if (branch.accepts(code)) {
        return branch.block(machine).execute(frame, machine, depth);
      }
    }
    // This code has no branch yet. Building one will have the compiled code thrown away.
    CompilerDirectives.transferToInterpreter();
    cover(code);
    return execute(frame, machine, depth);
  }

  private void cover(InfoTable code) {
    it.branches().cover(code);
    List<Branches.Branch> built = it.branches().built();
    BranchNode[] known = branches;
    BranchNode[] grown = Arrays.copyOf(known, Math.max(known.length, built.size()));
    for (int i = known.length; i < grown.length; i++) {
      grown[i] = builder.rootNode().childOf(this, new BranchNode(built.get(i), builder));
    }
    VarHandle.storeStoreFence();
    branches = grown;
  }

  /**
   * One branch. It counts its hits and misses in the interpreter, and hands the ratio to Graal,
   * which lays the likely path out straight.
   */
  private static final class BranchNode extends Node {
    private final Branches.Branch branch;
    private final @Nullable InfoTable code;
    private final NodeBuilder builder;
    @Child private @Nullable BlockNode block;
    @CompilationFinal private long hits;
    @CompilationFinal private long misses;

    BranchNode(Branches.Branch branch, NodeBuilder builder) {
      this.branch = branch;
      this.code = branch.code();
      this.builder = builder;
    }

    boolean accepts(InfoTable actual) {
      boolean matches = code == null || actual == code;
      if (!CompilerDirectives.inInterpreter()) {
        return code == null
            || CompilerDirectives.injectBranchProbability(
                (hits + 1.0) / (hits + misses + 2.0), actual == code);
      } else if (matches) {
        hits++;
        branch.countHit();
      } else {
        misses++;
      }
      return matches;
    }

    BlockNode block(Machine machine) {
      BlockNode built = block;
      if (built == null) {
        CompilerDirectives.transferToInterpreter();
        built = build();
        builder.rootNode().noteNewBranch(machine);
      }
      return built;
    }

    private BlockNode build() {
      BlockNode built = builder.rootNode().childOf(this, builder.block(branch.block()));
      VarHandle.storeStoreFence();
      block = built;
      return built;
    }
  }
}
