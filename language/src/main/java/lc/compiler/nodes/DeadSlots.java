package lc.compiler.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;

/**
 * Frame slots that nothing will read again, and that are therefore cleared. Otherwise a long call
 * would keep their values alive, such as the start of a stream that it is consuming. Graal would
 * also have to keep the values at hand across each call, in case it must go back to the
 * interpreter.
 */
final class DeadSlots {
  static final DeadSlots NONE = new DeadSlots(new int[0]);

  @CompilationFinal(dimensions = 1)
  private final int[] slots;

  DeadSlots(int[] slots) {
    this.slots = slots;
  }

  @ExplodeLoop
  void clear(VirtualFrame frame) {
    for (int slot : slots) {
      frame.setAuxiliarySlot(slot, null);
    }
  }
}
