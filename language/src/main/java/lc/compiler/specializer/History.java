package lc.compiler.specializer;

import lc.runtime.firsttier.Code;
import org.jspecify.annotations.Nullable;

/** The functions whose inlined calls led to a place, innermost first. */
record History(@Nullable Code code, @Nullable History caller) {
  static final History EMPTY = new History(null, null);

  History calling(Code callee) {
    return new History(callee, this);
  }

  int count(Code wanted) {
    int count = 0;
    for (History call = this; call != null; call = call.caller) {
      count += call.code == wanted ? 1 : 0;
    }
    return count;
  }
}
