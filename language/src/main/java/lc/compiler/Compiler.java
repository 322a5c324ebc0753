package lc.compiler;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.RootCallTarget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import lc.lowering.Lowering;
import lc.lowering.Target;
import lc.nodes.EntryRootNode;
import lc.nodes.Platform;
import lc.nodes.WalkRootNode;
import lc.runtime.Atom;
import lc.runtime.Cells;
import lc.runtime.Code;
import lc.runtime.Primitives;
import lc.runtime.Value;
import lc.runtime.Versions;
import lc.runtime.Walk;
import lc.term.Definition;
import lc.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Compiles terms for one way of evaluating them. It holds no state of any context, so contexts can
 * share it; it is also the lock under which all its nodes are built.
 */
public final class Compiler implements Target {
  /** A fold may need another definition folded first; this bounds the Java stack that takes. */
  private static final int MAX_NESTED_FOLDS = 12;

  private static final int MAX_ROOTS_PER_CODE = 6;

  private final Platform platform;
  private final boolean isLazy;
  private final boolean isObserved;
  private final AtomicInteger cellCount;
  private final Primitives primitives;
  private final Lowering lowering;
  private final Map<Definition, Global> globals = new WeakHashMap<>();
  private final Set<Definition> underWay = new HashSet<>();
  private int nestedFolds;

  Compiler(Platform platform, boolean isLazy, boolean isObserved, AtomicInteger cellCount) {
    this.platform = platform;
    this.isLazy = isLazy;
    this.isObserved = isObserved;
    this.cellCount = cellCount;
    this.primitives = new Primitives(this);
    this.lowering = new Lowering(this);
  }

  /** Compiles a closed term. */
  public synchronized CompiledTerm compile(Term term) {
    Code code = lowering.lower(term);
    if (isObserved) {
      buildAllRoots(code);
    }
    return new CompiledTerm(code, constantOf(code));
  }

  /** Has a context evaluate a definition anew when it next needs it. */
  public synchronized void forgetValue(Definition definition, Cells cells) {
    Global global = globals.get(definition);
    if (global != null && global.constant() == null) {
      cells.forget(global.cell());
    }
  }

  public synchronized Value numeral(long number) {
    return lowering.numeral(number);
  }

  private @Nullable Value constantOf(Code closed) {
    return closed.isLambda() ? closed.versions().closed() : fold(closed);
  }

  /** A debugger can only put a breakpoint in nodes that exist. */
  private void buildAllRoots(Code outermost) {
    ArrayDeque<Code> todo = new ArrayDeque<>(List.of(outermost));
    Set<Definition> visited = new HashSet<>();
    while (!todo.isEmpty()) {
      Code code = todo.pop();
      boolean hasOwnRoot = code.isLambda() || isLazy || code.body().origin().depth() == 0;
      List<Atom> atoms = new ArrayList<>(code.body().arguments());
      atoms.add(code.body().head());
      if (hasOwnRoot) {
        RootCallTarget target = (RootCallTarget) code.entry(code.isLambda() ? 1 : 0);
        ((EntryRootNode) target.getRootNode()).body();
      }
      for (Atom atom : atoms) {
        if (atom instanceof Atom.Nested nested) {
          todo.push(nested.code());
        } else if (atom instanceof Atom.Global global && visited.add(global.definition())) {
          todo.push(globalOf(global.definition()).code());
        }
      }
    }
  }

  @Override
  public synchronized CallTarget entry(Code code, int argumentCount) {
    return rootFor(Signature.packed(code, argumentCount));
  }

  @Override
  public synchronized CallTarget walker(Code start, Class<? extends Walk> kind) {
    return start.versions().root(kind, () -> new WalkRootNode(platform, kind).getCallTarget());
  }

  /** The signature to call by: a code that has many roots gets no more for new constants. */
  Signature affordable(Signature wanted) {
    Versions versions = wanted.code.versions();
    return versions.hasRoot(wanted) || versions.rootCount() < MAX_ROOTS_PER_CODE
        ? wanted
        : wanted.withoutConstants();
  }

  CallTarget rootFor(Signature signature) {
    return signature
        .code
        .versions()
        .root(signature, () -> new RootPlan(this, signature, platform).node().getCallTarget());
  }

  Global globalOf(Definition definition) {
    Global global = globals.get(definition);
    if (global == null) {
      if (!underWay.add(definition)) {
        // Only a fold can lead back to the definition that it is for.
        throw new Emitter.NeedsToRun();
      }
      try {
        Code code = lowering.lower(definition);
        Value constant = constantOf(code);
        global = new Global(code, constant, constant == null ? cellCount.getAndIncrement() : -1);
      } finally {
        underWay.remove(definition);
      }
      globals.put(definition, global);
    }
    return global;
  }

  @Override
  public @Nullable Value fold(Code closed) {
    if (isObserved || nestedFolds == MAX_NESTED_FOLDS) {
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
  public boolean isObserved() {
    return isObserved;
  }
}
