package lc.runtime;

import com.oracle.truffle.api.CallTarget;

/** The compiler, as running code sees it: call targets are built when they are first needed. */
public interface Backend {
  /** See {@link Code#entry}. */
  CallTarget entry(Code code, int argumentCount);

  Primitives primitives();
}
