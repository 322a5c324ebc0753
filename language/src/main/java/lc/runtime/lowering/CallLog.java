package lc.runtime.lowering;

import java.util.ArrayList;
import java.util.List;
import lc.runtime.firsttier.Backend;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Embedded;
import lc.runtime.firsttier.Primitives;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import lc.syntax.linker.Prelude;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Definition;
import lc.term.FixedPoints;
import lc.term.Opaque;
import lc.term.Substitution;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * Records the first calls of one definition. The body of that definition becomes a call of this
 * primitive, on {@code λk. k arguments…} and on a copy of the function.
 */
public final class CallLog extends EntryPoint {
  private static final int MAX_CALLS = 200;

  /** The thunks of a call's arguments and of its result, which tell later what was evaluated. */
  public record Call(List<Value> arguments, Value result) {}

  private final List<Abstraction> parameters;
  private final List<Call> calls = new ArrayList<>();
  private long count;

  /** Throws if the definition has no parameters. */
  public CallLog(Definition definition) {
    Term function = definition.originalTerm();
    if (function instanceof Application fixedPoint
        && fixedPoint.argument() instanceof Abstraction generator) {
      Term combinator = Terms.unfolded(fixedPoint.function());
      function =
          FixedPoints.isY(combinator) || FixedPoints.isZ(combinator) ? generator.body() : function;
    }
    List<Abstraction> all = Terms.parameters(function);
    if (all.isEmpty()) {
      throw LcException.usage(
          "'" + definition.label() + "' has no parameters, so its calls cannot be shown",
          "write it with them: " + definition.name() + " x = (…) x");
    }
    int most = definition.parameterCount() > 0 ? definition.parameterCount() : Body.MAX_ARGUMENTS;
    parameters = all.subList(0, Math.min(most, all.size()));
  }

  public List<Call> calls() {
    return calls;
  }

  /** How many calls there were beyond those. */
  public long omitted() {
    return count - calls.size();
  }

  /** What to run for the body of a λ. */
  Term bodyOf(Abstraction lambda, Backend backend) {
    if (lambda != parameters.getLast()) {
      return lambda.body();
    }
    Term arguments = Variable.of(0);
    for (int index = parameters.size(); index > 0; index--) {
      arguments = new Application(arguments, Variable.of(index));
    }
    Value primitive = Code.primitive(this, backend);
    Embedded constant = _ -> primitive;
    return Terms.apply(
        new Opaque("(primitive)", constant),
        new Abstraction("k", arguments),
        Substitution.shift(copyOf(parameters.getFirst()), parameters.size(), Budget.none()));
  }

  private Term copyOf(Abstraction binder) {
    return new Abstraction(
        binder.name(),
        binder == parameters.getLast() ? binder.body() : copyOf((Abstraction) binder.body()),
        binder.span());
  }

  @Override
  public @Nullable Value call(Machine machine, int depth, Value[] inputs) {
    Value arguments = take(inputs, 1);
    Value function = take(inputs, 2);
    // What lc evaluates for a reading or a hint is metered, and is no call of the program's.
    if (machine.isMetered() || ++count > MAX_CALLS) {
      return Code.procedureFor(arguments, 1, machine).call(machine, depth + 1, arguments, function);
    }
    Code code = Code.of(arguments);
    Primitives primitives = code.backend().primitives();
    Value identity = ((Loader) code.backend()).globalOf(Prelude.get("I")).start();
    List<Value> watched = new ArrayList<>();
    Value result = function;
    int end = code.body().origin().depth();
    for (int level = end - parameters.size(); level < end; level++) {
      Value argument = code.body().valueAt(level, arguments);
      // A thunk of its own shows whether this very call has needed the argument.
      watched.add(code.isLazy() ? primitives.application(identity, argument) : argument);
      result = primitives.application(result, watched.getLast());
    }
    calls.add(new Call(watched, result));
    return Machine.update(
        Code.procedureFor(result, 0, machine).call(machine, depth + 1, result), result, machine);
  }

  @Override
  public String toString() {
    return "#record";
  }
}
