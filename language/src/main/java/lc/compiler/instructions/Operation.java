package lc.compiler.instructions;

import com.oracle.truffle.api.CompilerDirectives;
import lc.output.report.TimeProfile;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Primitives;
import lc.runtime.trampoline.Walk;
import lc.runtime.values.Count;
import lc.runtime.values.Environment;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import lc.term.Definition;

/**
 * Work on values that calls no guest code. Each tier calls {@link #apply} on an operation that is a
 * constant. The operations are records because both HotSpot and Graal trust a record's fields not
 * to change, and so can inline the call completely.
 */
@SuppressWarnings(
    "NullAway") // An operand that an operation does not take is null, and is not read.
public sealed interface Operation {
  Value apply(Machine machine, Value first, Value second);

  /** Fetches the context's thunk for a definition. */
  record Global(Definition definition, Code code, boolean isLazy) implements Operation {
    @Override
    public Value apply(Machine machine, Value first, Value second) {
      return machine.thunkOf(definition, code, isLazy);
    }
  }

  /** Finds a variable in a shared environment. */
  record Lookup(int level) implements Operation {
    @Override
    public Value apply(Machine machine, Value environment, Value second) {
      return Environment.get(environment, level);
    }
  }

  /** Adds a variable to a shared environment. */
  record Bind(int level) implements Operation {
    @Override
    public Value apply(Machine machine, Value environment, Value value) {
      return Environment.with(environment, level, value);
    }
  }

  /** Prepares a function that may be the host's for a call; see {@link Code#calledBy}. */
  record CalledBy(Code caller) implements Operation {
    @Override
    public Value apply(Machine machine, Value function, Value second) {
      return Code.calledBy(caller, function);
    }
  }

  /** Tells a profile of time whose code runs from here on. Its result is not used. */
  record Enter(TimeProfile profile, int row) implements Operation {
    @Override
    public Value apply(Machine machine, Value first, Value second) {
      profile.enter(row);
      return first;
    }
  }

  /** Takes one off a numeral literal's count. */
  record Predecessor() implements Operation {
    @Override
    public Value apply(Machine machine, Value count, Value second) {
      return Count.predecessorOf(count);
    }
  }

  /** Applies {@link Primitives#successor}, which is its first operand. */
  record Successor(Code tally, Code stuck) implements Operation {
    @Override
    public Value apply(Machine machine, Value successor, Value argument) {
      return argument.info() == tally
          ? Count.valueOf(tally, null, Count.numberIn(argument) + 1)
          : new Value(stuck, successor, argument, null);
    }
  }

  /**
   * Gives one of the values that a {@link Walk} is looking at. The exact cast tells Graal the
   * walk's class, so that it can inline the call.
   */
  record Current(Class<? extends Walk> kind, int index) implements Operation {
    @Override
    public Value apply(Machine machine, Value walk, Value second) {
      return CompilerDirectives.castExact(walk.payload(), kind).current(index);
    }
  }

  /** Takes a step of a walk. Gives the walk, or its second operand once it is done. */
  record Step(Class<? extends Walk> kind) implements Operation {
    @Override
    public Value apply(Machine machine, Value walk, Value done) {
      return CompilerDirectives.castExact(walk.payload(), kind).stepIfForced() ? walk : done;
    }
  }
}
