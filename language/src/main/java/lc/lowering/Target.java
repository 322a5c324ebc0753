package lc.lowering;

import lc.code.Backend;
import lc.code.Code;
import lc.linker.StandIns;
import lc.runtime.Value;
import lc.term.Definition;
import org.jspecify.annotations.Nullable;

/** The compiler that code is lowered for. Lowering takes its lock. */
public interface Target extends Backend {
  Fidelity fidelity();

  StandIns standIns();

  /** Whether the prelude's arithmetic may compute on numbers. */
  boolean computes();

  /** The value of a closed application, if a little work finds it and it holds no thunk. */
  @Nullable Value fold(Code closed);

  /** The value of a definition, if a little work finds it and all contexts can share it. */
  @Nullable Value constantOf(Definition definition);

  /** What to throw to end the fold in progress. */
  RuntimeException cannotFold();
}
