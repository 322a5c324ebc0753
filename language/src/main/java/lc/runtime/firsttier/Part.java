package lc.runtime.firsttier;

import lc.runtime.values.Recipe;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * What stands for a value while a recipe is written: an input, a constant, or the way to make it
 * from other parts.
 */
final class Part {
  static final Part[] NONE = {};

  /** The code of a closure or thunk whose fields are the {@link #sources}. */
  final @Nullable Code code;

  final Part[] sources;
  final @Nullable Value constant;
  final Recipe.@Nullable Finder finder;

  /** Under call by value, whether it is known not to be a thunk. */
  final boolean isEvaluated;

  /** Where it is, from when it has been given a slot. */
  int slot = -1;

  /** How many steps still have to read it. */
  int readers;

  private Part(
      @Nullable Code code,
      Part[] sources,
      @Nullable Value constant,
      Recipe.@Nullable Finder finder,
      boolean isEvaluated) {
    this.code = code;
    this.sources = sources;
    this.constant = constant;
    this.finder = finder;
    this.isEvaluated = isEvaluated;
  }

  static Part input(boolean isEvaluated) {
    return new Part(null, NONE, null, null, isEvaluated);
  }

  /**
   * A constant. If it is a closed function, the part also has its code, so that the recipe's writer
   * can inline a call of it.
   */
  static Part constant(Value value) {
    Code code =
        value.info() instanceof Code known && known.isLambda() && known.size() == 0 ? known : null;
    return new Part(code, NONE, value, null, !value.info().isThunk());
  }

  static Part closure(Code code, Part[] fields) {
    return code.isLambda() && fields.length == 0
        ? constant(code.closed())
        : new Part(code, fields, null, null, !code.isThunk());
  }

  /** What a finder makes of at most two parts. */
  static Part found(Recipe.Finder finder, boolean isEvaluated, Part... sources) {
    return new Part(null, sources, null, finder, isEvaluated);
  }
}
