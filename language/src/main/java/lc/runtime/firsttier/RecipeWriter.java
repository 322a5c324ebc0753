package lc.runtime.firsttier;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lc.output.report.Profile;
import lc.output.report.TimeProfile;
import lc.runtime.values.Count;
import lc.runtime.values.Environment;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Recipe;
import lc.runtime.values.Value;
import lc.term.Definition;

/**
 * Writes the {@link Recipe} of a code. A known function that has its argument at hand is entered
 * here and now. So a function of several parameters, or a row of lets, is one recipe, and the
 * closures between are never made.
 */
final class RecipeWriter {
  /** Bounds the time that a recipe takes to write, and the slots and registers that it needs. */
  private static final int MAX_BODIES = 2 * Body.MAX_ARGUMENTS;

  private final Backend backend;

  private int bodiesLeft = MAX_BODIES;
  private int betas;

  /** For a profile, whose step each of those is. */
  private final List<Profile.Use> charged = new ArrayList<>();

  private RecipeWriter(Backend backend) {
    this.backend = backend;
  }

  /** The recipe for {@code taken} arguments, which are at most as many as the code's arity. */
  static Recipe write(Code code, int taken) {
    return code.hasBody()
        ? new RecipeWriter(code.backend()).ofBody(code, taken)
        : ofPrimitive(code);
  }

  /** Applies a neutral term. For the other codes with no body, it only counts the arguments. */
  private static Recipe ofPrimitive(Code code) {
    Primitives primitives = code.backend().primitives();
    Part argument = Part.input(true);
    Part result =
        Part.found((_, self, first, _) -> primitives.applyNeutral(self, first), true, argument);
    Part[] fields = new Part[code.size()];
    Arrays.setAll(fields, _ -> Part.input(true));
    List<Part> arguments =
        code.kind() == InfoTable.Kind.PRIMITIVE
            ? List.of(Part.input(true), argument)
            : List.of(argument);
    return SlotAllocator.of(
        code.isThunk() ? List.of() : arguments, fields, result, List.of(), code.isLazy(), 0);
  }

  private Recipe ofBody(Code code, int taken) {
    // By value, only the thunk that Primitives makes can have a thunk as a field.
    boolean hasValues = !code.isLazy() && !code.backend().primitives().isApplication(code);
    Part[] fields = new Part[code.size()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = Part.input(hasValues);
    }
    List<Part> arguments = new ArrayList<>(taken);
    for (int i = 0; i < taken; i++) {
      arguments.add(Part.input(hasValues));
    }
    Part[] captured =
        code.body().form() == Body.Form.COUNTDOWN
            ? new Part[] {Part.found((_, count, _, _) -> Count.predecessorOf(count), true)}
            : fields;
    Part own = Part.closure(code, captured);
    List<Part> pending = new ArrayList<>(arguments);
    Part head = reduce(enter(own, pending), pending);
    if (!charged.isEmpty()) {
      head = Part.found((_, _, found, _) -> charge(found), head.isEvaluated, head);
    }
    TimeProfile time = backend.timeProfile();
    String name = time == null ? null : code.body().origin().rowName();
    if (time != null && name != null) {
      int row = time.rowOf(name);
      head =
          Part.found(
              (_, _, found, _) -> {
                time.enter(row);
                return found;
              },
              head.isEvaluated,
              head);
    }
    return SlotAllocator.of(
        arguments, fields, head, pending, code.isLazy(), backend.countsSteps() ? betas : 1);
  }

  /**
   * Applies a head to the pending arguments, for as long as the head is a known function. The first
   * argument is last in the list. It stops at a recursive function: each call of one has to be
   * counted, so that it gets hot first and its root becomes the loop.
   */
  private Part reduce(Part start, List<Part> pending) {
    Part head = start;
    while (bodiesLeft > 0
        && head.code != null
        && head.code.isLambda()
        && !head.code.body().isRecursive()
        && !pending.isEmpty()
        && (backend.isLazy() || pending.getLast().isEvaluated)) {
      head = enter(head, pending);
    }
    return head;
  }

