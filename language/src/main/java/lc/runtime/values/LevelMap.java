package lc.runtime.values;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * An immutable map that grows by rising levels. Each link also points far back, in the skew-binary
 * pattern, so adding takes constant time and finding takes logarithmic time.
 *
 * @param <T> what each level holds
 */
public final class LevelMap<T> {
  private final int level;
  private final int length;
  private final @Nullable T element;
  private final LevelMap<T> previous;
  private final LevelMap<T> jump;

  /** Creates an empty map. */
  public LevelMap() {
    level = -1;
    length = 0;
    element = null;
    previous = this;
    jump = this;
  }

  private LevelMap(int level, T element, LevelMap<T> previous) {
    this.level = level;
    this.length = previous.length + 1;
    this.element = element;
    this.previous = previous;
    LevelMap<T> far = previous.jump;
    this.jump = previous.length - far.length == far.length - far.jump.length ? far.jump : previous;
  }

  public LevelMap<T> with(int higherLevel, T added) {
    return new LevelMap<>(higherLevel, added, this);
  }

  /** The element at a level that is in the map. */
  public T get(int wanted) {
    LevelMap<T> link = this;
    while (link.level > wanted) {
      link = link.jump.level >= wanted ? link.jump : link.previous;
    }
    return requireNonNull(link.element);
  }
}
