package lc.runtime.arithmetic;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Formula;
import lc.runtime.firsttier.Origin;
import lc.runtime.values.LevelMap;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Numeral;
import lc.term.Reference;
import lc.term.Term;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Runs a small term on symbols, to find which numeral it is. Each variable from outside whose value
 * is not known is taken for a numeral. It evaluates by value, so whatever it accepts ends under any
 * strategy. It gives up after a fixed number of steps, which bounds its recursion too.
 */
public final class Recognizer {
  private static final int MAX_STEPS = 2000;
  private static final int MAX_DEPTH = 60;

  /** What it has in place of a value. */
  public sealed interface Shape {}

  private enum Special implements Shape {
    /** Anything that it cannot follow. All that touches this fails too. */
    FAILED,
    /** A value that may be passed around, but not applied. */
    INERT,
    /** Applying it gives itself, which shows whether a function's result waits for it. */
    AWAITED
  }

  private record Closure(Abstraction lambda, IntFunction<Shape> scope) implements Shape {}

  private record Count(Formula formula) implements Shape {}

  /** A numeral that has been given its function. */
  private record Loop(Formula count, Shape function) implements Shape {}

  private record Pair(Shape first, Shape second) implements Shape {}

  /** A loop in Kleene's box, which applying it to the identity opens. */
  private record Boxed(Shape content) implements Shape {}

  /** The f of {@code λf. λx. f (f … x)}. Each is its own, so this is no record. */
  private static final class Successor implements Shape {}

  /**
   * What applying a successor so many times has made of an origin. Each may be used only once: by
   * value, an application whose result is dropped could still loop, or call the host.
   */
  private static final class Point implements Shape {
    final Successor successor;
    final Point origin;
    final Formula count;
    boolean isUsed;

    Point(Successor successor, @Nullable Point origin, Formula count) {
      this.successor = successor;
      this.origin = origin == null ? this : origin;
      this.count = count;
    }

    Shape plus(@Nullable Formula more) {
      boolean wasUsed = isUsed;
      isUsed = true;
      return wasUsed || more == null ? FAILED : new Point(successor, origin, Laws.sum(more, count));
    }
  }

  private static final Shape FAILED = Special.FAILED;

  private final IntFunction<Shape> outside;
  private final Map<Integer, Formula.Operand> operands = new LinkedHashMap<>();
  private int steps;
  private int depth;

  /**
   * Creates one for terms that stand under these binders.
   *
   * @param holder finds, in the value that a formula is about, the closure that has those variables
   */
  public Recognizer(LevelMap<Origin.Binder> binders, int binderCount, UnaryOperator<Value> holder) {
    this.outside =
        index -> {
          Value constant = binders.get(binderCount - 1 - index).constant();
          return constant != null
              ? shapeOf(constant)
              : new Count(
                  operands.computeIfAbsent(
                      index,
                      _ -> new Formula.Operand(value -> captured(holder.apply(value), index))));
        };
  }

  private static Value captured(Value closure, int index) {
    Body body = Code.of(closure).body();
    return body.valueAt(body.origin().depth() - 1 - index, closure);
  }

  private Shape shapeOf(Value constant) {
    Natural number = Numbers.known(constant);
    Body body = Code.bodyOf(constant);
    if (number != null) {
      return countOf(number);
    }
    return body != null
            && constant.written() == null
            && body.origin().source() instanceof Abstraction lambda
        ? new Closure(lambda, index -> shapeOf(captured(constant, index)))
        : FAILED;
  }

  private static Shape countOf(Natural number) {
    return new Count(
        number.isZero()
            ? Formula.ZERO
            : number.small() == 1 ? Formula.ONE : new Formula.Constant(number));
  }

  /** Null unless the term is a numeral. */
  Formula.@Nullable Guarded numeral(Term term) {
    Formula formula = numberOf(evaluate(term, outside));
    return formula == null ? null : new Formula.Guarded(formula, List.copyOf(operands.values()));
  }

