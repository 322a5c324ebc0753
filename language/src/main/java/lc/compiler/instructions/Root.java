package lc.compiler.instructions;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lc.runtime.firsttier.Code;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Hole;
import lc.runtime.values.Machine;
import lc.runtime.values.Owner;
import lc.runtime.values.Value;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A function, thunk or walk as a tree of blocks, which grows as its branches are first taken. Its
 * inputs are its first slots, and the two after them are for its {@link Hole}.
 */
public abstract class Root implements Place {
  public static final int HOLE_SLOTS = 2;

  private final List<Operand> inputs;
  private volatile @Nullable List<Instruction> firstBlock;
  private final Function<Place, EntryPoint> entries;
  private final EntryPoint entry;
  private final boolean isObserved;
  private int slotCount;

  /** {@code entries} makes a new entry point at a place, and must not look into that yet. */
  @SuppressWarnings("this-escape")
  protected Root(int inputCount, boolean isObserved, Function<Place, EntryPoint> entries) {
    Operand[] slots = new Operand[inputCount];
    for (int slot = 0; slot < inputCount; slot++) {
      slots[slot] = Operand.of(slot);
    }
    inputs = List.of(slots);
    slotCount = inputCount + HOLE_SLOTS;
    this.isObserved = isObserved;
    this.entries = entries;
    this.entry = entries.apply(this);
  }

  protected abstract List<Instruction> buildFirstBlock();

  /** The entry point at its beginning. */
  public final EntryPoint entry() {
    return entry;
  }

  /** A new entry point at one of its places. */
  final EntryPoint entryAt(Place place) {
    return entries.apply(place);
  }

  /** The definition that it is part of. */
  public abstract String name();

  /** The code whose info table has this root as a procedure. Null if only other roots call it. */
  public @Nullable Code receiver() {
    return null;
  }

  /** The definition to name when it is stopped, which may be one that it has inlined. */
  public @Nullable Owner owner() {
    return null;
  }

  /** Whether tools may be watching it. */
  public final boolean isObserved() {
    return isObserved;
  }

  /** The variables in scope, for a debugger. One that it does not keep is {@link Operand#NONE}. */
  public Map<String, Operand> variables() {
    return Map.of();
  }

  public @Nullable Span span() {
    return null;
  }

  @Override
  public final Root root() {
    return this;
  }

  @Override
  public final List<Operand> inputs() {
    return inputs;
  }

  @Override
  public final synchronized List<Instruction> block() {
    List<Instruction> block = firstBlock;
    if (block == null) {
      block = buildFirstBlock();
      firstBlock = block;
    }
    return block;
  }

  public final boolean isBuilt() {
    return firstBlock != null;
  }

  /** How many slots the blocks so far use. */
  public final int slotCount() {
    return slotCount;
  }

  public final void reserveSlots(int count) {
    slotCount = Math.max(slotCount, count);
  }

  /** Puts off a call of this root until the Java stack has unwound. */
  public final @Nullable Value suspend(Machine machine, Value[] values) {
    Code code = receiver();
    return code != null && code.isThunk()
        ? machine.suspendThunk(entry(), values[0])
        : machine.suspend(entry(), values);
  }
}
