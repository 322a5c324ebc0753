package lc.lowering;

import lc.runtime.Backend;
import lc.runtime.Code;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/** The compiler that code is lowered for. */
public interface Target extends Backend {

  /** Whether tools are watching, and so every variable and call must stay as it was written. */
  boolean isObserved();

  /** The value of a closed application, if a little work finds it and it holds no thunk. */
  @Nullable Value fold(Code closed);
}
