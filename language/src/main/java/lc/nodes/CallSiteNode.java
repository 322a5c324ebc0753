package lc.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import lc.runtime.Machine;
import org.jspecify.annotations.Nullable;

/** An instruction that runs other code, and so may find the stack unwinding when that returns. */
public abstract class CallSiteNode extends InstructionNode {
  /** Null for a tail call. */
  private final @Nullable ResumePoint rest;

  CallSiteNode(@Nullable ResumePoint rest) {
    this.rest = rest;
  }

  /** What {@link #execute} returns once the call has given {@code result}. */
  final @Nullable Object continueWith(Object result, VirtualFrame frame, Machine machine) {
    return rest != null && isUnwinding(result) ? unwind(frame, machine) : proceed(result, frame);
  }

  final @Nullable Object proceed(Object result, VirtualFrame frame) {
    if (rest == null) {
      return result;
    }
    frame.setAuxiliarySlot(rest.resultSlot(), result);
    return null;
  }

  final Object unwind(VirtualFrame frame, Machine machine) {
    if (rest != null) {
      rest.save(frame, machine);
    }
    return Machine.UNWIND;
  }

  /** Not profiled: a tick can unwind any call, and that must not throw compiled code away. */
  static boolean isUnwinding(Object result) {
    return CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, result == Machine.UNWIND);
  }
}
