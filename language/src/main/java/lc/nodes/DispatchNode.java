package lc.nodes;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import lc.runtime.Code;
import lc.runtime.Machine;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/**
 * Branches on the code of a function that is about to be applied. Each branch is the rest of the
 * root, built the first time that code is seen here and with the function's body inlined.
 */
public abstract class DispatchNode extends InstructionNode {
  /** Builds the branches. */
  public interface Branches {
    /** How many codes may have a branch of their own. */
    int limit();

    /** The rest of the root for a function of this code, or for any function if it is null. */
    BlockNode build(@Nullable Code code);
  }

  private final Operand function;
  private final Branches branches;

  DispatchNode(Operand function, Branches branches) {
    this.function = function;
    this.branches = branches;
  }

  public static DispatchNode create(Operand function, Branches branches) {
    return DispatchNodeGen.create(function, branches);
  }

  abstract @Nullable Value executeBranch(VirtualFrame frame, Machine machine, Code code);

  @Override
  public final @Nullable Value execute(VirtualFrame frame, Machine machine) {
    return executeBranch(frame, machine, function.read(frame).code());
  }

  @Specialization(guards = "branch.accepts(code)", limit = "limit()")
  static @Nullable Value inlined(
      VirtualFrame frame,
      Machine machine,
      @SuppressWarnings("unused") Code code,
      @Cached("branchFor(code)") BranchNode branch) {
    return branch.block.execute(frame, machine);
  }

  @Specialization
  static @Nullable Value called(
      VirtualFrame frame,
      Machine machine,
      @SuppressWarnings("unused") Code code,
      @Cached("branchForAny()") BlockNode block) {
    return block.execute(frame, machine);
  }

  final int limit() {
    return branches.limit();
  }

  @NeverDefault
  final BranchNode branchFor(Code code) {
    return new BranchNode(code, branches.build(code));
  }

  @NeverDefault
  final BlockNode branchForAny() {
    return branches.build(null);
  }

  /** The branch for one code. It counts its hits, so that Graal knows which path is hot. */
  static final class BranchNode extends Node {
    @Child BlockNode block;
    private final Code code;
    private final CountingConditionProfile hits = CountingConditionProfile.create();

    BranchNode(Code code, BlockNode block) {
      this.code = code;
      this.block = block;
    }

    boolean accepts(Code actual) {
      return hits.profile(actual == code);
    }
  }
}
