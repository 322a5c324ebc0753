package lc.compiler;

import lc.runtime.Code;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/**
 * A compiled definition.
 *
 * @param constant its value, if all contexts can share it
 * @param cell otherwise, the index of the thunk that each context keeps for it
 */
record Global(Code code, @Nullable Value constant, int cell) {}
