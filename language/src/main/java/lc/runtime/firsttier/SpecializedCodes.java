package lc.runtime.firsttier;

import com.oracle.truffle.api.Assumption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The codes of one compiler that have roots. A root of the prelude can inline a user's function,
 * and so keeps all that the function mentions alive. The only cure is to discard the roots.
 */
public final class SpecializedCodes {
  private final Set<Code> codes = Collections.newSetFromMap(new WeakHashMap<>());

  /** The names of the definitions that the roots have used. */
  private final Set<String> usedNames = Collections.newSetFromMap(new WeakHashMap<>());

  /** Made on demand, because making one starts the Truffle runtime. */
  private @Nullable Assumption areKept;

  synchronized void add(Code code) {
    codes.add(code);
  }

  /** Notes that a root has inlined a definition, or mentions it. */
  public synchronized void noteUse(String name) {
    // The set holds a name for as long as its string lives, and the newest string lives longest.
    usedNames.remove(name);
    usedNames.add(name);
  }

  public synchronized boolean haveUsed(String name) {
    return usedNames.contains(name);
  }

  /** Holds until the roots are discarded. A node that caches a root from outside must check it. */
  public synchronized Assumption areKept() {
    if (areKept == null) {
      areKept = Assumption.create("roots are kept");
    }
    return areKept;
  }

  /** Calls that are under way go on in their old roots, and later ones get new roots. */
  public void discardRoots() {
    List<Code> all;
    synchronized (this) {
      all = new ArrayList<>(codes);
      codes.clear();
      usedNames.clear();
      if (areKept != null) {
        areKept.invalidate();
        areKept = null;
      }
    }
    // This is outside the lock on purpose. A code's cache takes its own lock and then this one, so
    // the other order could deadlock.
    all.forEach(Code::discardRoots);
  }
}
