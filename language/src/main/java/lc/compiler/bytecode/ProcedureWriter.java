package lc.compiler.bytecode;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.attribute.CodeAttribute;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import java.util.function.Function;
import lc.compiler.instructions.SideExit;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Procedure;
import lc.runtime.values.Value;

/**
 * Writes and loads the class of one {@link Procedure}. The class is hidden, and only its instance
 * keeps it loaded, so it goes when its root does.
 */
public final class ProcedureWriter {
  /**
   * To write stack maps, the class-file library asks for the common superclass of two types. Here
   * different types only meet in a local that is never read again, so {@code Object} will do, and
   * no class need be loaded.
   */
  private static final ClassFile CLASS_FILES =
      ClassFile.of(
          ClassFile.ClassHierarchyResolverOption.of(
              type ->
                  ClassHierarchyResolver.ClassHierarchyInfo.ofClass(
                      type.equals(CD_Object) ? null : CD_Object)));

  private final HotPaths paths;
  private final EntryPoint entry;
  private final Function<SideExit, EntryPoint> exits;
  private final Constants constants = new Constants();

  private ProcedureWriter(HotPaths paths, EntryPoint entry, Function<SideExit, EntryPoint> exits) {
    this.paths = paths;
    this.entry = entry;
    this.exits = exits;
  }

  /**
   * The procedure for {@code entry}. Where it lacks a branch, it calls what {@code exits} gives.
   */
  public static Procedure write(
      HotPaths paths, EntryPoint entry, Function<SideExit, EntryPoint> exits) {
    ProcedureWriter writer = new ProcedureWriter(paths, entry, exits);
    byte[] bytes = CLASS_FILES.build(Types.GENERATED, writer::writeClass);
    assert longestMethodIn(bytes) <= paths.bytes();
    try {
      MethodHandles.Lookup generated =
          MethodHandles.privateLookupIn(Value.class, MethodHandles.lookup())
              .defineHiddenClassWithClassData(bytes, writer.constants.classData(), true);
      return (Procedure) generated.lookupClass().getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the class for " + paths.place() + " is malformed", e);
    }
  }

  private void writeClass(ClassBuilder type) {
    int inputCount = paths.place().inputs().size();
    type.withSuperclass(Types.PROCEDURE).withFlags(ClassFile.ACC_PUBLIC | ClassFile.ACC_FINAL);
    method(
        type,
        INIT_NAME,
        MTD_void,
        code -> code.aload(0).invokespecial(Types.PROCEDURE, INIT_NAME, MTD_void).return_());
    method(
        type,
        "entryPoint",
        MethodTypeDesc.of(Types.ENTRY_POINT),
        code -> {
          constants.load(entry, Types.ENTRY_POINT, code);
          code.areturn();
        });
    method(
        type,
        "call",
        Types.call(inputCount),
        code -> new MethodWriter(paths, entry, exits, constants, code).write());
    if (Types.isSpread(inputCount)) {
      method(type, "call", Types.ARRAY_CALL, code -> spread(inputCount, code));
    }
    constants.declareIn(type);
  }

  private static void method(
      ClassBuilder type, String name, MethodTypeDesc descriptor, Consumer<CodeBuilder> body) {
    type.withMethodBody(name, descriptor, ClassFile.ACC_PUBLIC, body);
  }

  private static void spread(int inputCount, CodeBuilder code) {
    code.aload(0).aload(1).iload(2);
    for (int i = 0; i < inputCount; i++) {
      code.aload(3).loadConstant(i).aaload();
      code.aload(3).loadConstant(i).aconst_null().aastore();
    }
    code.invokevirtual(Types.GENERATED, "call", Types.call(inputCount)).areturn();
  }

  private static int longestMethodIn(byte[] bytes) {
    return CLASS_FILES.parse(bytes).methods().stream()
        .filter(method -> method.methodName().equalsString("call"))
        .mapToInt(method -> ((CodeAttribute) method.code().orElseThrow()).codeLength())
        .max()
        .orElseThrow();
  }
}
