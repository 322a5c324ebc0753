package lc.runtime.firsttier;

import java.util.Collections;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Machine;
import lc.runtime.values.Owner;
import lc.runtime.values.Procedure;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** What compiled code calls, in place of a root, for as long as a code is in the first tier. */
final class ColdEntry extends EntryPoint {
  static final ColdEntry INSTANCE = new ColdEntry();

  static final Procedure[] FOR_ALL_COUNTS =
      Collections.nCopies(InfoTable.MAX_ARGUMENTS + 1, INSTANCE).toArray(new Procedure[0]);

  private ColdEntry() {}

  @Override
  public @Nullable Value call(Machine machine, int depth, Value[] inputs) {
    Code code = Code.of(inputs[0]);
    int argumentCount = inputs.length - 1;
    return code.countColdCall(argumentCount, machine)
        ? PushEnter.apply(machine, depth, inputs)
        : code.specialized(argumentCount).call(machine, depth, inputs);
  }

  @Override
  public @Nullable Owner owner(Value[] inputs) {
    return Code.ownerOf(inputs[0]);
  }
}
