package lc.runtime;

import com.oracle.truffle.api.CallTarget;

/** The compiler, as running code sees it: call targets are built when they are first needed. */
public interface Backend {
  /** See {@link Code#entry}. */
  CallTarget entry(Code code, int argumentCount);

  /** The target that takes a batch of steps for such a walk, from a value of this code. */
  CallTarget walker(Code start, Class<? extends Walk> kind);

  Primitives primitives();

  /** Whether arguments are passed by need. */
  boolean isLazy();
}
