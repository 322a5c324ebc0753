package lc.compiler.specializer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lc.compiler.instructions.Operation;
import lc.runtime.firsttier.Atom;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.values.Count;
import lc.runtime.values.Value;
import lc.term.Definition;
import org.jspecify.annotations.Nullable;

/** Builds symbolic closures and thunks, and takes them apart. */
final class Closures {
  private final Compiler compiler;
  private final Facts facts;
  private final Emitter out;
  private final Fuel fuel;

  Closures(Compiler compiler, Facts facts, Emitter out, Fuel fuel) {
    this.compiler = compiler;
    this.facts = facts;
    this.out = out;
    this.fuel = fuel;
  }

  Symbolic valueOf(Atom atom, Scope scope) {
    if (atom instanceof Atom.Local local) {
      return variable(local.level(), scope);
    } else if (atom instanceof Atom.Constant constant) {
      return new Symbolic.Constant(constant.value());
    } else if (atom instanceof Atom.Global global) {
      return definition(global.definition());
    }
    Symbolic closure = close((Atom.Nested) atom, scope, true);
    return compiler.isLazy() && closure instanceof Symbolic.Virtual thunk && thunk.code.isThunk()
        ? evaluateIfCheap(thunk)
        : closure;
  }

  /** Applies a function whose body is an abstraction. */
  Symbolic applyPartially(Symbolic function, Symbolic argument) {
    Scope scope = scopeOf(function, argument);
    boolean isLocal = function instanceof Symbolic.Virtual virtual && virtual.isLocal;
    return close((Atom.Nested) scope.body().head(), scope, isLocal);
  }

  Symbolic stuck(Symbolic function, Symbolic argument) {
    return build(compiler.primitives().stuck(), List.of(function, argument), false);
  }

  Scope scopeOf(Symbolic closure, @Nullable Symbolic argument) {
    Code code = requireNonNull(facts.codeOf(closure));
    return new Scope(code, closure, fieldsOf(closure, code), argument);
  }

  List<Symbolic> fieldsOf(Symbolic closure, Code code) {
    if (closure instanceof Symbolic.Virtual virtual) {
      return virtual.fields;
    }
    List<Symbolic> fields = facts.fieldsOf(closure);
    if (fields != null) {
      return fields;
    }
    fields = new ArrayList<>(code.size());
    boolean counts = code.hasBody() && code.body().form() == Body.Form.COUNTDOWN;
    if (closure instanceof Symbolic.Constant constant) {
      for (int i = 0; i < code.size(); i++) {
        Value field = counts ? Count.predecessorOf(constant.value) : constant.value.field(i);
        fields.add(new Symbolic.Constant(field));
      }
    } else if (counts) {
      fields.add(out.compute(new Operation.Predecessor(), false, closure));
    } else if (code.size() > 0) {
      // By value, closures capture only values. The one exception is an alias, whose field is the
      // thunk that it stands for.
      boolean mayBeThunk = compiler.isLazy() || code == code.backend().primitives().alias();
      fields = out.unpack(closure, code.size(), mayBeThunk);
      facts.learnFields(closure, fields);
    }
    return fields;
  }

  private Symbolic variable(int level, Scope scope) {
    Body body = scope.body();
    if (level >= body.origin().depth()) {
      return facts.resolve(scope.own(level));
    } else if (!body.sharesEnvironment()) {
      return facts.resolve(scope.fields().get(body.fieldOf(level)));
    }
    return out.compute(new Operation.Lookup(level), compiler.isLazy(), scope.fields().getFirst());
  }

  private Symbolic definition(Definition definition) {
    CompiledTerm global = compiler.globalOf(definition);
    if (out.hasRoot()) {
      compiler.specializedCodes().noteUse(definition.name());
    }
    if (global.constant() != null) {
      return new Symbolic.Constant(global.constant());
    }
    return out.compute(new Operation.Global(definition, global.code(), compiler.isLazy()), true);
  }

  private Symbolic close(Atom.Nested nested, Scope scope, boolean isLocal) {
    Code code = nested.code();
    if (code.body().sharesEnvironment()) {
      return new Symbolic.Virtual(code, List.of(environmentOf(scope)), isLocal);
    }
    List<Symbolic> fields = new ArrayList<>(code.size());
    for (int i = 0; i < code.size(); i++) {
      fields.add(variable(nested.capturedLevel(i), scope));
    }
    return build(code, fields, isLocal);
  }

  private Symbolic environmentOf(Scope scope) {
    Symbolic environment =
        scope.body().sharesEnvironment()
            ? scope.fields().getFirst()
            : new Symbolic.Constant(compiler.primitives().emptyEnvironment());
    for (int level : scope.body().unsharedLevels()) {
      environment =
          out.compute(new Operation.Bind(level), false, environment, variable(level, scope));
    }
    return environment;
  }

  /**
   * A symbolic value of this code and these fields. A thunk must be a new object, since it will be
   * updated. A closure can be a constant if its fields are, or an equal closure that is in a slot
   * already.
   */
  Symbolic build(Code code, List<Symbolic> fields, boolean isLocal) {
    if (code.isThunk()) {
      return new Symbolic.Virtual(code, fields, isLocal);
    }
    List<Value> constants = new ArrayList<>(fields.size());
    for (Symbolic field : fields) {
      if (field instanceof Symbolic.Constant constant) {
        constants.add(constant.value);
      }
    }
    if (constants.size() == fields.size()) {
      return new Symbolic.Constant(code.specializations().constant(constants));
    }
    Symbolic existing = facts.slotHolding(code, fields);
    return existing != null ? existing : new Symbolic.Virtual(code, fields, isLocal);
  }

  /**
   * Evaluates a thunk at once if it only gives a function too few arguments, or applies a neutral
   * term. That always ends, and its result costs no more to make than the thunk would.
   */
  private Symbolic evaluateIfCheap(Symbolic.Virtual thunk) {
    Body body = thunk.code.body();
    if (!fuel.allowsSmallCalls() || body.sharesEnvironment() || compiler.isObserved()) {
      return thunk;
    }
    Scope scope = scopeOf(thunk, null);
    if ((body.head() instanceof Atom.Nested nested && nested.code().isThunk())
        || (body.head() instanceof Atom.Global global
            && compiler.globalOf(global.definition()).constant() == null)) {
      return thunk;
    }
    Symbolic result = valueOf(body.head(), scope);
    Code code = facts.codeOf(result);
    boolean isNeutral = code != null && CodeShapes.isNeutral(code);
    if (code == null
        || !(isNeutral || (code.isLambda() && code.body().arity() > body.arguments().size()))) {
      return thunk;
    }
    fuel.spend(body);
    for (Atom atom : body.arguments()) {
      Symbolic argument = valueOf(atom, scope);
      Symbolic function = facts.resolve(result);
      result = isNeutral ? stuck(function, argument) : applyPartially(function, argument);
    }
    return result;
  }
}
