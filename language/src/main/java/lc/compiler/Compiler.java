package lc.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lc.arithmetic.Operations;
import lc.code.Atom;
import lc.code.Code;
import lc.code.CompiledTerm;
import lc.code.Heat;
import lc.code.Origin;
import lc.code.Primitives;
import lc.code.SpecializationCache;
import lc.code.SpecializedCodes;
import lc.linker.StandIns;
import lc.lowering.Fidelity;
import lc.lowering.Lowering;
import lc.lowering.Target;
import lc.machine.Trampoline;
import lc.machine.Walk;
import lc.report.Profile;
import lc.runtime.EntryPoint;
import lc.runtime.InfoTable;
import lc.runtime.Natural;
import lc.runtime.Value;
import lc.term.Definition;
import lc.term.DefinitionMap;
import lc.term.Term;
import lc.tiers.Tiers;
import org.jspecify.annotations.Nullable;

/**
 * Compiles terms for one way of evaluating them. It holds no state of any context, so contexts can
 * share it; it is also the lock under which all its nodes are built.
 */
public final class Compiler implements Target {
  /** A fold may need another definition folded first; this bounds the Java stack that takes. */
  private static final int MAX_NESTED_FOLDS = 12;

  private static final int MAX_ROOTS_PER_CODE = 6;

  private final Tiers tiers;
  private final boolean isLazy;
  private final Fidelity fidelity;
  private final boolean computes;
  private final @Nullable Profile profile;

  private final StandIns standIns;
  private final Heat heat;
  private final SpecializedCodes specializedCodes = new SpecializedCodes();
  private final Primitives primitives;
  private final Lowering lowering;
  private final DefinitionMap<CompiledTerm> globals = new DefinitionMap<>();
  private final Set<Definition> underWay = new HashSet<>();
  private int nestedFolds;

  Compiler(
      Tiers tiers,
      boolean isLazy,
      Fidelity fidelity,
      StandIns standIns,
      boolean mayCompute,
      @Nullable Profile profile) {
    this.profile = profile;
    this.standIns = isLazy || fidelity == Fidelity.COUNTED ? new StandIns() : standIns;
    this.tiers = tiers;
    this.isLazy = isLazy;
    this.fidelity = fidelity;
    this.computes = mayCompute && !isObserved() && !countsSteps();

    this.heat = countsSteps() ? Heat.never() : tiers.newHeat(isLazy, isObserved());
    this.primitives = new Primitives(this);
    this.lowering = new Lowering(this);
  }

  /** The compiler that has made a term. */
  public static Compiler of(CompiledTerm term) {
    return (Compiler) term.code().backend();
  }

  /** Compiles a closed term. */
  public CompiledTerm compile(Term term) {
    CompiledTerm compiled;
    List<EntryPoint> observed;
    synchronized (this) {
      heat.startProfile();
      // A statement is about to run anyway, so folding it would gain nothing.
      Atom atom = lowering.lower(term);
      compiled =
          atom instanceof Atom.Nested(Code code, _) && code.isThunk()
              ? new CompiledTerm(code, null)
              : compiled(atom);
      observed = isObserved() ? allRootsOf(compiled.code()) : List.of();
    }
    // A root takes its own lock before the compiler's.
    for (EntryPoint entry : observed) {
      Tiers.buildNodes(entry);
    }
    return compiled;
  }

  public synchronized Value numeral(Natural number) {
    return lowering.numeral(number);
  }

  /** Null unless the prelude's arithmetic computes. */
  public @Nullable Operations operations() {
    return lowering.operations();
  }

  @Override
  public @Nullable Profile profile() {
    return profile;
  }

  @Override
  public boolean computes() {
    return computes;
  }

  /** See {@link Lowering#pair}. */
  public synchronized Code pair() {
    return lowering.pair();
  }

  private CompiledTerm compiled(Atom closed) {
    Code code =
        closed instanceof Atom.Nested nested
            ? nested.code()
            : Code.of(((Atom.Constant) closed).value());
    return new CompiledTerm(code, lowering.constantOf(closed));
  }

  /** A debugger can only put a breakpoint in nodes that exist. */
  private List<EntryPoint> allRootsOf(Code outermost) {
    List<EntryPoint> roots = new ArrayList<>();
    ArrayDeque<Code> todo = new ArrayDeque<>(List.of(outermost));
    Set<Definition> visited = new HashSet<>();
    while (!todo.isEmpty()) {
      Code code = todo.pop();
      boolean hasOwnRoot = code.isLambda() || isLazy || code.body().origin().depth() == 0;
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
    return tiers.platform().nativeCall(caller);
  }

  /** Takes all steps of a walk. Walks of one class over values of one code share their root. */
  public void finish(Walk walk, InfoTable start, Trampoline machine) {
    if (machine.limits().holding(walk, () -> walk.finishesWithin(heat.callsUntilHot(), machine))) {
      return;
    }
    Code owner =
        start instanceof Code code && code.hasBody() && code.backend() == this
            ? code
            : primitives.stuck();
    EntryPoint root =
        owner.specializations().root(walk.getClass(), () -> new WalkRoot(this, walk).entry());
    machine.complete(root, primitives.holding(walk));
  }

  Tiers tiers() {
    return tiers;
  }

  /** The signature to call by: a code that has many roots gets no more for new constants. */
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
  public synchronized CompiledTerm globalOf(Definition definition) {
    CompiledTerm global = globals.get(definition);
    if (global == null) {
      if (!underWay.add(definition)) {
        // Only a fold can lead back to the definition that it is for.
        throw cannotFold();
      }
      try {
        global = compiled(lowering.lower(definition));
      } finally {
        underWay.remove(definition);
      }
      globals.put(definition, global);
    }
    return global;
  }

  @Override
  public @Nullable Value constantOf(Definition definition) {
    if (globals.get(definition) == null
        && (underWay.contains(definition) || nestedFolds >= MAX_NESTED_FOLDS)) {
      return null;
    }
    nestedFolds++;
    try {
      return globalOf(definition).constant();
    } finally {
      nestedFolds--;
    }
  }

  @Override
  public StandIns standIns() {
    return standIns;
  }

  @Override
  public RuntimeException cannotFold() {
    return new Emitter.NeedsToRun();
  }

  @Override
  public SpecializedCodes specializedCodes() {
    return specializedCodes;
  }

  @Override
  public Heat heat() {
    return heat;
  }

  @Override
  public @Nullable Value fold(Code closed) {
    if (isObserved() || countsSteps() || nestedFolds >= MAX_NESTED_FOLDS) {
      return null;
    }
    nestedFolds++;
    try {
      return Specializer.fold(this, closed);
    } finally {
      nestedFolds--;
    }
  }

  @Override
  public Primitives primitives() {
    return primitives;
  }

  @Override
  public boolean isLazy() {
    return isLazy;
  }

  @Override
  public Fidelity fidelity() {
    return fidelity;
  }

  @Override
  public boolean countsSteps() {
    return fidelity == Fidelity.COUNTED;
  }

  boolean isObserved() {
    return fidelity == Fidelity.OBSERVED;
  }
}
