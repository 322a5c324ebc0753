package lc.term;

import java.util.BitSet;

/**
 * Counts the uses of bound variables during a fold, so that on leaving a λ the fold knows whether
 * its variable occurred more than once.
 */
public final class BinderUses {
  private final BitSet used = new BitSet();
  private final BitSet usedAgain = new BitSet();

  public BinderUses() {}

  /** Counts an occurrence of the variable whose λ stands under {@code level} others. */
  public void count(int level) {
    (used.get(level) ? usedAgain : used).set(level);
  }

  public boolean isUsed(int level) {
    return used.get(level);
  }

  /** Forgets the λ at this level, and tells whether its variable occurred once at most. */
  public boolean leave(int level) {
    boolean isOnceAtMost = !usedAgain.get(level);
    used.clear(level);
    usedAgain.clear(level);
    return isOnceAtMost;
  }
}
