package lc.runtime;

import com.oracle.truffle.api.interop.TruffleObject;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A closure, a thunk or a neutral term: code and the values that it captured. The code alone says
 * which it is and how many fields it has, so one comparison tells compiled code all it needs. Only
 * a thunk ever changes.
 */
public class Value implements TruffleObject {
  Code code;
  @Nullable Value first;

  public Value(Code code, @Nullable Value first) {
    this.code = code;
    this.first = first;
  }

  public static Value of(Code code, Value... fields) {
    Value[] f = Arrays.copyOf(fields, Math.max(fields.length, Fields.INLINE));
    return switch (fields.length) {
      case 0, 1 -> new Value(code, f[0]);
      case 2, 3 -> new Fields.Three(code, f[0], f[1], f[2]);
      case 4, 5 -> new Fields.Five(code, f[0], f[1], f[2], f[3], f[4]);
      case 6, 7 -> new Fields.Seven(code, f[0], f[1], f[2], f[3], f[4], f[5], f[6]);
      default -> new Fields.Many(code, f);
    };
  }

  public final Code code() {
    return code;
  }

  /** A captured value; with a constant index this compiles to one load. */
  @SuppressWarnings("NullAway") // The fields that the code counts are never null.
  public final Value field(int index) {
    return switch (index) {
      case 0 -> first;
      case 1 -> ((Fields.Three) this).second;
      case 2 -> ((Fields.Three) this).third;
      case 3 -> ((Fields.Five) this).fourth;
      case 4 -> ((Fields.Five) this).fifth;
      case 5 -> ((Fields.Seven) this).sixth;
      case 6 -> ((Fields.Seven) this).seventh;
      default -> ((Fields.Many) this).rest[index - Fields.INLINE];
    };
  }

  /** Makes a thunk that had {@code size} fields stand for its result, and lets go of them. */
  public final void update(int size, Value result) {
    become(size, Code.EVALUATED, result);
  }

  /** Fills in a placeholder that its own code mentions. */
  public final void tieKnot(Code closedCode) {
    code = closedCode;
    closedCode.versions().adopt(this);
  }

  final void become(int size, Code newCode, Value content) {
    code = newCode;
    first = content;
    Fields.clear(this, size);
  }

  final Value copy() {
    Value[] fields = new Value[code.size()];
    Arrays.setAll(fields, this::field);
    return of(code, fields);
  }
}
