package lc.runtime.firsttier;

import java.util.ArrayList;
import java.util.List;
import lc.runtime.values.Count;
import lc.runtime.values.Environment;
import lc.runtime.values.InfoTable;
import lc.runtime.values.LevelMap;
import lc.runtime.values.Native;
import lc.runtime.values.Symbol;
import lc.runtime.values.Value;
import lc.term.Term;
import lc.term.Variable;

/**
 * The codes that belong to no source, such as those of neutral terms. Each backend has its own,
 * because a code holds the roots that were built for it.
 */
public final class Primitives {
  private final Code inert;
  private final Code stuck;
  private final Code tally;
  private final Code nativeFunction;
  private final Code blackHole;

  private final Code[] applications = new Code[InfoTable.MAX_ARGUMENTS + 1];
  private final Value successor;
  private final Value emptyEnvironment;

  public Primitives(Backend backend) {
    inert = Code.primitive(InfoTable.Kind.INERT, 0, backend);
    tally = Code.primitive(InfoTable.Kind.INERT, 0, backend);
    stuck = Code.primitive(InfoTable.Kind.STUCK, 2, backend);
    nativeFunction = Code.primitive(InfoTable.Kind.NATIVE, 0, backend);
    blackHole = Code.primitive(InfoTable.Kind.BLACK_HOLE, 1, backend);
    for (int count = 0; count < applications.length; count++) {
      applications[count] = applicationOfFields(count, backend);
    }
    successor =
        primitive(Code.primitive(InfoTable.Kind.SUCCESSOR, 0, backend), new Symbol(null, 0));
    emptyEnvironment = Environment.empty(inert);
  }

  /** A thunk that applies its first field to the others. */
  private static Code applicationOfFields(int argumentCount, Backend backend) {
    return application(new Atom.Local(0), 1, argumentCount + 1, backend);
  }

  /** The code of a thunk that applies a primitive to its two fields, which must be evaluated. */
  public static Code applicationOf(Value primitive) {
    return application(new Atom.Constant(primitive), 0, 2, Code.of(primitive).backend());
  }

  private static Code application(Atom head, int firstArgument, int fieldCount, Backend backend) {
    int[] levels = new int[fieldCount];
    LevelMap<Origin.Binder> binders = new LevelMap<>();
    List<Atom> fields = new ArrayList<>();
    for (int level = 0; level < fieldCount; level++) {
      levels[level] = level;
      binders = binders.with(level, new Origin.Binder("x", null));
      fields.add(new Atom.Local(level));
    }
    Term source = Variable.of(fieldCount - 1);
    Origin origin = new Origin(source, source, fieldCount, binders, "(apply)");
    return Code.of(
        new Body(origin, Body.Form.DELAY, levels, head, fields.subList(firstArgument, fieldCount)),
        backend);
  }

  /** A thunk that applies the first of these values to the others. */
  public Value application(Value... parts) {
    return Value.of(applications[parts.length - 1], parts);
  }

  boolean isApplication(Code code) {
    return code.isThunk()
        && code.size() > 0
        && code.size() <= applications.length
        && applications[code.size() - 1] == code;
  }

  /** Wraps a Java object, such as a walk, in a value, so that it can be the input of a root. */
  public Value holding(Object walk) {
    return primitive(inert, walk);
  }

  private static Value primitive(Code code, Object javaPart) {
    return new Value(code, null, null, javaPart);
  }

  public Value free(Term name) {
    return primitive(inert, new Symbol(name, 0));
  }

  public Value bound(int level) {
    return primitive(inert, new Symbol(null, level));
  }

  /** The code of all native functions. */
  public Code nativeFunction() {
    return nativeFunction;
  }

  public Value function(Native function) {
    return primitive(nativeFunction, function);
  }

  /** A value to be filled in by {@link Code#tieKnot}. */
  public Value placeholder() {
    return Value.of(blackHole);
  }

  /** A thunk that gets its value from {@code source}, which is to ignore its argument. */
  public Value requestTo(Native source) {
    Value function = function(source);
    return application(function, function);
  }

  /** Applies a value that is neither a closure nor a native function. */
  public Value applyNeutral(Value function, Value argument) {
    return function == successor && argument.info() == tally
        ? Count.valueOf(tally, null, Count.numberIn(argument) + 1)
        : new Value(stuck, function, argument, null);
  }

  public Value successor() {
    return successor;
  }

  public Value emptyEnvironment() {
    return emptyEnvironment;
  }

  public Code stuck() {
    return stuck;
  }

  /** The code of a {@link Count} that counts up. */
  public Code tally() {
    return tally;
  }

  public Code blackHole() {
    return blackHole;
  }

  /** The thunk that an {@link #alias} stands for; any other value itself. */
  public static Value throughAlias(Value value) {
    return value.info() instanceof Code code && code == code.backend().primitives().alias()
        ? value.first()
        : value;
  }

  /** The code of a thunk that has the value of the thunk in its field. */
  public Code alias() {
    return applications[0];
  }
}
