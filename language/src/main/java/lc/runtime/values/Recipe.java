package lc.runtime.values;

import org.jspecify.annotations.Nullable;

/**
 * A code as the first tier runs it, for one number of arguments. It works in place on the argument
 * stack, and counts slots from the last argument that it takes. The value's fields are copied to
 * the slots above; then the steps leave the arguments for the head in the lowest slots.
 */
public final class Recipe {
  /** How many arguments it takes from the stack, and how many it leaves. */
  public final int taken;

  public final int pushed;

  /** Whether the arguments that it takes must be evaluated first. */
  public final boolean isStrict;

  /** How many β-steps it stands for, if those are counted; else 1. */
  public final int cost;

  /** The slot for the first field. */
  public final int fieldSlot;

  /** How many slots it uses. */
  public final int slotCount;

  /** How often it still runs before specialized code takes over. Threads may lose counts. */
  public int runsLeft = Integer.MAX_VALUE;

  /**
   * The first step. The steps are a linked list, because HotSpot gives each loop over an array a
   * costly start and end, and these loops are very short.
   */
  private final @Nullable Step steps;

  private final int headSlot;
  private final @Nullable Value headConstant;

  /** Creates a recipe. Its head is a constant or, if that is null, in a slot. */
  public Recipe(
      int taken,
      int pushed,
      boolean isStrict,
      int cost,
      int fieldSlot,
      int slotCount,
      @Nullable Step steps,
      int headSlot,
      @Nullable Value headConstant) {
    this.taken = taken;
    this.pushed = pushed;
    this.cost = cost;
    this.isStrict = isStrict;
    this.fieldSlot = fieldSlot;
    this.slotCount = slotCount;
    this.steps = steps;
    this.headSlot = headSlot;
    this.headConstant = headConstant;
  }

  /** Runs it on the slots from {@code origin} on, and gives the head. */
  public Value run(Machine machine, Value self, Value[] slots, int origin) {
    self.copyFieldsTo(slots, origin + fieldSlot);

    for (Step step = steps; step != null; step = step.next) {
      Value made = step.constant;
      if (made == null) {
        made = slots[origin + step.first];
        if (step.info != null) {
          made =
              new Value(step.info, made, slots[origin + step.second], slots[origin + step.third]);
        } else if (step.finder != null) {
          made = step.finder.find(machine, self, made, slots[origin + step.second]);
        }
      }
      slots[origin + step.target] = made;
    }
    return headConstant != null ? headConstant : slots[origin + headSlot];
  }

  /**
   * Fills the slot {@code target}: with a constant, with a new value whose places come from three
   * slots, with what a finder makes of two, or else with what is in the first.
   */
  public record Step(
      int target,
      @Nullable Value constant,
      @Nullable InfoTable info,
      @Nullable Finder finder,
      int first,
      int second,
      int third,
      @Nullable Step next) {}

  /** Does one of the rare steps, which are not worth a place in the loop. */
  public interface Finder {
    Value find(Machine machine, Value self, Value first, Value second);
  }
}
