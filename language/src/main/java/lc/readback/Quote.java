package lc.readback;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.function.Consumer;
import lc.runtime.arithmetic.Numbers;
import lc.runtime.arithmetic.Operations;
import lc.runtime.arithmetic.Shortcuts;
import lc.runtime.firsttier.Code;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.values.HeapStack;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Numeral;
import lc.term.Size;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * Normalisation by evaluation: applies each λ to a variable, and goes on with what comes back. By
 * itself it only counts the nodes of the normal form. A subclass takes each, before its parts.
 */
public class Quote implements Footprint {
  final Variables variables;
  final Trampoline machine;

  /** The arguments that are still to come, each under the number of λs around it. */
  private final HeapStack worklist = new HeapStack();

  private final @Nullable Operations operations;
  final NodeCounter nodes;
  private Value next;
  private int depth;

  private Quote(Value root, Loader loader, Trampoline machine, long maxNodes) {
    this.machine = machine;

    this.operations = loader.operations();
    this.nodes = new NodeCounter(maxNodes);
    this.variables = new Variables(loader, machine);
    this.next = root;
  }

  /**
   * How the numerals in a normal form will be shown. Those that stay folded have the binders of a
   * literal.
   */
  public enum Numerals {
    /** With their λs. */
    WRITTEN,
    /** As digits, so that their binders do not matter. */
    DIGITS,
    /** As digits, each of which counts as one node towards the limit on size. */
    ONE_NODE
  }

  /** The normal form of a value. A limit is reached if it has more than {@code maxNodes}. */
  public static Term normalForm(
      Value value, long maxNodes, Numerals numerals, Loader loader, Trampoline machine) {
    Builder builder = new Builder(value, loader, machine, maxNodes, numerals);
    builder.walk();
    return (Term) builder.open.pop();
  }

  /** The number of nodes in the normal form, which is never built. */
  public static BigInteger size(Value value, long maxNodes, Loader loader, Trampoline machine) {
    return new Quote(value, loader, machine, maxNodes).walk();
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    action.accept(next);
    action.accept(worklist);
  }

  /** Whether the walk can skip this value, because it has been through it before. */
  boolean passes(Value value, long worklistHeight) {
    return nodes.passes(value, value, worklistHeight);
  }

  void abstractions(Value function, int count) {}

  void application() {}

  /** Takes a numeral with these binders as one leaf. */
  void numeral(Natural count, String f, String x) {
    nodes.pass(nodesOf(count));
  }

  /**
   * Whether it matters which binders a numeral has. They always do for 0 and 1, which read in
   * several ways.
   */
  boolean needsBinders(Natural count) {
    return count.compareTo(Natural.ONE) <= 0;
  }

  /** How many more nodes there is room for. */
  long nodesLeft() {
    return nodes.nodesLeft();
  }

  static BigInteger nodesOf(Natural numeral) {
    return Size.ofNumeral(numeral.toBigInteger(), false);
  }

  void leaf(Value value, int underBinders) {}

  /** Goes through the normal form, and gives the number of its nodes. */
  final BigInteger walk() {
    machine.repeat(this, this::step);
    return nodes.total();
  }

  private boolean step() {
    Value value = machine.force(next);
    if (passes(value, worklist.size())) {
      return endLeaf();
    } else if (value.info().isLambda()) {
      return openLambdas(value) || endLeaf();
    }
    Value head = value;
    Value argument = null;
    for (; head.info().kind() == InfoTable.Kind.STUCK; head = head.first()) {
      nodes.count(1);
      application();
      if (argument != null) {
        worklist.push(argument);
        worklist.push(depth);
      }
      argument = head.second();
    }
    nodes.count(1);
    leaf(head, depth);
    if (argument == null) {
      return endLeaf();
    }
    next = variables.toVisit(argument);
    return true;
  }

  private boolean endLeaf() {
    nodes.leafEnded(worklist.size());
    if (worklist.isEmpty()) {
      return false;
    }
    depth = (Integer) worklist.pop();
    next = variables.toVisit((Value) worklist.pop());
    return true;
  }

