package lc.compiler;

import java.util.LinkedHashMap;
import java.util.Map;
import lc.nodes.BlockNode;
import lc.nodes.EntryRootNode;
import lc.nodes.InstructionNode;
import lc.nodes.Operand;
import lc.nodes.Platform;
import lc.nodes.TaggedNode;
import lc.runtime.Body;
import lc.runtime.Code;
import lc.source.Span;
import org.jspecify.annotations.Nullable;

/** One root as the compiler sees it: what it is for, and how large it has grown. */
final class RootPlan implements EntryRootNode.Plan {
  final Signature signature;
  private final Compiler compiler;
  private final EntryRootNode node;
  private Map<String, Operand> variables = Map.of();
  private int instructionCount;

  RootPlan(Compiler compiler, Signature signature, Platform platform) {
    this.compiler = compiler;
    this.signature = signature;
    this.node = new EntryRootNode(platform, this);
  }

  EntryRootNode node() {
    return node;
  }

  @Override
  public InstructionNode buildBody() {
    synchronized (compiler) {
      BlockNode block = Specializer.specialize(compiler, this);
      return isObserved() ? tagged(TaggedNode.Role.ROOT, block, span()) : block;
    }
  }

  void reserveSlots(int count) {
    node.reserveSlots(count);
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
    for (int level = body.origin().depth(); level < scope.innerDepth(); level++) {
      variables.put(body.origin().binders().get(level).name(), out.operand(scope.own(level)));
    }
  }

  InstructionNode statement(Body body) {
    return tagged(TaggedNode.Role.STATEMENT, null, body.origin().workSpan());
  }

  InstructionNode shownAsCall(InstructionNode call, @Nullable Span span) {
    return isObserved() ? tagged(TaggedNode.Role.CALL, call, span) : call;
  }

  private TaggedNode tagged(
      TaggedNode.Role role, @Nullable InstructionNode instruction, @Nullable Span span) {
    TaggedNode tagged = new TaggedNode(role, variables, instruction);
    tagged.setSpan(span);
    return tagged;
  }

  @Override
  public int inputCount() {
    return signature.inputCount();
  }

  @Override
  public boolean evaluatesThunk() {
    return signature.isPacked && signature.code.isThunk();
  }

  @Override
  public boolean isObserved() {
    return compiler.isObserved();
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

  /** The name in compilation traces, such as {@code fib λn/1}. */
  @Override
  public String toString() {
    Code code = signature.code;
    String what = code.isLambda() ? "λ" + code.body().parameterName() : code.kind().toString();
    return name() + " " + what + "/" + signature.argumentCount + (signature.isPacked ? "" : "'");
  }
}
