package lc.compiler.specializer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lc.compiler.tiers.Tiers;
import lc.runtime.firsttier.Atom;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.firsttier.Heat;
import lc.runtime.firsttier.Origin;
import lc.runtime.firsttier.SpecializationCache;
import lc.runtime.lowering.Fidelity;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.trampoline.Walk;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Value;
import lc.term.Definition;
import lc.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A loader whose code leaves the first tier once it is hot: it builds roots, and folds constants.
 */
public final class Compiler extends Loader {
  private static final int MAX_ROOTS_PER_CODE = 6;

  private final Tiers tiers;
  private final Function<@Nullable Origin, EntryPoint> nativeCalls;

  public Compiler(Tiers tiers, Function<@Nullable Origin, EntryPoint> nativeCalls, Mode mode) {
    super(
        mode,
        mode.fidelity() == Fidelity.COUNTED
            ? Heat.never()
            : tiers.newHeat(mode.isLazy(), mode.fidelity() == Fidelity.OBSERVED));
    this.tiers = tiers;
    this.nativeCalls = nativeCalls;
  }

  @Override
  public CompiledTerm compile(Term term) {
    CompiledTerm compiled = super.compile(term);
    // This is outside the compiler's lock on purpose. Building a root takes the root's lock and
    // then the compiler's, so the other order could deadlock.
    for (EntryPoint entry : isObserved() ? allRootsOf(compiled.code()) : List.<EntryPoint>of()) {
      Tiers.buildNodes(entry);
    }
    return compiled;
  }

  /**
   * The roots of all the code in a term. They are built ahead for tools, because a debugger can
   * only put a breakpoint in nodes that exist.
   */
  private synchronized List<EntryPoint> allRootsOf(Code outermost) {
    List<EntryPoint> roots = new ArrayList<>();
    ArrayDeque<Code> todo = new ArrayDeque<>(List.of(outermost));
    Set<Definition> visited = new HashSet<>();
    while (!todo.isEmpty()) {
      Code code = todo.pop();
      boolean hasOwnRoot = code.isLambda() || isLazy() || code.body().origin().depth() == 0;
      List<Atom> atoms = new ArrayList<>(code.body().arguments());
      atoms.add(code.body().head());
      if (hasOwnRoot) {
        roots.add(code.entry(code.isLambda() ? 1 : 0));
      }
      for (Atom atom : atoms) {
        if (atom instanceof Atom.Nested nested) {
          todo.push(nested.code());
        } else if (atom instanceof Atom.Global global && visited.add(global.definition())) {
          todo.push(globalOf(global.definition()).code());
        }
      }
    }
    return roots;
  }

  @Override
  public synchronized EntryPoint entry(Code code, int argumentCount) {
    EntryPoint entry = rootFor(Signature.packed(code, argumentCount));
    code.leaveFirstTier(argumentCount, entry.procedure());
    return entry;
  }

  @Override
  public EntryPoint nativeCall(@Nullable Origin caller) {
    return nativeCalls.apply(caller);
  }

  /**
   * Finishes a walk. If it turns out long, it goes on in a root, which can be compiled. That root
   * is kept with the code of the walk's first value, so that each kind of data has its own inline
   * caches.
   */
  @Override
  public void finish(Walk walk, InfoTable start, Trampoline machine) {
    long coldSteps = machine.isMetered() ? Long.MAX_VALUE : heat().callsUntilHot();
    if (machine.budget().holding(walk, () -> walk.finishesWithin(coldSteps, machine))) {
      return;
    }
    Code owner =
        start instanceof Code code && code.hasBody() && code.backend() == this
            ? code
            : primitives().stuck();
    EntryPoint root =
        owner.specializations().root(walk.getClass(), () -> new WalkRoot(this, walk).entry());
    machine.complete(root, primitives().holding(walk));
  }

  Tiers tiers() {
    return tiers;
  }

  /**
   * The signature to call a function by. Once a function has many roots, further calls share one
   * that knows no constants.
   */
  Signature affordable(Signature wanted) {
    SpecializationCache specializations = wanted.code.specializations();
    return specializations.hasRoot(wanted) || specializations.rootCount() < MAX_ROOTS_PER_CODE
        ? wanted
        : wanted.withoutConstants();
  }

  EntryPoint rootFor(Signature signature) {
    return signature
        .code
        .specializations()
        .root(signature, () -> new CodeRoot(this, signature).entry());
  }

  @Override
  protected @Nullable Value evaluateAhead(Code closed) {
    return Specializer.fold(this, closed);
  }

  @Override
  protected RuntimeException cannotFold() {
    return new Emitter.NeedsToRun();
  }

  boolean isObserved() {
    return mode().fidelity() == Fidelity.OBSERVED;
  }
}
