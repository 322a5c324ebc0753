package lc.compiler.nodes;

import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Arrays;
import lc.compiler.instructions.Place;
import lc.compiler.instructions.Root;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * Runs a place's nodes with no call target. Most runs never need Graal or a tool, and this spares
 * them the start of the Truffle runtime and its bookkeeping at each call.
 */
public final class Interpreter {
  private final Root root;
  private final BodyNode body;

  public Interpreter(Place place, long budget) {
    root = place.root();
    body = new BodyNode(place, null);
    body.budget = budget;
  }

  public @Nullable Value run(Machine machine, int depth, Value[] inputs) {
    body.budget--;
    return body.execute(
        new SlotFrame(root.slotCount()), machine, depth + Machine.INTERPRETED_CALL, inputs);
  }

  /**
   * Whether the nodes have run as often as they may. From then on, they put each call off to the
   * trampoline.
   */
  public boolean isSpent() {
    return body.budget < 0;
  }

  public void setBudget(long budget) {
    body.budget = budget;
  }

  /** A frame of auxiliary slots alone, which is all that these nodes use. */
  private static final class SlotFrame implements VirtualFrame {
    private @Nullable Object[] slots;

    SlotFrame(int size) {
      slots = new Object[size];
    }

    @Override
    public @Nullable Object getAuxiliarySlot(int slot) {
      return slots[slot];
    }

    @Override
    public void setAuxiliarySlot(int slot, @Nullable Object value) {
      if (slot >= slots.length) {
        slots = Arrays.copyOf(slots, 2 * slot);
      }
      slots[slot] = value;
    }

    @Override
    public FrameDescriptor getFrameDescriptor() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Object[] getArguments() {
      throw new UnsupportedOperationException();
    }

    @Override
    public MaterializedFrame materialize() {
      throw new UnsupportedOperationException();
    }
  }
}
