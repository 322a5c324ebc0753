package lc.readback;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import java.util.function.Consumer;
import lc.runtime.arithmetic.Numbers;
import lc.runtime.arithmetic.Operations;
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
import lc.term.Size;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Normalisation by evaluation: applies each λ to a variable, and goes on with what comes back. A
 * subclass takes the nodes of the normal form, each before its parts.
 */
public abstract class Quote extends Walk {
  final Variables variables;
  private final Agenda agenda = new Agenda();

  private final @Nullable Operations operations;
  final long maxNodes;
  private Value next;
  private int depth;

  private Quote(Value root, Loader loader, Machine machine, long maxNodes) {

    this.operations = loader.operations();
    this.maxNodes = maxNodes;
    this.variables = new Variables(loader, machine);
    this.next = root;
  }

  /**
   * The normal form of a value, in which numerals may be folded. A limit is reached if it has more
   * than {@code maxNodes} when they are written out.
   */
  public static Term normalForm(Value value, long maxNodes, Loader loader, Trampoline machine) {
    return new Builder(value, loader, machine, maxNodes, true).build(loader, machine);
  }

  /** The same, for one who reads numerals as digits: a folded one counts as one node. */
  public static Term foldedNormalForm(
      Value value, long maxNodes, Loader loader, Trampoline machine) {
    return new Builder(value, loader, machine, maxNodes, false).build(loader, machine);
  }

  /** The number of nodes in the normal form, which is never built. */
  public static BigInteger size(Value value, long maxNodes, Loader loader, Trampoline machine) {
    Counter counter = new Counter(value, loader, machine, maxNodes);
    loader.finish(counter, value.info(), machine);
    counter.checkSize();
    return counter.revisits.nodes();
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    super.forEachPart(action);
    action.accept(agenda);
  }

  /** Whether the walk can skip this value, because it has been through it before. */
  boolean passes(Value value, int agendaHeight) {
    return false;
  }

  void leafEnded(int agendaHeight) {}

  abstract void abstractions(Value function, int count);

  abstract void application();

  abstract void numeral(Natural number);

  /** A numeral that is this large ends the walk, so that no more of it need be evaluated. */
  Natural largestNumeral() {
    return maxNodes == Long.MAX_VALUE ? Natural.HUGE : Natural.of(maxNodes);
  }

  static BigInteger nodesOf(Natural numeral) {
    return Size.ofNumeral(numeral.toBigInteger(), false);
  }

  abstract void leaf(Value value, int underBinders);

  @Override
  public final Value current(int index) {
    return next;
  }

  @Override
  protected final boolean step() {
    Value value = next.forced();
    if (passes(value, agenda.height())) {
      return endLeaf();
    } else if (value.info().isLambda()) {
      return openLambdas(value) || endLeaf();
    }
    Value head = value;
    Value argument = null;
    for (; head.info().kind() == InfoTable.Kind.STUCK; head = head.first()) {
      application();
      if (argument != null) {
        agenda.push(argument, depth);
      }
      argument = head.second();
    }
    leaf(head, depth);
    if (argument == null) {
      return endLeaf();
    }
    next = variables.unshared(argument);
    return true;
  }

  private boolean endLeaf() {
    leafEnded(agenda.height());
    if (agenda.isEmpty()) {
      return false;
    }
    depth = agenda.topDepth();
    next = variables.unshared(agenda.pop());
    return true;
  }

  /**
   * Goes under a function's leading λs, by applying it to fresh variables. Gives false if the
   * function is a known numeral, which is taken as a leaf instead.
   */
  @TruffleBoundary
  private boolean openLambdas(Value function) {
    Natural known =
        (operations != null || variables.countsSteps()) && Numbers.mayBeNumeral(function)
            ? Numbers.known(function)
            : null;
    if (known != null) {
      numeral(known);
      return false;
    } else if (operations != null && Numbers.mayBeNumeral(function)) {
      next = operations.measuring(function, largestNumeral());
      return true;
    }
    int count = Variables.leadingLambdas(function);
    abstractions(function, count);
    next = variables.open(function, depth, count);
    depth += count;
    return true;
  }

  private static final class Counter extends Quote {
    final Revisits revisits = new Revisits();

    Counter(Value root, Loader loader, Machine machine, long maxNodes) {
      super(root, loader, machine, maxNodes);
    }

    @Override
    void numeral(Natural number) {
      revisits.pass(nodesOf(number));
      checkSize();
    }

    @TruffleBoundary
    void checkSize() {
      if (maxNodes < Long.MAX_VALUE
          && revisits.nodes().compareTo(BigInteger.valueOf(maxNodes)) > 0) {
        throw Budget.sizeLimitReached(maxNodes);
      }
    }

    @Override
    boolean passes(Value value, int agendaHeight) {
      if (revisits.walked() > maxNodes) {
        checkSize();
      }
      return revisits.passes(value, value, agendaHeight);
    }

    @Override
    void leafEnded(int agendaHeight) {
      revisits.leafEnded(agendaHeight);
    }

    @Override
    void abstractions(Value function, int count) {
      revisits.count(count);
    }

    @Override
    void application() {
      revisits.count(1);
    }

    @Override
    void leaf(Value value, int depth) {
      revisits.count(1);
    }
  }

  private static final class Builder extends Quote {
    private static final Object AWAITS_FUNCTION = new Object();

    /** For each unfinished node: a binder's name, or an application's function once it has one. */
    private final HeapStack open = new HeapStack();

    private final boolean countsInsideNumerals;
    private long nodes;

    Builder(
        Value root, Loader loader, Machine machine, long maxNodes, boolean countsInsideNumerals) {
      super(root, loader, machine, maxNodes);
      this.countsInsideNumerals = countsInsideNumerals;
    }

    Term build(Loader loader, Trampoline machine) {
      loader.finish(this, current(0).info(), machine);
      return (Term) open.pop();
    }

    @Override
    Natural largestNumeral() {
      return countsInsideNumerals ? super.largestNumeral() : Natural.HUGE;
    }

    @Override
    void numeral(Natural number) {
      if (countsInsideNumerals && maxNodes < Long.MAX_VALUE) {
        // The numeral's last node is counted by end(). The sum is capped just past the limit, so
        // that it cannot overflow.
        nodes += nodesOf(number).min(BigInteger.valueOf(maxNodes + 1 - nodes)).longValue() - 1;
      }
      end(number.toNumeral());
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> action) {
      super.forEachPart(action);
      action.accept(open);
    }

    private void count() {
      if (++nodes > maxNodes) {
        throw Budget.sizeLimitReached(maxNodes);
      }
    }

    private void begin(Object node) {
      count();
      open.push(node);
    }

    @Override
    void abstractions(Value function, int count) {
      if (function.written() instanceof Abstraction pair) {
        begin(pair.name());
        return;
      }
      Code code = Code.of(function);
      for (int i = 0; i < count && code != null; i++) {
        begin(code.body().parameterName());
        code = code.body().innerLambda();
      }
    }

    @Override
    @TruffleBoundary
    void application() {
      begin(AWAITS_FUNCTION);
    }

    @Override
    @TruffleBoundary
    void leaf(Value value, int depth) {
      int index = variables.indexOf(value, depth);
      end(index < 0 ? Reifier.leaf(value) : Variable.of(index));
    }

    private void end(Term leaf) {
      count();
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
