package lc.term;

import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** {@code function argument}. */
public final class Application extends Term {
  private final Term function;
  private final Term argument;

  public Application(Term function, Term argument, @Nullable Span span) {
    super(
        Math.max(function.reach(), argument.reach()),
        function.flags()
            | argument.flags()
            | (function instanceof Abstraction ? HAS_REDEX | HAS_WEAK_WORK : 0),
        hashOver(function.shapeHash(), argument.shapeHash()),
        span);
    this.function = function;
    this.argument = argument;
  }

  public Application(Term function, Term argument) {
    this(function, argument, null);
  }

  static int hashOver(int functionHash, int argumentHash) {
    return (Integer.rotateLeft(functionHash, 13) * 0x297A2D39 + argumentHash) * 31 + 2;
  }

  public Term function() {
    return function;
  }

  public Term argument() {
    return argument;
  }

  public Application with(Term newFunction, Term newArgument) {
    return newFunction == function && newArgument == argument
        ? this
        : new Application(newFunction, newArgument, span());
  }
}