  private Value charge(Value head) {
    for (Profile.Use use : charged) {
      use.count(1);
    }
    return head;
  }

  /** Binds a λ's parameter, pushes the arguments of the body, and gives its head. */
  private Part enter(Part closure, List<Part> pending) {
    bodiesLeft--;
    Body body = requireNonNull(closure.code).body();
    if (body.isLambda() && !Origin.isOfNumeralLoop(body.origin().owner())) {
      betas++;
      Profile profile = backend.profile();
      if (profile != null) {
        charged.add(profile.useOf(body.origin().owner()));
      }
    }
    Part parameter = body.isLambda() ? pending.removeLast() : closure;
    List<Atom> arguments = body.arguments();
    for (int i = arguments.size() - 1; i >= 0; i--) {
      pending.add(evaluateIfCheap(partOf(arguments.get(i), closure, parameter)));
    }
    return partOf(body.head(), closure, parameter);
  }

  /**
   * Evaluates a thunk at once if it only gives a known function too few arguments. The closure that
   * results costs no more to make than the thunk would.
   */
  private Part evaluateIfCheap(Part part) {
    if (part.code == null
        || !part.code.isThunk()
        || bodiesLeft <= 0
        || backend.countsSteps()
        || part.code.body().sharesEnvironment()) {
      return part;
    }
    Body body = part.code.body();
    Code function = partOf(body.head(), part, part).code;
    if (function == null
        || !function.isLambda()
        || function.body().arity() <= body.arguments().size()) {
      return part;
    }
    List<Part> pending = new ArrayList<>();
    Part result = reduce(enter(part, pending), pending);
    return pending.isEmpty() ? result : part;
  }

  private Part partOf(Atom atom, Part closure, Part parameter) {
    if (atom instanceof Atom.Local local) {
      return variable(local.level(), closure, parameter);
    } else if (atom instanceof Atom.Constant constant) {
      return Part.constant(constant.value());
    } else if (atom instanceof Atom.Global global) {
      return definition(global.definition());
    }
    Atom.Nested nested = (Atom.Nested) atom;
    if (nested.code().body().sharesEnvironment()) {
      return Part.closure(nested.code(), new Part[] {environmentOf(closure, parameter)});
    }
    Part[] fields = new Part[nested.code().size()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = variable(nested.capturedLevel(i), closure, parameter);
    }
    return Part.closure(nested.code(), fields);
  }

  private Part definition(Definition definition) {
    CompiledTerm global = backend.globalOf(definition);
    Code code = global.code();
    if (global.constant() != null) {
      return Part.constant(global.constant());
    }
    // A textbook evaluates a definition anew for each of its uses.
    return backend.countsSteps()
        ? Part.closure(code, Part.NONE)
        : Part.found((machine, _, _, _) -> machine.thunkOf(definition, code, code.isLazy()), false);
  }

  private Part variable(int level, Part closure, Part parameter) {
    Body body = requireNonNull(closure.code).body();
    if (level >= body.origin().depth()) {
      if (level == body.parameterLevel()) {
        return parameter;
      }
      // Only a fixed point names itself, and one is never entered from within a recipe.
      return Part.found((_, self, _, _) -> self, true);
    } else if (!body.sharesEnvironment()) {
      return closure.sources[body.fieldOf(level)];
    }
    return Part.found(
        (_, _, environment, _) -> Environment.get(environment, level), true, closure.sources[0]);
  }

  /** An environment that holds all the variables of a body. */
  private Part environmentOf(Part closure, Part parameter) {
    Body body = requireNonNull(closure.code).body();
    Part environment =
        body.sharesEnvironment()
            ? closure.sources[0]
            : Part.constant(backend.primitives().emptyEnvironment());
    for (int level : body.unsharedLevels()) {
      environment =
          Part.found(
              (_, _, outer, value) -> Environment.with(outer, level, value),
              true,
              environment,
              variable(level, closure, parameter));
    }
    return environment;
  }
}