  /**
   * The formula of {@code counter arguments…}, if a law gives one; else null. {@code selector},
   * unless it is null, is a function that takes one part of the pair which that comes to.
   */
  public Formula.@Nullable Guarded loop(
      Formula.Operand counter, List<Term> arguments, @Nullable Term selector) {
    Shape result = new Count(counter);
    for (Term argument : arguments) {
      result = result == FAILED ? FAILED : apply(result, evaluate(argument, outside));
    }
    if (selector != null) {
      result = result instanceof Pair pair ? partOf(pair, evaluate(selector, outside)) : FAILED;
    }
    operands.put(-1, counter);
    return result instanceof Count(Formula formula)
        ? new Formula.Guarded(formula, List.copyOf(operands.values()))
        : null;
  }

  private Shape partOf(Pair pair, Shape selector) {
    Shape part =
        selector instanceof Closure closure
                && closure.lambda().body() instanceof Application call
                && isVariable(call.function(), 0)
            ? apply(selector, pair)
            : FAILED;
    return part == pair.first() || part == pair.second() ? part : FAILED;
  }

  /** The λ that a term evaluates to; null if it finds none. */
  public @Nullable Abstraction lambdaOf(Term term) {
    return evaluate(term, outside) instanceof Closure closure ? closure.lambda() : null;
  }

  /**
   * Whether it matters only if a numeral is 0, when this is its function: {@code λ_. false}, say.
   */
  public boolean testsForZero(Term function) {
    return evaluate(function, outside)
            instanceof Closure(Abstraction lambda, IntFunction<Shape> scope)
        && !(lambda.body() instanceof Application)
        && !lambda.usesParameter()
        && evaluate(lambda.body(), with(FAILED, scope)) instanceof Closure choice
        && choice.lambda().reach() == 0
        && choice.lambda().body() instanceof Abstraction second
        && second.body() instanceof Variable;
  }

  /**
   * For {@code λg. λh. h (g f)}, the step of Kleene's predecessor, the index of f; else negative.
   */
  public static int boxedFunctionOf(Abstraction step) {
    return step.body() instanceof Abstraction h
            && h.body() instanceof Application outer
            && isVariable(outer.function(), 0)
            && outer.argument() instanceof Application inner
            && isVariable(inner.function(), 1)
            && inner.argument() instanceof Variable f
        ? f.index() - 2
        : -1;
  }

  private static boolean isVariable(Term term, int index) {
    return term instanceof Variable variable && variable.index() == index;
  }

  private static IntFunction<Shape> with(Shape innermost, IntFunction<Shape> scope) {
    return index -> index == 0 ? innermost : scope.apply(index - 1);
  }

  private Shape evaluate(Term term, IntFunction<Shape> scope) {
    if (term instanceof Variable variable) {
      return scope.apply(variable.index());
    } else if (term instanceof Abstraction lambda) {
      return new Closure(lambda, scope);
    } else if (term instanceof Numeral literal) {
      return countOf(Natural.of(literal));
    } else if (++steps > MAX_STEPS || depth > MAX_DEPTH) {
      steps = MAX_STEPS;
      return FAILED;
    }
    depth++;
    Shape result =
        term instanceof Application call
            ? evaluateCall(call, scope)
            : term instanceof Reference name && !name.definition().isRecursive()
                ? evaluate(name.definition().term(), scope)
                : FAILED;
    depth--;
    return result;
  }

  /** Takes {@code f (f … x)} in one go, so that a numeral may be written out at any length. */
  private Shape evaluateCall(Application call, IntFunction<Shape> scope) {
    Shape function = evaluate(call.function(), scope);
    Term argument = call.argument();
    long count = 1;
    while (call.function() instanceof Variable f
        && !(function instanceof Closure)
        && argument instanceof Application inner
        && isVariable(inner.function(), f.index())) {
      argument = inner.argument();
      count++;
    }
    return function == FAILED
        ? FAILED
        : apply(
            count == 1 ? function : new Loop(new Formula.Constant(Natural.of(count)), function),
            evaluate(argument, scope));
  }

