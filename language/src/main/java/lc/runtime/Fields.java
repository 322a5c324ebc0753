package lc.runtime;

import org.jspecify.annotations.Nullable;

/** Values with more than one field. Each size fills its object up to the next multiple of 8. */
public final class Fields {
  /** How many fields a value can hold without an array. */
  public static final int INLINE = 7;

  private static final Value[] NONE = {};

  private Fields() {}

  /** Two or three fields. */
  public static class Three extends Value {
    @Nullable Value second;
    @Nullable Value third;

    public Three(Code code, @Nullable Value a, @Nullable Value b, @Nullable Value c) {
      super(code, a);
      second = b;
      third = c;
    }
  }

  /** Four or five fields. */
  public static class Five extends Three {
    @Nullable Value fourth;
    @Nullable Value fifth;

    public Five(Code code, Value a, Value b, Value c, Value d, @Nullable Value e) {
      super(code, a, b, c);
      fourth = d;
      fifth = e;
    }
  }

  /** Six or seven fields. */
  public static class Seven extends Five {
    @Nullable Value sixth;
    @Nullable Value seventh;

    public Seven(
        Code code, Value a, Value b, Value c, Value d, Value e, Value f, @Nullable Value g) {
      super(code, a, b, c, d, e);
      sixth = f;
      seventh = g;
    }
  }

  /** Eight fields or more. */
  public static final class Many extends Seven {
    Value[] rest;

    public Many(Code code, Value[] all) {
      super(code, all[0], all[1], all[2], all[3], all[4], all[5], all[6]);
      rest = new Value[all.length - INLINE];
      System.arraycopy(all, INLINE, rest, 0, rest.length);
    }
  }

  /** Clears all fields but the first. */
  static void clear(Value value, int size) {
    if (size > 1) {
      ((Three) value).second = null;
      ((Three) value).third = null;
    }
    if (size > 3) {
      ((Five) value).fourth = null;
      ((Five) value).fifth = null;
    }
    if (size > 5) {
      ((Seven) value).sixth = null;
      ((Seven) value).seventh = null;
    }
    if (size > INLINE) {
      ((Many) value).rest = NONE;
    }
  }
}
