package lc.runtime.firsttier;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Machine;
import lc.runtime.values.Owner;
import lc.runtime.values.Procedure;
import lc.runtime.values.Recipe;
import lc.runtime.values.Value;
import lc.syntax.linker.Library;
import lc.term.Definition;
import org.jspecify.annotations.Nullable;

/**
 * The info table of a lowered body, with all that the tiers keep for it: its recipes, its counts
 * and its roots. Contexts that share an engine share their codes.
 */
public final class Code extends InfoTable {

  /**
   * A recipe asks at least this often whether it is hot yet, because the threshold can come down
   * while it runs.
   */
  private static final int MAX_RUNS_AT_ONCE = 1 << 16;

  private static final int MAX_RUNS = (1 << 30) - 1;

  private final @Nullable Body body;

  private final Backend backend;
  private @Nullable SpecializationCache specializations;
  private final boolean isLazy;

  /** The runs that its recipe has been granted so far, including those that are still left. */
  private int runs;

  private volatile @Nullable Value closed;

  private @Nullable EntryPoint nativeCall;

  /** Which numeral its closures are; null until arithmetic has asked. */
  public Formula.@Nullable Guarded numeral;

  /** The recipes for too few arguments, by their number. */
  private @Nullable Recipe @Nullable [] partial;

  /** By the number of arguments, how often it has been called from outside the first tier. */
  private long @Nullable [] coldCalls;

  private Code(Kind kind, int size, @Nullable Body body, Backend backend) {
    super(
        kind,
        size,
        kind == Kind.DELAY && backend.isLazy() && backend.countsSteps(),
        ColdEntry.FOR_ALL_COUNTS);
    this.body = body;
    this.backend = backend;
    this.isLazy = backend.isLazy();
  }

  public static Code of(Body body, Backend backend) {
    return new Code(body.isLambda() ? Kind.LAMBDA : Kind.DELAY, body.fieldCount(), body, backend);
  }

  /** The code of any value but a thunk that has its result. */
  public static Code of(Value value) {
    return (Code) value.info();
  }

  /** The body of a closure or of a thunk that has not been started; else null. */
  public static @Nullable Body bodyOf(Value value) {
    return value.info() instanceof Code code ? code.body : null;
  }

  static Code primitive(Kind kind, int size, Backend backend) {
    return new Code(kind, size, null, backend);
  }

  /** The one value of a new primitive, whose inputs are itself and two arguments. */
  public static Value primitive(EntryPoint entry, Backend backend) {
    Code code = primitive(Kind.PRIMITIVE, 0, backend);
    code.link(2, entry);
    return code.closed();
  }

  public boolean hasBody() {
    return body != null;
  }

  public Body body() {
    return requireNonNull(body);
  }

  public synchronized SpecializationCache specializations() {
    if (specializations == null) {
      specializations = new SpecializationCache(this);
    }
    return specializations;
  }

  synchronized void discardRoots() {
    specializations = null;
    for (int argumentCount = 0; argumentCount <= MAX_ARGUMENTS; argumentCount++) {
      link(argumentCount, ColdEntry.INSTANCE);
    }
  }

  public Backend backend() {
    return backend;
  }

  /** Whether its arguments are passed by need. */
  public boolean isLazy() {
    return isLazy;
  }

  static @Nullable Owner ownerOf(Value value) {
    Body body = bodyOf(value);
    return body == null ? null : body.origin().definition();
  }

  /**
   * The definition to name if a run is stopped while such a thunk is being evaluated. A function
   * that has made a tail call has left no trace on the stack, so if the thunk calls one of the
   * user's functions, that one is named.
   */
  public @Nullable Owner ownerOfThunk() {
    if (body().head() instanceof Atom.Global(Definition called)
        && called.span() != null
        && !Library.has(called.span().file())) {
      return new Owner(called.name(), true);
    }
    return body().origin().definition();
  }

  /** What calls the native functions that this code applies. */
  public EntryPoint nativeCall() {
    EntryPoint known = nativeCall;
    if (known == null) {
      known = backend.nativeCall(body == null ? null : body.origin());
      nativeCall = known;
    }
    return known;
  }

  /**
   * Marks a native function with the code that is about to apply it; any other function is returned
   * as it is. Guest code has no Java frames of its own, so this mark is how a host's stack trace
   * can name the calling definition.
   */
  public static Value calledBy(@Nullable InfoTable caller, Value function) {
    return function.info().kind() == Kind.NATIVE && caller != null && callerOf(function) == null
        ? new Value(function.info(), new Value(caller, null, null, null), null, function.payload())
        : function;
  }

  /** See {@link #calledBy}. */
  public static @Nullable Code callerOf(Value nativeFunction) {
    Value mark = nativeFunction.first();
    return mark == null ? null : of(mark);
  }

