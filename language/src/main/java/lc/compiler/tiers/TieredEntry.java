package lc.compiler.tiers;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import lc.compiler.bytecode.HotPaths;
import lc.compiler.bytecode.ProcedureWriter;
import lc.compiler.instructions.Place;
import lc.compiler.instructions.SideExit;
import lc.compiler.nodes.EntryRootNode;
import lc.runtime.firsttier.Code;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Machine;
import lc.runtime.values.Owner;
import lc.runtime.values.Procedure;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * The entry point at a place. It runs nodes until they have earned bytecode, and then hands its
 * call to the machine, so that compiling happens on an empty stack and a loop enters the new code.
 */
final class TieredEntry extends EntryPoint {
  /**
   * How often the bytecode for one place may be written. Each version starts in the JVM's
   * interpreter again, and adds a class to the type profiles of its callers.
   */
  private static final int MAX_VERSIONS = 8;

  private final Tiers tiers;
  private final Place place;
  private final boolean isStart;
  private final boolean runsInTruffle;

  /** For a side exit, the entry point whose bytecode it leaves. */
  private final @Nullable TieredEntry exitOf;

  private volatile @Nullable EntryRootNode rootNode;
  private @Nullable HotPaths written;
  private int specializations;

  /** How many calls and rounds the nodes have been allowed so far. */
  private long runs;

  TieredEntry(Tiers tiers, Place place, @Nullable TieredEntry exitOf) {
    this.tiers = tiers;
    this.place = place;
    this.isStart = place.isStart();
    this.runsInTruffle = tiers.runsInTruffle(place);
    this.exitOf = exitOf;
    this.runs = runsInTruffle ? Long.MAX_VALUE : tiers.runsToRepay(0);
  }

  @Override
  public @Nullable Value call(Machine machine, int depth, Value[] inputs) {
    EntryRootNode nodes = rootNode();
    if (nodes.isSpent()) {
      return isStart ? place.root().suspend(machine, inputs) : machine.suspend(this, inputs);
    }
    return nodes.enter(machine, depth, inputs);
  }

  @Override
  public @Nullable Value enter(Machine machine, Value[] inputs) {
    if (rootNode().isSpent()) {
      review();
    }
    return procedure().call(machine, 0, inputs);
  }

  /** Writes bytecode, or allows the nodes as many runs as its size calls for. */
  private synchronized void review() {
    if (!rootNode().isSpent()) {
      return;
    }
    HotPaths wider = exitOf == null ? null : exitOf.widenedAt((SideExit) place, runs);
    TieredEntry compiled = wider == null ? this : requireNonNull(exitOf);
    HotPaths paths = wider == null ? new HotPaths(place, runs, null) : wider;
    long needed = tiers.runsToRepay(paths.bytes());
    if (paths.fits() && runs < needed) {
      rootNode().setBudget(needed + needed / 8 - runs);
      runs = needed + needed / 8;
      return;
    } else if (paths.fits()) {
      compiled.write(paths);
    }
    rootNode().setBudget(Long.MAX_VALUE);
  }

  /**
   * The hot paths of this entry point, with the branches added that have turned hot at a side exit.
   * Null if there is no room for them, or no further version is allowed.
   */
  private synchronized @Nullable HotPaths widenedAt(SideExit exit, long exitRuns) {
    HotPaths wider = new HotPaths(place, exitRuns, written);
    return specializations < MAX_VERSIONS && wider.addsTo(requireNonNull(written), exit.choice())
        ? wider
        : null;
  }

  private synchronized void write(HotPaths paths) {
    Procedure procedure = ProcedureWriter.write(paths, this, exit -> tiers.entryAt(exit, this));
    written = paths;
    specializations++;
    install(procedure);
    Code receiver = isStart ? place.root().receiver() : null;
    if (receiver != null) {
      receiver.link(place.inputs().size() - 1, procedure);
    }
  }

  @Override
  public @Nullable Owner owner(Value[] inputs) {
    return place.root().owner();
  }

  @Override
  public CallTarget callTarget() {
    return rootNode().getCallTarget();
  }

  EntryRootNode rootNode() {
    EntryRootNode known = rootNode;
    if (known == null) {
      known = new EntryRootNode(tiers.platform(), place, runsInTruffle);
      known.setBudget(runs);
      target = runsInTruffle ? known.getCallTarget() : null;
      rootNode = known;
    }
    return known;
  }

  Place place() {
    return place;
  }

  /** The name of the highest tier that it has reached. */
  synchronized String tier() {
    EntryRootNode node = rootNode;
    return node != null && node.isCompiled() ? "Graal" : written != null ? "bytecode" : "nodes";
  }

  @Override
  public String toString() {
    return place.toString();
  }
}
