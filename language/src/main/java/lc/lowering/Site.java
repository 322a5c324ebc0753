package lc.lowering;

import lc.runtime.LevelMap;
import lc.runtime.Origin;
import lc.runtime.Value;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Where a term stands.
 *
 * @param depth how many λs enclose it
 * @param supplied the arguments that it is certain to be applied to, first one first
 * @param fixedPoints how many fixed points enclose it
 */
record Site(
    int depth,
    LevelMap<Origin.Binder> binders,
    String owner,
    @Nullable Supplied supplied,
    int fixedPoints) {

  /** An argument, with its value if that is a constant. */
  record Supplied(@Nullable Value constant, @Nullable Supplied next) {}

  static Site outermost(String owner) {
    return new Site(0, new LevelMap<>(), owner, null, 0);
  }

  /** Under a λ, which takes the first of the supplied arguments. */
  Site under(String name) {
    Origin.Binder binder = new Origin.Binder(name, supplied == null ? null : supplied.constant());
    Supplied rest = supplied == null ? null : supplied.next();
    return new Site(depth + 1, binders.with(depth, binder), owner, rest, fixedPoints);
  }

  /** Under the λ by which a fixed point names itself; {@code self} is null unless it is closed. */
  Site underFixedPoint(String name, @Nullable Value self) {
    LevelMap<Origin.Binder> inner = binders.with(depth, new Origin.Binder(name, self));
    return new Site(depth + 1, inner, owner, null, fixedPoints + 1);
  }

  Site appliedTo(@Nullable Value constant) {
    return new Site(depth, binders, owner, new Supplied(constant, supplied), fixedPoints);
  }

  Site asArgument(String newOwner) {
    return new Site(depth, binders, newOwner, null, fixedPoints);
  }

  int levelOf(Variable variable) {
    return depth - 1 - variable.index();
  }

  @Nullable Value constantOf(Variable variable) {
    return binders.get(levelOf(variable)).constant();
  }
}