  /** How the first tier runs it, when so many arguments are waiting. */
  Recipe recipeFor(int waiting) {
    Recipe whole = recipe;
    if (whole == null) {
      whole = RecipeWriter.write(this, body == null ? 0 : body.arity());
      // It has no runs yet, so its first call asks for some.
      whole.runsLeft = 0;
      recipe = whole;
    }
    return waiting >= whole.taken ? whole : partialRecipe(waiting, whole.taken);
  }

  private Recipe partialRecipe(int taken, int arity) {
    @Nullable Recipe[] known = partial;
    if (known == null) {
      known = new Recipe[arity];
      partial = known;
    }
    Recipe found = known[taken];
    if (found == null) {
      found = RecipeWriter.write(this, taken);
      known[taken] = found;
    }
    return found;
  }

  /** The first tier cannot run what is written in Java, nor call the host. */
  private boolean hasRecipes() {
    return kind() != Kind.NATIVE && kind() != Kind.BLACK_HOLE && kind() != Kind.PRIMITIVE;
  }

  /** Whether calls with so many arguments still go to the first tier. */
  @TruffleBoundary
  public boolean isCold(int argumentCount) {
    return procedure(argumentCount) == ColdEntry.INSTANCE
        && hasRecipes()
        && backend.heat().callsUntilHot() > 0;
  }

  /** Counts a call from outside the first tier. Gives false once such calls are hot. */
  boolean countColdCall(int argumentCount, Machine machine) {
    if (machine.isMetered()) {
      return hasRecipes();
    }
    long[] counts = coldCalls;
    if (counts == null) {
      counts = new long[MAX_ARGUMENTS + 1];
      coldCalls = counts;
    }
    return hasRecipes() && counts[argumentCount]++ < backend.heat().callsUntilHot();
  }

  /** What a machine calls to apply a value, which is no thunk that has its result. */
  public static Procedure procedureFor(Value value, int argumentCount, Machine machine) {
    return machine.isMetered() && of(value).hasRecipes()
        ? ColdEntry.INSTANCE
        : value.info().procedure(argumentCount);
  }

  /**
   * Called when a recipe has used up its runs. Grants it more and gives true, unless it is hot by
   * now.
   */
  boolean staysCold(Recipe spent, int argumentCount, Machine machine) {
    if (machine.isMetered() && hasRecipes()) {
      spent.runsLeft = backend.countsSteps() ? MAX_RUNS : 1;
      return true;
    } else if (procedure(argumentCount) != ColdEntry.INSTANCE) {
      return false;
    }
    Heat heat = backend.heat();
    // Another thread may change the count, and the sums below need one value of it.
    int soFar = runs;
    if (Integer.bitCount(soFar) == 1 && heat.report(Integer.numberOfTrailingZeros(soFar))) {
      backend.specializedCodes().discardRoots();
    }
    long wanted = hasRecipes() ? heat.runsUntilHot() - soFar : 0;
    if (wanted <= 0) {
      return false;
    }
    int untilReport = Math.max(1, Integer.highestOneBit(soFar) << 1) - soFar;
    int allowed = Math.clamp(wanted, 1, Math.min(untilReport, MAX_RUNS_AT_ONCE));
    spent.runsLeft = allowed;
    heat.countRuns(allowed);
    runs = Math.min(soFar + allowed, MAX_RUNS);
    return true;
  }

  /** Has calls with so many arguments go to a root from now on, the first tier's own too. */
  public void leaveFirstTier(int argumentCount, Procedure root) {
    link(argumentCount, root);
    Recipe whole = recipe;
    if (whole != null && argumentCount == Math.min(whole.taken, MAX_ARGUMENTS)) {
      whole.runsLeft = 0;
    }
  }

  /** Like {@link #procedure}, but it is specialized from now on. */
  Procedure specialized(int argumentCount) {
    Procedure procedure = procedure(argumentCount);
    return procedure == ColdEntry.INSTANCE ? entry(argumentCount).procedure() : procedure;
  }

  /** The entry point of {@link #procedure}, which is specialized from now on. */
  @TruffleBoundary
  public EntryPoint entry(int argumentCount) {
    Procedure procedure = procedure(argumentCount);
    return procedure == ColdEntry.INSTANCE
        ? backend.entry(this, argumentCount)
        : procedure.entryPoint();
  }

  /** The one value of a λ that captures nothing. */
  public Value closed() {
    Value known = closed;
    return known != null ? known : makeClosed();
  }

  private synchronized Value makeClosed() {
    if (closed == null) {
      closed = new Value(this, null, null, null);
    }
    return closed;
  }

  /**
   * Turns a placeholder into the one value of this closed code. The code already mentions the
   * placeholder, so the function comes to refer to itself.
   */
  public void tieKnot(Value placeholder) {
    placeholder.become(this, null);
    closed = placeholder;
  }
}
