package lc.runtime;

import java.util.List;
import lc.term.Term;
import lc.term.Variable;

/** The codes that no source spells out. Each backend has its own, as codes own call targets. */
public final class Primitives {
  private final Code inert;
  private final Code stuck;
  private final Code tally;
  private final Code nativeFunction;
  private final Code blackHole;
  private final Code alias;
  private final Code request;
  private final Value successor;
  private final Value emptyEnvironment;

  public Primitives(Backend backend) {
    inert = Code.primitive(Code.Kind.INERT, 0, backend);
    tally = Code.primitive(Code.Kind.INERT, 0, backend);
    stuck = Code.primitive(Code.Kind.STUCK, 2, backend);
    nativeFunction = Code.primitive(Code.Kind.NATIVE, 0, backend);
    blackHole = Code.primitive(Code.Kind.BLACK_HOLE, 1, backend);
    alias = thunkOfField(List.of(), backend);
    request = thunkOfField(List.of(new Atom.Local(0)), backend);
    successor = primitive(Code.primitive(Code.Kind.SUCCESSOR, 0, backend), new Symbol(null, 0));
    emptyEnvironment = Environment.empty(inert);
  }

  private static Code thunkOfField(List<Atom> arguments, Backend backend) {
    LevelMap<Origin.Binder> binders =
        new LevelMap<Origin.Binder>().with(0, new Origin.Binder("x", null));
    Origin origin = new Origin(Variable.of(0), Variable.of(0), 1, binders, "(thunk)");
    return Code.of(
        new Body(origin, Body.Form.DELAY, new int[] {0}, new Atom.Local(0), arguments), backend);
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

  public Value function(Native function) {
    return primitive(nativeFunction, function);
  }

  /** A value to be filled in by {@link Value#tieKnot}. */
  public Value placeholder() {
    return Value.of(blackHole);
  }

  /** A thunk that gets its value from {@code source}, which is to ignore its argument. */
  public Value requestTo(Native source) {
    return Value.of(request, function(source));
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

  Code blackHole() {
    return blackHole;
  }

  /** The code of a thunk that has the value of the thunk in its field. */
  public Code alias() {
    return alias;
  }
}