  private Shape apply(Shape function, Shape argument) {
    if (argument == FAILED || ++steps > MAX_STEPS) {
      return FAILED;
    } else if (function instanceof Closure(Abstraction lambda, IntFunction<Shape> scope)) {
      return evaluate(lambda.body(), with(argument, scope));
    } else if (function instanceof Count(Formula count)) {
      return new Loop(count, argument);
    } else if (function instanceof Loop loop && depth <= MAX_DEPTH) {
      depth++;
      Shape result = run(loop, argument);
      depth--;
      return result;
    } else if (function instanceof Pair(Shape first, Shape second)) {
      return apply(apply(argument, first), second);
    } else if (function instanceof Boxed(Shape content)) {
      return argument instanceof Closure identity && isVariable(identity.lambda().body(), 0)
          ? content
          : FAILED;
    } else if (argument instanceof Point point && point.successor == function) {
      return point.plus(Formula.ONE);
    }
    return function == Special.AWAITED ? function : FAILED;
  }

  private Shape run(Loop loop, Shape start) {
    Formula count = loop.count();
    if (start == Special.AWAITED) {
      return start;
    } else if (start instanceof Point point) {
      Formula each = applicationsIn(loop.function(), point.successor);
      return point.plus(each == null ? null : Laws.product(count, each));
    } else if (loop.function() instanceof Closure step && boxedFunctionOf(step.lambda()) >= 0) {
      Shape function = step.scope().apply(boxedFunctionOf(step.lambda()));
      Shape content =
          apply(start, Special.INERT) instanceof Point point
              ? run(new Loop(Laws.difference(count, Formula.ONE), function), point)
              : FAILED;
      return content == FAILED ? FAILED : new Boxed(content);
    }
    Formula base = numberOf(loop.function());
    if (base != null) {
      return new Loop(Laws.power(base, count), start);
    }
    Pair pair = pairOf(start);
    if (pair != null) {
      Shape result = shift(loop, pair, false);
      return result != FAILED ? result : shift(loop, pair, true);
    }
    Formula first = numberOf(start);
    Formula y = new Formula.Operand(UnaryOperator.identity());
    Formula step = first == null ? null : numberOf(apply(loop.function(), new Count(y)));
    Formula result = first == null || step == null ? null : Laws.iterate(count, y, step, first);
    return result == null ? FAILED : new Count(result);
  }

  /**
   * A loop that turns (a, b) into (b, g b), or the mirror image of that. One part is then g
   * iterated n times, and the other is a round behind.
   */
  private Shape shift(Loop loop, Pair start, boolean isMirrored) {
    UnaryOperator<Pair> turn =
        pair ->
            isMirrored ? new Pair(/* first= */ pair.second(), /* second= */ pair.first()) : pair;
    Formula y = new Formula.Operand(UnaryOperator.identity());
    Pair next = pairOf(apply(loop.function(), turn.apply(new Pair(Special.INERT, new Count(y)))));
    Formula first = numberOf(start.first());
    if (next == null
        || first == null
        || first != numberOf(start.second())
        || numberOf(turn.apply(next).first()) != y) {
      return FAILED;
    }
    Formula step = numberOf(turn.apply(next).second());
    Shape awaiting = apply(loop.function(), Special.AWAITED);
    Formula count =
        awaiting == Special.AWAITED ? Laws.after(loop.count(), loop.count()) : loop.count();
    Formula ahead = step == null || awaiting == FAILED ? null : Laws.iterate(count, y, step, first);
    if (step == null || ahead == null) {
      return FAILED;
    }
    Formula behind =
        requireNonNull(Laws.iterate(Laws.difference(count, Formula.ONE), y, step, first));
    return turn.apply(new Pair(new Count(behind), new Count(ahead)));
  }

  private @Nullable Pair pairOf(Shape shape) {
    if (shape instanceof Closure(Abstraction lambda, IntFunction<Shape> scope)
        && lambda.body() instanceof Application both
        && both.function() instanceof Application one
        && isVariable(one.function(), 0)) {
      return new Pair(
          evaluate(one.argument(), with(FAILED, scope)),
          evaluate(both.argument(), with(FAILED, scope)));
    }
    return null;
  }

  private @Nullable Formula numberOf(Shape shape) {
    Successor successor = new Successor();
    return shape instanceof Count(Formula formula)
        ? formula
        : applicationsIn(apply(shape, successor), successor);
  }

  /** How often a function applies the successor to its argument; null if it does anything else. */
  private @Nullable Formula applicationsIn(Shape function, Successor successor) {
    Point origin = new Point(successor, null, Formula.ZERO);
    return apply(function, origin) instanceof Point end && end.origin == origin && !end.isUsed
        ? end.count
        : null;
  }
}
