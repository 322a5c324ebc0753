package lc.compiler.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;

/**
 * Slots that nothing will read again. A long call would keep their values alive, and with them all
 * of a stream that it passes. Graal would also keep them for deoptimisation: spilled across each
 * call, and merged wherever two branches meet.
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
