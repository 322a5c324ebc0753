package lc.compiler.specializer;

import lc.compiler.instructions.Place;
import lc.compiler.instructions.Root;
import lc.runtime.values.EntryPoint;

/** A root that one compiler builds, and whose entry points go through its tiers. */
abstract class CompilerRoot extends Root {
  final Compiler compiler;
  private final EntryPoint entry;

  CompilerRoot(Compiler compiler, int inputCount) {
    super(inputCount);
    this.compiler = compiler;
    this.entry = compiler.tiers().entryAt(this);
  }

  @Override
  public final EntryPoint entry() {
    return entry;
  }

  @Override
  protected final EntryPoint entryAt(Place place) {
    return compiler.tiers().entryAt(place);
  }

  @Override
  public final boolean isObserved() {
    return compiler.isObserved();
  }

  @Override
  public String toString() {
    return name();
  }
}
