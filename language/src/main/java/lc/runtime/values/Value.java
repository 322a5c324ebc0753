package lc.runtime.values;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.interop.TruffleObject;
import java.util.Arrays;
import java.util.function.Consumer;
import lc.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A closure, a thunk or a neutral term: an info table and the values that it captured, as {@link
 * Layout} places them. Once it is complete, only a thunk ever changes its fields.
 *
 * <p>All values have this one class, so compiled code has no class to check, and Truffle's profiles
 * of arguments and results always hold.
 */
public final class Value implements TruffleObject {
  /** The bytes that one object takes in the heap. With compact object headers it takes 24. */
  public static final int BYTES = 32;

  InfoTable info;
  @Nullable Value first;
  @Nullable Value second;

  /** A field or a link if the info table counts three fields or more; else the payload. */
  @Nullable Object third;

  public Value(
      InfoTable info, @Nullable Value first, @Nullable Value second, @Nullable Object third) {
    this.info = info;
    this.first = first;
    this.second = second;
    this.third = third;
  }

  public static Value of(InfoTable info, Value... fields) {
    assert fields.length <= info.size();
    return requireNonNull(
        Layout.<@Nullable Value>build(
            Arrays.asList(fields), null, (a, b, c) -> new Value(info, a, b, c)));
  }

  /** A value that only stands for itself: applying or forcing it is a bug, and fails. */
  public static Value sentinel() {
    return new Value(InfoTable.SENTINEL, null, null, null);
  }

  public InfoTable info() {
    return info;
  }

  @SuppressWarnings("NullAway") // The fields that the info table counts are never null.
  public Value first() {
    return first;
  }

  @SuppressWarnings("NullAway")
  public Value second() {
    return second;
  }

  /** The third field, or the link to further ones. */
  @SuppressWarnings("NullAway")
  public Value third() {
    assert info.size() >= Layout.PLACES;
    return (Value) third;
  }

  /**
   * What a value of fewer than three fields carries in its third place: the Java part of a
   * primitive, a known number, or the term that it was written as.
   */
  public @Nullable Object payload() {
    return third instanceof Value ? null : third;
  }

  /** Sets the payload of a value that has fewer than three fields. It must be safe to share. */
  public void remember(Object payload) {
    assert info.size() < Layout.PLACES;
    third = payload;
  }

  /** The term that a constant of shared code stands for, if it has been given one. */
  public @Nullable Term written() {
    return third instanceof Term term ? term : null;
  }

  public Value field(int index) {
    assert index < info.size();
    int start = Math.min(index - index % Layout.FIELDS_BESIDE_LINK, Layout.lastStart(info.size()));
    Value holder = this;
    for (int skipped = 0; skipped < start; skipped += Layout.FIELDS_BESIDE_LINK) {
      holder = holder.third();
    }
    return switch (index - start) {
      case 0 -> holder.first();
      case 1 -> holder.second();
      default -> holder.third();
    };
  }

  /** Hands over what is in its three places, whatever that is. */
  public void forEachPlace(Consumer<@Nullable Object> action) {
    action.accept(third);
    action.accept(second);
    action.accept(first);
  }

  /** Whether it is anything but a thunk that has no result yet. */
  public boolean isForced() {
    return info == InfoTable.EVALUATED || !info.isThunk;
  }

  /** What a value that {@link #isForced} stands for. */
  public Value forced() {
    return info == InfoTable.EVALUATED ? first() : this;
  }

  /** Makes a thunk stand for its result. */
  public void update(Value result) {
    assert !result.info.isThunk;
    become(InfoTable.EVALUATED, result);
  }

  /** Sets the first field that was left out of a value which no guest code can see yet. */
  public void fillHole(Value content) {
    if (first == null) {
      first = content;
    } else if (second == null) {
      second = content;
    } else {
      assert third == null;
      third = content;
    }
  }

  /** Gives a thunk another info table and one field, and lets go of all that it captured. */
  public void become(InfoTable other, @Nullable Value content) {
    assert info.isThunk;
    info = other;
    first = content;
    second = null;
    third = null;
  }

  public Value copy() {
    return new Value(info, first, second, third);
  }
}
