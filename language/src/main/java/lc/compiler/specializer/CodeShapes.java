package lc.compiler.specializer;

import static java.util.Objects.requireNonNull;

import lc.runtime.firsttier.Atom;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.values.InfoTable;

/** What kind of function a code is, as far as its shape tells. */
final class CodeShapes {
  private CodeShapes() {}

  static boolean isNeutral(Code code) {
    return code.kind() == InfoTable.Kind.INERT || code.kind() == InfoTable.Kind.STUCK;
  }

  /** The innermost of a function's leading λs, whose body does the function's work. */
  static Code innermost(Code lambda) {
    Code inner = lambda;
    for (int i = 1; i < InfoTable.MAX_ARGUMENTS && inner.body().arity() > 1; i++) {
      inner = requireNonNull(inner.body().innerLambda());
    }
    return inner;
  }

  /** Whether a body only passes variables on, as selectors and constructors do. */
  static boolean forwards(Body body) {
    for (Atom argument : body.arguments()) {
      if (argument instanceof Atom.Nested) {
        return false;
      }
    }
    return body.arguments().isEmpty() || body.head() instanceof Atom.Local;
  }

  /**
   * Whether a callee should get a root of its own for this constant argument. For a function it
   * should, as the function can then be inlined. For data it should not: data differs from call to
   * call, and one comparison tells what it is.
   */
  static boolean isWorthSpecializingFor(Code code) {
    if (!code.isLambda()) {
      return false;
    }
    Body work = innermost(code).body();
    int firstParameter =
        work.parameterLevel() + 1 - Math.min(code.body().arity(), InfoTable.MAX_ARGUMENTS);
    return !(work.head() instanceof Atom.Local head
        && head.level() >= firstParameter
        && forwards(work));
  }

  /**
   * Whether it only hands its fields to one of its arguments, as a Scott constructor's result does.
   */
  static boolean isData(Code code) {
    return code.isLambda() && code.size() > 0 && !isWorthSpecializingFor(code);
  }
}
