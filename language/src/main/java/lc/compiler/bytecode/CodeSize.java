package lc.compiler.bytecode;

import java.util.List;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Operand;
import lc.compiler.instructions.Place;
import lc.compiler.instructions.ResumePoint;
import lc.compiler.instructions.Root;
import org.jspecify.annotations.Nullable;

/** Upper bounds on the bytes that {@link MethodWriter} writes; an assertion checks each method. */
final class CodeSize {
  /** A load or store of a local past the 256th, which is the longest kind. */
  private static final int WIDE_ACCESS = 4;

  /** A load of a constant. */
  private static final int ACCESS = 3;

  private static final int ARRAY_ELEMENT = 5;
  private static final int MAX_NARROW_SLOTS = 240;

  private final int access;

  CodeSize(Root root) {
    access = root.slotCount() > MAX_NARROW_SLOTS ? WIDE_ACCESS : ACCESS;
  }

  /** The bytes that a method needs around its blocks: taking its inputs, and checking the depth. */
  int around(Place place) {
    return 44 + 4 * access + 2 * call(place.inputs());
  }

  /** The bytes of a block, not counting the blocks of its branches. */
  int of(List<Instruction> block) {
    int bytes = 0;
    for (Instruction instruction : block) {
      bytes += of(instruction);
    }
    return bytes;
  }

  private int of(Instruction instruction) {
    return switch (instruction) {
      case Instruction.Allocate _, Instruction.Compute _, Instruction.FillHole _ ->
          10 + 4 * access + 2;
      case Instruction.Unpack it -> 3 + it.count() * (3 + 2 * access);
      case Instruction.Statement _ -> 0;
      case Instruction.Force it -> 34 + 6 * access + call(it.inputs()) + save(it.rest());
      case Instruction.Transfer it -> call(it.inputs()) + save(it.rest());
      case Instruction.Case it -> it.branches().built().size() * (9 + access) + call(it.live());
      case Instruction.Repeat it -> call(it.inputs()) + access * it.inputs().size();
      case Instruction.Return _ -> 3 + access;
    };
  }

  private int call(List<Operand> inputs) {
    int count = inputs.size();
    return 14
        + 2 * access
        + count * access
        + (Types.isSpread(count) ? 0 : 6 + count * ARRAY_ELEMENT);
  }

  private int save(@Nullable ResumePoint rest) {
    return rest == null ? 0 : 7 + Math.ceilDiv(rest.inputs().size(), 3) * (4 + 3 * access);
  }
}
