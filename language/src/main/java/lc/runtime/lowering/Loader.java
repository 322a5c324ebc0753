package lc.runtime.lowering;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import lc.output.report.Profile;
import lc.output.report.TimeProfile;
import lc.runtime.arithmetic.Operations;
import lc.runtime.firsttier.Atom;
import lc.runtime.firsttier.Backend;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.firsttier.Heat;
import lc.runtime.firsttier.Origin;
import lc.runtime.firsttier.Primitives;
import lc.runtime.firsttier.SpecializedCodes;
import lc.runtime.trampoline.NativeCall;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.trampoline.Walk;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.syntax.linker.Replacements;
import lc.term.Definition;
import lc.term.DefinitionMap;
import lc.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Loads terms for one way of evaluating them, and leaves their code in the first tier. That is all
 * the engine that the playground has; {@code Compiler} adds the higher tiers.
 *
 * <p>It holds no state of any context, so contexts can share it. It is also the lock under which
 * all its code is built.
 */
public class Loader implements Backend {
  /**
   * A way of evaluating terms.
   *
   * @param maxBits the size of the largest number that arithmetic holds; 0 turns it off
   * @param profile null unless steps are counted by definition
   */
  public record Mode(
      boolean isLazy,
      Fidelity fidelity,
      Replacements replacements,
      int maxBits,
      @Nullable Profile profile,
      Observers observers) {}

  /** Has the trampoline ask whoever is evaluating a thunk for its value. */
  private static final EntryPoint ASK_BLACK_HOLE =
      EntryPoint.of(
          (machine, _, inputs) ->
              machine.suspend(NativeCall.ENTRY, new Value[] {inputs[0].first(), inputs[0]}));

  private static final int MAX_NESTED_FOLDS = 12;

  private final Mode mode;
  private final Heat heat;
  private final SpecializedCodes specializedCodes = new SpecializedCodes();
  private final Primitives primitives;
  private final Lowering lowering;
  private final DefinitionMap<CompiledTerm> globals = new DefinitionMap<>();
  private final Set<Definition> underWay = new HashSet<>();
  private int nestedFolds;

  public Loader(Mode mode) {
    this(mode, Heat.never());
  }

  @SuppressWarnings("this-escape") // The parts ask it only for its mode, which is set by then.
  protected Loader(Mode mode, Heat heat) {
    this.mode = mode;
    this.heat = heat;
    this.primitives = new Primitives(this);
    this.lowering = new Lowering(this);
  }

  /** The loader that has made a term. */
  public static Loader of(CompiledTerm term) {
    return (Loader) term.code().backend();
  }

  /** Makes a closed term ready to run. */
  public CompiledTerm compile(Term term) {
    synchronized (this) {
      heat.startProfile();
      // A statement is about to run anyway, so folding it would gain nothing.
      Atom atom = lowering.lower(term);
      return atom instanceof Atom.Nested(Code code, _) && code.isThunk()
          ? new CompiledTerm(code, null)
          : compiled(atom);
    }
  }

  private CompiledTerm compiled(Atom closed) {
    Code code =
        closed instanceof Atom.Nested nested
            ? nested.code()
            : Code.of(((Atom.Constant) closed).value());
    return new CompiledTerm(code, lowering.constantOf(closed));
  }

  @Override
  public final synchronized CompiledTerm globalOf(Definition definition) {
    CompiledTerm global = globals.get(definition);
    if (global == null) {
      if (!underWay.add(definition)) {
        // The definition is being lowered already. Only evaluating ahead can get here, so that
        // attempt is ended.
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

  /** The value of a definition, if a little work finds it and all contexts can share it. */
  final @Nullable Value constantOf(Definition definition) {
    CompiledTerm known = globals.get(definition);
    if (known == null && !underWay.contains(definition)) {
      return nested(() -> globalOf(definition).constant());
    }
    return known == null ? null : known.constant();
  }

  /** The value of a closed application, if a little work finds it and it holds no thunk. */
  final @Nullable Value fold(Code closed) {
    return mode.fidelity().keepsEveryCall() ? null : nested(() -> evaluateAhead(closed));
  }

  /**
   * Folds unless too many folds are under way. One fold may need another first, and without a bound
   * they could overflow the Java stack.
   */
  private @Nullable Value nested(Supplier<@Nullable Value> folding) {
    if (nestedFolds >= MAX_NESTED_FOLDS) {
      return null;
    }
    nestedFolds++;
    try {
      return folding.get();
    } finally {
      nestedFolds--;
    }
  }

  /** See {@link #fold}. The first tier leaves all evaluating for later. */
  protected @Nullable Value evaluateAhead(Code closed) {
    return null;
  }

  /** What to throw to end the fold in progress. */
  protected RuntimeException cannotFold() {
    return new IllegalStateException("nothing is being folded");
  }

  /**
   * In a plain loader no code gets hot. So this is asked only for black holes and native functions,
   * which the first tier cannot run.
   */
  @Override
  public EntryPoint entry(Code code, int argumentCount) {
    return code.kind() == InfoTable.Kind.BLACK_HOLE ? ASK_BLACK_HOLE : NativeCall.ENTRY;
  }

  @Override
  public EntryPoint nativeCall(@Nullable Origin caller) {
    return NativeCall.ENTRY;
  }

  /** Takes all steps of a walk that starts at a value of this code. */
  public void finish(Walk walk, InfoTable start, Trampoline machine) {
    machine.budget().holding(walk, () -> walk.finishesWithin(Long.MAX_VALUE, machine));
  }

  public final synchronized Value numeral(Natural number) {
    return lowering.numeral(number);
  }

  /** See {@link Lowering#pair}. */
  public final synchronized Code pair() {
    return lowering.pair();
  }

  /** Null unless arithmetic computes. */
  public final @Nullable Operations operations() {
    return lowering.operations();
  }

  public final Mode mode() {
    return mode;
  }

  @Override
  public final @Nullable Profile profile() {
    return mode.profile();
  }

  @Override
  public final @Nullable TimeProfile timeProfile() {
    return mode.observers().time;
  }

  @Override
  public final boolean isLazy() {
    return mode.isLazy();
  }

  @Override
  public final boolean countsSteps() {
    return mode.fidelity() == Fidelity.COUNTED;
  }

  @Override
  public final SpecializedCodes specializedCodes() {
    return specializedCodes;
  }

  @Override
  public final Heat heat() {
    return heat;
  }

  @Override
  public final Primitives primitives() {
    return primitives;
  }
}
