package lc.compiler;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeElement;
import java.lang.classfile.Label;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.ExceptionCatch;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.LabelTarget;
import java.lang.classfile.instruction.LookupSwitchInstruction;
import java.lang.classfile.instruction.ReturnInstruction;
import java.lang.classfile.instruction.TableSwitchInstruction;
import java.lang.classfile.instruction.ThrowInstruction;
import java.lang.reflect.AccessFlag;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows every call that Graal's partial evaluator could follow, as the builder of a native image
 * does. It stops at Truffle boundaries, and where code leaves for the interpreter.
 */
final class CompiledPaths {
  private static final String DIRECTIVES = "com/oracle/truffle/api/CompilerDirectives";

  private final Map<String, ClassModel> classes = new HashMap<>();

  /** Each method that was reached, and the calls that led to it. */
  private final IdentityHashMap<MethodModel, String> reached = new IdentityHashMap<>();

  private final ArrayDeque<MethodModel> todo = new ArrayDeque<>();
  private final Map<String, String> callsOut = new TreeMap<>();

  CompiledPaths(List<ClassModel> models) {
    models.forEach(model -> classes.put(model.thisClass().asInternalName(), model));
    for (ClassModel model : models) {
      model.methods().stream()
          .filter(CompiledPaths::isCalledByTruffle)
          .forEach(method -> reach(method, ""));
    }
    while (!todo.isEmpty()) {
      follow(todo.poll());
    }
  }

  /** The methods outside the classes that compiled code can call, each with a way to get there. */
  Map<String, String> callsOut() {
    return callsOut;
  }

  boolean reaches(String method) {
    return reached.keySet().stream().anyMatch(found -> nameOf(found).equals(method));
  }

  /** What runs on a frame, and the generated messages of a library that has its caches. */
  private static boolean isCalledByTruffle(MethodModel method) {
    String name = method.methodName().stringValue();
    return method.flags().has(AccessFlag.PUBLIC)
        && !name.equals("<init>")
        && (nameOf(method).contains("Exports$Cached.")
            || (name.startsWith("execute")
                && method.methodType().stringValue().contains("VirtualFrame")));
  }

  private void reach(MethodModel method, String from) {
    if (method.code().isPresent() && !isBoundary(method) && !reached.containsKey(method)) {
      reached.put(method, "\n  from " + nameOf(method) + from);
      todo.add(method);
    }
  }

  private static boolean isBoundary(MethodModel method) {
    return method.findAttribute(Attributes.runtimeVisibleAnnotations()).stream()
        .flatMap(attribute -> attribute.annotations().stream())
        .anyMatch(annotation -> annotation.className().stringValue().contains("TruffleBoundary"));
  }

  private void follow(MethodModel method) {
    List<CodeElement> code = method.code().orElseThrow().elementList();
    ArrayDeque<Integer> starts = new ArrayDeque<>(List.of(0));
    BitSet seen = new BitSet();
    Consumer<Label> jump = label -> starts.add(indexOf(label, code));
    while (!starts.isEmpty()) {
      boolean goesOn = true;
      for (int at = starts.poll(); goesOn && !seen.get(at); at++) {
        seen.set(at);
        switch (code.get(at)) {
          case ExceptionCatch handler -> jump.accept(handler.handler());
          case ReturnInstruction _, ThrowInstruction _ -> goesOn = false;
          case BranchInstruction branch -> {
            Boolean known = constantOf(code.get(at - 1));
            boolean isCertain = known != null || branch.opcode() == Opcode.GOTO;
            boolean isTaken = known == null || known == (branch.opcode() == Opcode.IFNE);
            if (isTaken) {
              jump.accept(branch.target());
            }
            goesOn = !(isTaken && isCertain);
          }
          case TableSwitchInstruction table -> {
            table.cases().forEach(entry -> jump.accept(entry.target()));
            jump.accept(table.defaultTarget());
            goesOn = false;
          }
          case LookupSwitchInstruction table -> {
            table.cases().forEach(entry -> jump.accept(entry.target()));
            jump.accept(table.defaultTarget());
            goesOn = false;
          }
          case InvokeDynamicInstruction call ->
              callsOut.putIfAbsent(
                  call.bootstrapMethod().owner().displayName(), reached.get(method));
          case InvokeInstruction call -> {
            goesOn =
                !isDirective(call, "transferToInterpreter")
                    && !isDirective(call, "shouldNotReachHere");
            enter(call, reached.get(method));
          }
          default -> {}
        }
      }
    }
  }

  private static int indexOf(Label label, List<CodeElement> code) {
    return IntStream.range(0, code.size())
        .filter(at -> code.get(at) instanceof LabelTarget target && target.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  /**
   * The boolean that this always gives in compiled code, or null. The builder does not take {@code
   * inCompiledCode} for granted.
   */
  private static Boolean constantOf(CodeElement element) {
    return switch (element) {
      case InvokeInstruction call when isDirective(call, "inInterpreter") -> false;
      case FieldInstruction field when field.name().equalsString("$assertionsDisabled") -> true;
      default -> null;
    };
  }

  private static boolean isDirective(InvokeInstruction call, String prefix) {
    return call.owner().asInternalName().equals(DIRECTIVES)
        && call.name().stringValue().startsWith(prefix);
  }

  /** Reaches the method that a call names and, if the call is virtual, all that override it. */
  private void enter(InvokeInstruction call, String from) {
    String owner = call.owner().asInternalName();
    boolean isVirtual =
        call.opcode() == Opcode.INVOKEVIRTUAL || call.opcode() == Opcode.INVOKEINTERFACE;
    if (isVirtual && classes.containsKey(owner)) {
      for (String name : classes.keySet()) {
        if (supertypesOf(name).anyMatch(owner::equals)) {
          declared(name, call).ifPresent(method -> reach(method, from));
        }
      }
    }
    supertypesOf(owner)
        .flatMap(name -> declared(name, call).stream())
        .findFirst()
        .ifPresentOrElse(
            method -> reach(method, from),
            () ->
                callsOut.putIfAbsent(firstOutside(owner) + "." + call.name().stringValue(), from));
  }

  private String firstOutside(String owner) {
    return supertypesOf(owner).filter(name -> !classes.containsKey(name)).findFirst().orElseThrow();
  }

  /** The class itself, its superclasses, and then its interfaces. */
  private Stream<String> supertypesOf(String name) {
    ClassModel model = classes.get(name);
    Stream<ClassEntry> direct =
        model == null
            ? Stream.of()
            : Stream.concat(model.superclass().stream(), model.interfaces().stream());
    return Stream.concat(
        Stream.of(name), direct.flatMap(entry -> supertypesOf(entry.asInternalName())));
  }

  private Optional<MethodModel> declared(String owner, InvokeInstruction call) {
    return Stream.ofNullable(classes.get(owner))
        .flatMap(model -> model.methods().stream())
        .filter(
            method ->
                method.methodName().equalsString(call.name().stringValue())
                    && method.methodType().equalsString(call.type().stringValue()))
        .findFirst();
  }

  private static String nameOf(MethodModel method) {
    return method.parent().orElseThrow().thisClass().asInternalName()
        + "."
        + method.methodName().stringValue();
  }
}
