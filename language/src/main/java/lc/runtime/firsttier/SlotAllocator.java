package lc.runtime.firsttier;

import java.util.ArrayList;
import java.util.List;
import lc.runtime.values.Layout;
import lc.runtime.values.Recipe;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * Orders the steps of a {@link Recipe} and gives them their slots. An argument for the head is made
 * right where it belongs, unless what lies there is still to be read; then it is moved there last.
 */
final class SlotAllocator {
  private final List<Part> arguments;
  private final List<Part> pushed;
  private final List<Recipe.Step> steps = new ArrayList<>();
  private int slotCount;

  private SlotAllocator(List<Part> arguments, List<Part> pushed) {
    this.arguments = arguments;
    this.pushed = pushed;
  }

  /** Both lists of arguments are in the order of their slots, so the first argument is last. */
  static Recipe of(
      List<Part> arguments, Part[] fields, Part head, List<Part> pushed, boolean isLazy, int cost) {
    return new SlotAllocator(arguments, pushed).recipe(fields, head, isLazy, cost);
  }

  private Recipe recipe(Part[] fields, Part head, boolean isLazy, int cost) {
    for (int i = 0; i < arguments.size(); i++) {
      arguments.get(i).slot = i;
    }
    slotCount = Math.max(arguments.size(), pushed.size());
    int headArgument = arguments.indexOf(head);
    if (headArgument < 0) {
      countReader(head);
    }
    for (Part part : pushed) {
      countReader(part);
    }
    Recipe.Unpacking unpackings = unpack(fields);
    if (head.constant == null) {
      place(head);
    }
    for (int target = 0; target < pushed.size(); target++) {
      if (pushed.get(target).constant == null) {
        place(pushed.get(target));
      }
    }
    moveIntoPlace();
    Recipe.Step first = null;
    for (int i = steps.size() - 1; i >= 0; i--) {
      Recipe.Step it = steps.get(i);
      first =
          new Recipe.Step(
              it.target(),
              it.constant(),
              it.info(),
              it.finder(),
              it.first(),
              it.second(),
              it.third(),
              first);
    }
    return new Recipe(
        arguments.size(),
        pushed.size(),
        !isLazy && !arguments.isEmpty(),
        cost,
        slotCount,
        unpackings,
        first,
        headArgument >= 0 ? headArgument : head.slot,
        head.constant,
        headArgument >= 0);
  }

  private static void countReader(Part part) {
    if (part.readers++ == 0 && part.slot < 0) {
      for (Part source : part.sources) {
        countReader(source);
      }
    }
  }

  /**
   * Gives each field its slot. An object's first two places are always copied, which is cheaper
   * than a test.
   */
  private Recipe.@Nullable Unpacking unpack(Part[] fields) {
    for (Part field : fields) {
      field.slot = slotFor(field);
    }
    Recipe.Unpacking next = null;
    for (int start = Layout.lastStart(fields.length);
        start >= 0 && fields.length > 0;
        start -= Layout.FIELDS_BESIDE_LINK) {
      next =
          new Recipe.Unpacking(
              fields[start].slot,
              start + 1 < fields.length ? fields[start + 1].slot : slotCount++,
              next == null && start + 2 < fields.length ? fields[start + 2].slot : -1,
              next);
    }
    return next;
  }

  /** The slot where the head wants a part, if that is free by now; else a new one. */
  private int slotFor(Part part) {
    int wanted = pushed.indexOf(part);
    return wanted >= 0 && isFree(wanted) ? wanted : slotCount++;
  }

  /** Adds the steps that make a part, unless it has been made. Gives its slot. */
  private int place(Part part) {
    if (part.slot >= 0) {
      return part.slot;
    }
    Part[] sources = part.sources;
    for (Part source : sources) {
      place(source);
    }
    for (Part source : sources) {
      source.readers--;
    }
    int target = slotFor(part);
    Code code = part.code;
    if (part.constant != null || code == null) {
      steps.add(
          new Recipe.Step(
              target,
              part.constant,
              null,
              part.finder,
              slotOf(sources, 0),
              slotOf(sources, 1),
              0,
              null));
    } else if (sources.length == 0) {
      steps.add(
          new Recipe.Step(
              target,
              null,
              null,
              (_, _, _, _) -> new Value(code, null, null, null),
              0,
              0,
              0,
              null));
    } else {
      allocate(code, sources, target);
    }
    part.slot = target;
    return target;
  }

  /** Adds a step for each of the objects that {@link Layout} makes of a value, the last first. */
  private void allocate(Code code, Part[] fields, int target) {
    int start = Layout.lastStart(fields.length);
    int third = slotOf(fields, start + Layout.FIELDS_BESIDE_LINK);
    int link = start == 0 ? target : slotCount++;
    for (; start >= 0; start -= Layout.FIELDS_BESIDE_LINK) {
      steps.add(
          new Recipe.Step(
              start == 0 ? target : link,
              null,
              code,
              null,
              slotOf(fields, start),
              slotOf(fields, start + 1),
              third,
              null));
      third = link;
    }
  }

  /**
   * The slot to fill one of a value's three places from. A place that has no field repeats the last
   * one, so that the recipe's loop can fill all three without a test.
   */
  private static int slotOf(Part[] sources, int index) {
    return sources.length == 0 ? 0 : sources[Math.min(index, sources.length - 1)].slot;
  }

  private boolean isFree(int slot) {
    return slot >= arguments.size()
        || arguments.get(slot).readers == 0
        || arguments.get(slot).slot != slot;
  }

  /** Fills the slots that still lack their arguments. */
  private void moveIntoPlace() {
    for (int target = pushed.size() - 1; target >= 0; target--) {
      Part part = pushed.get(target);
      if (part.slot == target) {
        continue;
      } else if (!isFree(target)) {
        steps.add(new Recipe.Step(slotCount, null, null, null, target, 0, 0, null));
        arguments.get(target).slot = slotCount++;
      }
      steps.add(
          new Recipe.Step(target, part.constant, null, null, Math.max(0, part.slot), 0, 0, null));
      part.readers--;
    }
  }
}
