package lc.engine;

import lc.limits.Limits;
import lc.runtime.Code;
import lc.runtime.Machine;
import lc.runtime.Native;
import lc.runtime.Primitives;
import lc.runtime.Symbol;
import lc.runtime.Value;

/** Compares the normal forms of two values as they unfold, and stops at the first difference. */
final class Conversion {
  private final Variables variables;
  private final Machine machine;
  private final boolean eta;

  Conversion(Primitives primitives, Machine machine, boolean eta) {
    this.variables = new Variables(primitives);
    this.machine = machine;
    this.eta = eta;
  }

  boolean equal(Value first, Value second) {
    Limits limits = machine.limits();
    Agenda pairs = new Agenda();
    Value left = first;
    Value right = second;
    int depth = 0;
    while (true) {
      limits.poll();
      left = machine.force(left);
      right = machine.force(right);
      Code leftCode = left.code();
      Code rightCode = right.code();
      if (leftCode.isLambda() || rightCode.isLambda()) {
        int count = Math.min(lambdasToOpen(leftCode), lambdasToOpen(rightCode));
        if (count == 0) {
          return false;
        }
        left = variables.open(left, depth, count, machine);
        right = variables.open(right, depth, count, machine);
        depth += count;
      } else if (leftCode.kind() == Code.Kind.STUCK && rightCode.kind() == Code.Kind.STUCK) {
        boolean headsMatch = sameLeaf(left.first(), right.first());
        if (!headsMatch) {
          pairs.push(right.second(), depth);
          pairs.push(left.second(), depth);
        }
        left = headsMatch ? left.second() : left.first();
        right = headsMatch ? right.second() : right.first();
      } else if (!sameLeaf(left, right)) {
        return false;
      } else if (pairs.isEmpty()) {
        return true;
      } else {
        depth = pairs.topDepth();
        left = pairs.pop();
        right = pairs.pop();
      }
    }
  }

  /** With η, a neutral term {@code f} is as good as {@code λx. f x}. */
  private int lambdasToOpen(Code code) {
    if (code.isLambda()) {
      return Variables.leadingLambdas(code);
    }
    return eta && code.kind() != Code.Kind.NATIVE ? 1 : 0;
  }

  private static boolean sameLeaf(Value left, Value right) {
    if (left.third() instanceof Symbol a && right.third() instanceof Symbol b) {
      return a.isSameVariable(b);
    }
    return left.third() instanceof Native a && right.third() instanceof Native b && a.isSame(b);
  }
}
