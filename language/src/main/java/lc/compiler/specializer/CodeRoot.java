package lc.compiler.specializer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Operand;
import lc.compiler.instructions.Root;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Origin;
import lc.runtime.values.Owner;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** The root of a function or thunk: what it is for, and how large it has grown. */
final class CodeRoot extends Root {
  private final Compiler compiler;
  final Signature signature;

  /** Whether it was made for a flat profile; see {@link Heat}. */
  final boolean isFlat;

  private Map<String, Operand> variables = Map.of();
  private int instructionCount;
  private @Nullable Owner owner;

  CodeRoot(Compiler compiler, Signature signature) {
    super(signature.inputCount(), compiler.isObserved(), compiler.tiers()::entryAt);
    this.compiler = compiler;
    this.signature = signature;
    this.isFlat = compiler.heat().isFlat();
  }

  @Override
  protected List<Instruction> buildFirstBlock() {
    synchronized (compiler) {
      return Specializer.specialize(compiler, this);
    }
  }

  /**
   * Notes that a body is inlined into this root. A timeout names the root's owner, and the user's
   * own definitions are preferred for that.
   */
  void takeIn(Body body) {
    compiler.specializedCodes().noteUse(body.origin().owner());
    owner = Owner.better(owner, body.origin().definition());
  }

  @Override
  public @Nullable Owner owner() {
    return owner;
  }

  void countInstruction() {
    instructionCount++;
  }

  int instructionCount() {
    return instructionCount;
  }

  /** Names the variables of the root's own body for a debugger; inner ones hide outer ones. */
  void showVariables(Scope scope, Emitter out) {
    Body body = scope.body();
    variables = new LinkedHashMap<>();
    for (int i = 0; i < body.fieldCount() && !body.sharesEnvironment(); i++) {
      String name = body.origin().binders().get(body.capturedLevel(i)).name();
      variables.put(name, out.operand(scope.fields().get(i)));
    }
    for (int level = body.origin().depth(); level < body.innerDepth(); level++) {
      variables.put(body.origin().binders().get(level).name(), out.operand(scope.own(level)));
    }
  }

  @Override
  public Map<String, Operand> variables() {
    Map<String, Operand> all = new LinkedHashMap<>(variables);
    if (signature.code.hasBody()) {
      Origin origin = signature.code.body().origin();
      for (int level = 0; level < origin.depth(); level++) {
        all.putIfAbsent(origin.binders().get(level).name(), Operand.NONE);
      }
    }
    return all;
  }

  @Override
  public @Nullable Code receiver() {
    return signature.isPacked ? signature.code : null;
  }

  @Override
  public String name() {
    Code code = signature.code;
    return code.hasBody() ? code.body().origin().owner() : "(built in)";
  }

  @Override
  public @Nullable Span span() {
    return signature.code.hasBody() ? signature.code.body().origin().written().span() : null;
  }

  @Override
  public String toString() {
    return signature.toString();
  }
}
