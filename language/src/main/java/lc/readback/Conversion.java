package lc.readback;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import java.util.function.Consumer;
import lc.runtime.arithmetic.Numbers;
import lc.runtime.arithmetic.Operations;
import lc.runtime.arithmetic.Shortcuts;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.trampoline.Walk;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Native;
import lc.runtime.values.Natural;
import lc.runtime.values.Symbol;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** Compares the normal forms of two values as they unfold, and stops at the first difference. */
public final class Conversion extends Walk {
  private final Variables variables;
  private final @Nullable Operations operations;
  private final boolean eta;

  private final Worklist pairs = new Worklist();
  private final NodeCounter counter;
  private Value nextLeft;
  private Value nextRight;
  private int depth;
  private boolean allMatched;

  /** The function that arithmetic was last asked about, until its answer has been taken. */
  private @Nullable Value asked;

  private Conversion(
      Value left, Value right, Loader loader, Trampoline machine, boolean eta, long maxNodes) {
    this.variables = new Variables(loader, machine);
    this.counter = new NodeCounter(variables.countsSteps() ? maxNodes : Long.MAX_VALUE);
    this.operations = loader.operations();
    this.eta = eta;
    this.nextLeft = left;
    this.nextRight = right;
  }

  public static boolean areEqual(
      Value left, Value right, boolean eta, long maxNodes, Loader loader, Trampoline machine) {
    Conversion conversion = new Conversion(left, right, loader, machine, eta, maxNodes);
    loader.finish(conversion, left.info(), machine);
    return conversion.allMatched;
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    super.forEachPart(action);
    action.accept(pairs);
  }

  @Override
  public int width() {
    return 2;
  }

  @Override
  public Value current(int index) {
    return index == 0 ? nextLeft : nextRight;
  }

  @Override
  protected boolean step() {
    Value left = nextLeft.forced();
    Value right = nextRight.forced();
    if (!variables.countsSteps() && counter.passes(left, right, pairs.height())) {
      return endLeaf();
    }
    counter.count(1);
    if (left.info().kind() == InfoTable.Kind.STUCK && right.info().kind() == InfoTable.Kind.STUCK) {
      if (sameLeaf(left.first(), right.first())) {
        counter.count(1);
        return goOn(left.second(), right.second());
      }
      pairs.push(right.second(), depth);
      pairs.push(left.second(), depth);
      return goOn(left.first(), right.first());
    } else if (left.info().isLambda() || right.info().isLambda()) {
      return openLambdas(left, right);
    }
    return sameLeaf(left, right) && endLeaf();
  }

  private boolean endLeaf() {
    counter.leafEnded(pairs.height());
    if (pairs.isEmpty()) {
      allMatched = true;
      return false;
    }
    depth = pairs.topDepth();
    return goOn(pairs.pop(), pairs.pop());
  }

  private boolean goOn(Value left, Value right) {
    nextLeft = variables.unshared(left);
    nextRight = variables.unshared(right);
    return true;
  }

  /** The number of a literal, when steps are counted. It takes none, so it need not be opened. */
  private @Nullable Natural literal(Value value) {
    Natural number =
        variables.countsSteps() && Numbers.isLiteral(value) ? Numbers.known(value) : null;
    if (number != null) {
      counter.requireRoomFor(Quote.nodesOf(number).subtract(BigInteger.ONE));
    }
    return number;
  }

  @TruffleBoundary
  private boolean openLambdas(Value left, Value right) {
    boolean wasAsked = asked == left;
    asked = null;
    if (left.payload() instanceof Boolean areEqualNumerals) {
      return areEqualNumerals && endLeaf();
    } else if (operations != null) {
      if (!wasAsked
          && (Numbers.mayBeLarge(left) || Numbers.mayBeLarge(right))
          && Numbers.mayBeNumeral(left)
          && Numbers.mayBeNumeral(right)) {
        asked = left;
        return goOn(operations.comparing(left, right), right);
      } else if (Shortcuts.hidesBinders(left)) {
        return goOn(Shortcuts.loopOf(left, left.first()), right);
      } else if (Shortcuts.hidesBinders(right)) {
        return goOn(left, Shortcuts.loopOf(right, right.first()));
      }
    }
    Natural leftNumber = literal(left);
    Natural rightNumber = literal(right);
    if (leftNumber != null && rightNumber != null) {
      counter.pass(Quote.nodesOf(leftNumber).subtract(BigInteger.ONE));
      return leftNumber.equals(rightNumber) && endLeaf();
    }
    int count = Math.min(lambdasToOpen(left), lambdasToOpen(right));
    if (count == 0) {
      return false;
    }
    nextLeft = variables.open(left, depth, count);
    nextRight = variables.open(right, depth, count);
    depth += count;
    counter.count(count - 1);
    return true;
  }

  /** With η, a neutral term {@code f} is as good as {@code λx. f x}. */
  private int lambdasToOpen(Value value) {
    if (value.info().isLambda()) {
      return Variables.leadingLambdas(value);
    }
    return eta && value.info().kind() != InfoTable.Kind.NATIVE ? 1 : 0;
  }

  private static boolean sameLeaf(Value left, Value right) {
    return left.info().kind() != InfoTable.Kind.STUCK
        && (left == right || standForOne(left, right));
  }

  @TruffleBoundary
  private static boolean standForOne(Value left, Value right) {
    if (left.payload() instanceof Symbol a && right.payload() instanceof Symbol b) {
      return a.isSameVariable(b);
    }
    return left.payload() instanceof Native a && right.payload() instanceof Native b && a.isSame(b);
  }
}
