package lc.runtime.lowering;

import java.util.Arrays;
import java.util.List;
import lc.runtime.firsttier.Origin;
import lc.runtime.values.LevelMap;
import lc.runtime.values.Value;
import lc.term.Term;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Where a term stands.
 *
 * @param depth how many λs enclose it
 * @param supplied the arguments that it is certain to be applied to, first one first
 * @param loose knows the loose variables of the closed term that it is part of
 */
record Site(
    int depth,
    LevelMap<Origin.Binder> binders,
    String owner,
    @Nullable Supplied supplied,
    LooseVariables loose) {
  /** Copying more than this into each of a nest of closures would take quadratic time. */
  private static final int MAX_CAPTURES = 128;

  /** An argument, with its value if that is a constant. */
  record Supplied(@Nullable Value constant, @Nullable Supplied next) {}

  static Site outermost(String owner) {
    return new Site(0, new LevelMap<>(), owner, null, new LooseVariables());
  }

  /** Under a λ, which takes the first of the supplied arguments. */
  Site under(String name) {
    Origin.Binder binder = new Origin.Binder(name, supplied == null ? null : supplied.constant());
    Supplied rest = supplied == null ? null : supplied.next();
    return new Site(depth + 1, binders.with(depth, binder), owner, rest, loose);
  }

  /** Under the λ by which a fixed point names itself; {@code self} is null unless it is closed. */
  Site underFixedPoint(String name, @Nullable Value self) {
    LevelMap<Origin.Binder> inner = binders.with(depth, new Origin.Binder(name, self));
    return new Site(depth + 1, inner, owner, null, loose);
  }

  /**
   * The site of a function that is applied to one more argument; {@code constant} is null unless
   * that is known. Unknown arguments after the last constant are not recorded, so that more terms
   * can share their code.
   */
  Site appliedTo(@Nullable Value constant) {
    return constant == null && supplied == null
        ? this
        : new Site(depth, binders, owner, new Supplied(constant, supplied), loose);
  }

  Site asArgument(String newOwner) {
    return new Site(depth, binders, newOwner, null, loose);
  }

  /**
   * The levels that a term here uses and that are not constants, rising; null if they are too many.
   * Lists in {@code constants} what is known of each level that it uses, and of its arguments.
   */
  int @Nullable [] capturesOf(Term term, List<@Nullable Value> constants) {
    int[] levels = loose.of(term, depth);
    if (levels == null) {
      return null;
    }
    int[] captures = new int[levels.length];
    int count = 0;
    for (int level : levels) {
      Value constant = binders.get(level).constant();
      constants.add(constant);
      if (constant == null) {
        captures[count++] = level;
      }
    }
    for (Supplied argument = supplied; argument != null; argument = argument.next()) {
      constants.add(argument.constant());
    }
    return count > MAX_CAPTURES ? null : Arrays.copyOf(captures, count);
  }

  int levelOf(Variable variable) {
    return depth - 1 - variable.index();
  }

  @Nullable Value constantOf(Variable variable) {
    return binders.get(levelOf(variable)).constant();
  }
}
