package lc.engine;

import lc.limits.Limits;
import lc.runtime.Code;
import lc.runtime.HeapStack;
import lc.runtime.Machine;
import lc.runtime.Primitives;
import lc.runtime.Value;
import lc.source.LcException;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;

/** Normalisation by evaluation: applies each λ to a variable, and goes on with what comes back. */
public final class Quote {
  /** Takes the nodes of a normal form, each before its parts. */
  private interface Sink {
    void abstractions(Code outermost, int count);

    void application();

    void leaf(Value value, int depth);
  }

  private Quote() {}

  /** The normal form of a value; a limit is reached if it has more than {@code maxNodes}. */
  public static Term normalForm(
      Value value, long maxNodes, Primitives primitives, Machine machine) {
    Builder builder = new Builder(maxNodes);
    walk(value, new Variables(primitives), machine, builder);
    return (Term) builder.open.pop();
  }

  static long size(Value value, Primitives primitives, Machine machine) {
    Counter counter = new Counter();
    walk(value, new Variables(primitives), machine, counter);
    return counter.nodes;
  }

  private static void walk(Value root, Variables variables, Machine machine, Sink sink) {
    Limits limits = machine.limits();
    Agenda agenda = new Agenda();
    Value next = root;
    int depth = 0;
    while (true) {
      limits.poll();
      Value value = machine.force(next);
      Code code = value.code();
      if (code.isLambda()) {
        int count = Variables.leadingLambdas(code);
        sink.abstractions(code, count);
        next = variables.open(value, depth, count, machine);
        depth += count;
      } else if (code.kind() == Code.Kind.STUCK) {
        sink.application();
        next = value.first();
        if (next.code().kind() != Code.Kind.STUCK) {
          sink.leaf(next, depth);
          next = value.second();
        } else {
          agenda.push(value.second(), depth);
        }
      } else {
        sink.leaf(value, depth);
        if (agenda.isEmpty()) {
          return;
        }
        depth = agenda.topDepth();
        next = agenda.pop();
      }
    }
  }

  private static final class Counter implements Sink {
    long nodes;

    @Override
    public void abstractions(Code outermost, int count) {
      nodes += count;
    }

    @Override
    public void application() {
      nodes++;
    }

    @Override
    public void leaf(Value value, int depth) {
      nodes++;
    }
  }

  private static final class Builder implements Sink {
    private static final Object AWAITS_FUNCTION = new Object();

    /** For each unfinished node: a binder's name, or an application's function once it has one. */
    final HeapStack open = new HeapStack();

    private long nodesLeft;

    Builder(long maxNodes) {
      nodesLeft = maxNodes;
    }

    private void begin(Object node) {
      if (--nodesLeft < 0) {
        throw LcException.limit("the normal form is too large", null);
      }
      open.push(node);
    }

    @Override
    public void abstractions(Code outermost, int count) {
      Code code = outermost;
      for (int i = 0; i < count && code != null; i++) {
        begin(code.body().parameterName());
        code = code.body().innerLambda();
      }
    }

    @Override
    public void application() {
      begin(AWAITS_FUNCTION);
    }

    @Override
    public void leaf(Value value, int depth) {
      Term term = ReadBack.leaf(value, depth);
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
