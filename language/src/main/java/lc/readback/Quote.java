package lc.readback;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import java.util.function.Consumer;
import lc.runtime.arithmetic.Numbers;
import lc.runtime.arithmetic.Operations;
import lc.runtime.arithmetic.Shortcuts;
import lc.runtime.firsttier.Code;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.trampoline.Walk;
import lc.runtime.values.HeapStack;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Machine;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Numeral;
import lc.term.Size;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Normalisation by evaluation: applies each λ to a variable, and goes on with what comes back. By
 * itself it only counts the nodes of the normal form. A subclass takes each, before its parts.
 */
public class Quote extends Walk {
  final Variables variables;
  private final Worklist worklist = new Worklist();

  private final @Nullable Operations operations;
  final NodeCounter nodes;
  private Value next;
  private int depth;

  /**
   * The function whose number or second binder is being found, and its number once that is known.
   */
  private @Nullable Value measured;

  private @Nullable Natural number;

  private Quote(Value root, Loader loader, Machine machine, long maxNodes) {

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
    return new Builder(value, loader, machine, maxNodes, numerals).build(loader, machine);
  }

  /** The number of nodes in the normal form, which is never built. */
  public static BigInteger size(Value value, long maxNodes, Loader loader, Trampoline machine) {
    Quote counter = new Quote(value, loader, machine, maxNodes);
    loader.finish(counter, value.info(), machine);
    return counter.nodes.total();
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    super.forEachPart(action);
    action.accept(worklist);
  }

  /** Whether the walk can skip this value, because it has been through it before. */
  boolean passes(Value value, int worklistHeight) {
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

  @Override
  public final Value current(int index) {
    return next;
  }

  @Override
  protected final boolean step() {
    Value value = next.forced();
    if (measured != null) {
      return takeMeasure(measured, value) || endLeaf();
    } else if (passes(value, worklist.height())) {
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
        worklist.push(argument, depth);
      }
      argument = head.second();
    }
    nodes.count(1);
    leaf(head, depth);
    if (argument == null) {
      return endLeaf();
    }
    next = variables.unshared(argument);
    return true;
  }

  private boolean endLeaf() {
    nodes.leafEnded(worklist.height());
    if (worklist.isEmpty()) {
      return false;
    }
    depth = worklist.topDepth();
    next = variables.unshared(worklist.pop());
    return true;
  }

  /**
   * Goes under a function's leading λs, by applying it to fresh variables, unless arithmetic can
   * tell which numeral it is. Gives false if it has taken the function as a leaf.
   */
  @TruffleBoundary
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
    measured = function;
    next = operations.measuring(function, enough);
    return true;
  }

  /** Goes on with what has been found of a function: its number, its true value or its body. */
  @TruffleBoundary
  private boolean takeMeasure(Value function, Value found) {
    Natural count = number;
    measured = null;
    number = null;
    if (count == null) {
      count = found.info().isLambda() ? null : Numbers.known(found);
      if (count == null || (needsBinders(count) && Shortcuts.hidesBinders(function))) {
        return open(function);
      } else if (needsBinders(count)) {
        measured = function;
        number = count;
        next = variables.open(function, depth, 1);
        return true;
      }
      numeral(count, "f", "x");
      return false;
    } else if (found.info().isLambda() && !Shortcuts.hidesBinders(found)) {
      numeral(
          count, Code.of(function).body().parameterName(), Code.of(found).body().parameterName());
      return false;
    }
    return open(function);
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
    private final Budget budget;

    Builder(Value root, Loader loader, Trampoline machine, long maxNodes, Numerals numerals) {
      super(root, loader, machine, maxNodes);
      this.numerals = numerals;
      this.budget = machine.budget();
    }

    Term build(Loader loader, Trampoline machine) {
      loader.finish(this, current(0).info(), machine);
      return (Term) open.pop();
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
    boolean passes(Value value, int worklistHeight) {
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
                  f, new Abstraction(x, literal.iterate(Variable.of(1), budget).body())));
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
    @TruffleBoundary
    void application() {
      open.push(AWAITS_FUNCTION);
    }

    @Override
    @TruffleBoundary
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
