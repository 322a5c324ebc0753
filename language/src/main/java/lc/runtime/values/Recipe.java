package lc.runtime.values;

import org.jspecify.annotations.Nullable;

/**
 * A code as the first tier runs it, for one number of arguments. It works in place on the argument
 * stack, and counts slots from the last argument that it takes. First the value's fields are copied
 * to slots; then the steps complete the arguments for the head, in the lowest slots.
 *
 * <p>Its lists are linked, because HotSpot gives each loop over an array a costly start and end,
 * and these loops are very short.
 */
public final class Recipe {
  /** How many arguments it takes from the stack, and how many it leaves. */
  public final int taken;

  public final int pushed;

  /** Whether the arguments that it takes must be evaluated first. */
  public final boolean isStrict;

  /** How many β-steps it stands for, if those are counted; else 1. */
  public final int cost;

  /** How many slots it uses. */
  public final int slotCount;

  /** How often it still runs before specialized code takes over. Threads may lose counts. */
  public int runsLeft = Integer.MAX_VALUE;

  private final @Nullable Unpacking unpackings;
  private final @Nullable Step steps;
  private final int headSlot;
  private final @Nullable Value headConstant;

  /** Such a head is read before all else, so that its slot is free for other use. */
  private final boolean isHeadAnArgument;

  /** Creates a recipe. Its head is a constant or, if that is null, in a slot. */
  public Recipe(
      int taken,
      int pushed,
      boolean isStrict,
      int cost,
      int slotCount,
      @Nullable Unpacking unpackings,
      @Nullable Step steps,
      int headSlot,
      @Nullable Value headConstant,
      boolean isHeadAnArgument) {
    this.taken = taken;
    this.pushed = pushed;
    this.cost = cost;
    this.isStrict = isStrict;
    this.slotCount = slotCount;
    this.unpackings = unpackings;
    this.steps = steps;
    this.headSlot = headSlot;
    this.headConstant = headConstant;
    this.isHeadAnArgument = isHeadAnArgument;
  }

  /** Runs it on the slots from {@code origin} on, and gives the head. */
  public Value run(Machine machine, Value self, Value[] slots, int origin) {
    Value head = isHeadAnArgument ? slots[origin + headSlot] : headConstant;
    Value holder = self;
    for (Unpacking places = unpackings; places != null; places = places.next) {
      slots[origin + places.first] = holder.first();
      slots[origin + places.second] = holder.second();
      if (places.next != null) {
        holder = holder.third();
      } else if (places.third >= 0) {
        slots[origin + places.third] = holder.third();
      }
    }
    for (Step step = steps; step != null; step = step.next) {
      Value made;
      if (step.info != null) {
        made =
            new Value(
                step.info,
                slots[origin + step.first],
                slots[origin + step.second],
                slots[origin + step.third]);
      } else if (step.constant != null) {
        made = step.constant;
      } else if (step.finder == null) {
        made = slots[origin + step.first];
      } else {
        made =
            step.finder.find(
                machine, self, slots[origin + step.first], slots[origin + step.second]);
      }
      slots[origin + step.target] = made;
    }
    return head != null ? head : slots[origin + headSlot];
  }

  /**
   * The slots for the three places of one of a value's objects. {@code third} is -1 unless that
   * place holds a field.
   */
  public record Unpacking(int first, int second, int third, @Nullable Unpacking next) {}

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