  /**
   * Goes under a function's leading λs, by applying it to fresh variables, unless arithmetic can
   * tell which numeral it is. Gives false if it has taken the function as a leaf.
   */
  private boolean openLambdas(Value function) {
    if (operations != null ? !Numbers.mayBeLarge(function) : !variables.countsSteps()) {
      return open(function);
    } else if (Numbers.isLiteral(function)) {
      numeral(requireNonNull(Numbers.known(function)), "f", "x");
      return false;
    }
    // Reduction would meet the limit on size after this many applications, and evaluate no more.
    Natural enough = nodesLeft() == Long.MAX_VALUE ? Natural.HUGE : Natural.of(nodesLeft() / 2);
    if (operations == null || enough.isZero()) {
      return open(function);
    }
    Value measured = machine.force(operations.measuring(function, enough));
    Natural count = measured.info().isLambda() ? null : Numbers.known(measured);
    if (count == null || (needsBinders(count) && Shortcuts.hidesBinders(function))) {
      return open(function);
    } else if (!needsBinders(count)) {
      numeral(count, "f", "x");
      return false;
    }
    Value body = machine.force(variables.open(function, depth, 1));
    if (!body.info().isLambda() || Shortcuts.hidesBinders(body)) {
      return open(function);
    }
    numeral(count, Code.of(function).body().parameterName(), Code.of(body).body().parameterName());
    return false;
  }

  private boolean open(Value function) {
    if (operations != null && Shortcuts.hidesBinders(function)) {
      next = Shortcuts.loopOf(function, function.first());
      return true;
    }
    int count = Variables.leadingLambdas(function);
    nodes.count(count);
    abstractions(function, count);
    next = variables.open(function, depth, count);
    depth += count;
    return true;
  }

  private static final class Builder extends Quote {
    private static final Object AWAITS_FUNCTION = new Object();

    /** For each unfinished node: a binder's name, or an application's function once it has one. */
    private final HeapStack open = new HeapStack();

    private final Numerals numerals;

    Builder(Value root, Loader loader, Trampoline machine, long maxNodes, Numerals numerals) {
      super(root, loader, machine, maxNodes);
      this.numerals = numerals;
    }

    @Override
    boolean needsBinders(Natural count) {
      return super.needsBinders(count) || (numerals == Numerals.WRITTEN && count.isSmall());
    }

    @Override
    long nodesLeft() {
      return numerals == Numerals.ONE_NODE ? Long.MAX_VALUE : super.nodesLeft();
    }

    @Override
    boolean passes(Value value, long worklistHeight) {
      return false;
    }

    @Override
    void numeral(Natural count, String f, String x) {
      nodes.pass(nodesLeft() < Long.MAX_VALUE ? nodesOf(count) : BigInteger.ONE);
      Numeral literal = count.toNumeral();
      boolean isLiteral = f.equals("f") && x.equals("x") && !super.needsBinders(count);
      end(
          isLiteral
              ? literal
              : new Abstraction(
                  f, new Abstraction(x, literal.iterate(Variable.of(1), machine.budget()).body())));
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> action) {
      super.forEachPart(action);
      action.accept(open);
    }

    @Override
    void abstractions(Value function, int count) {
      if (function.written() instanceof Abstraction pair) {
        open.push(pair.name());
        return;
      }
      Code code = Code.of(function);
      for (int i = 0; i < count && code != null; i++) {
        open.push(code.body().parameterName());
        code = code.body().innerLambda();
      }
    }

    @Override
    void application() {
      open.push(AWAITS_FUNCTION);
    }

    @Override
    void leaf(Value value, int depth) {
      int index = variables.indexOf(value, depth);
      end(index < 0 ? Reifier.leaf(value) : Variable.of(index));
    }

    private void end(Term leaf) {
      Term term = leaf;
      while (!open.isEmpty()) {
        Object outer = open.pop();
        if (outer == AWAITS_FUNCTION) {
          break;
        }
        term =
            outer instanceof String name
                ? new Abstraction(name, term)
                : new Application((Term) outer, term);
      }
      open.push(term);
    }
  }
}
