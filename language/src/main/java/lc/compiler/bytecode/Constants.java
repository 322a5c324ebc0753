package lc.compiler.bytecode;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CLASS_INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The objects that generated code refers to. Each becomes a static final field, because HotSpot
 * treats those as constants.
 */
final class Constants {
  private final IdentityHashMap<Object, Integer> indices = new IdentityHashMap<>();
  private final List<Object> objects = new ArrayList<>();
  private final List<ClassDesc> types = new ArrayList<>();

  void load(Object constant, ClassDesc type, CodeBuilder code) {
    Integer index = indices.get(constant);
    if (index == null) {
      index = objects.size();
      indices.put(constant, index);
      objects.add(constant);
      types.add(type);
    }
    code.getstatic(Types.GENERATED, nameOf(index), types.get(index));
  }

  /** What the class must be given as its class data. */
  Object[] classData() {
    return objects.toArray();
  }

  /** Adds the fields, and the initializer that sets them. */
  void declareIn(ClassBuilder type) {
    for (int i = 0; i < objects.size(); i++) {
      type.withField(nameOf(i), types.get(i), ClassFile.ACC_STATIC | ClassFile.ACC_FINAL);
    }
    type.withMethodBody(CLASS_INIT_NAME, MTD_void, ClassFile.ACC_STATIC, this::initialize);
  }

  private void initialize(CodeBuilder code) {
    ClassDesc handles = ConstantDescs.CD_MethodHandles;
    ClassDesc lookup = ConstantDescs.CD_MethodHandles_Lookup;
    code.invokestatic(handles, "lookup", MethodTypeDesc.of(lookup))
        .ldc(ConstantDescs.DEFAULT_NAME)
        .ldc(CD_Object.arrayType())
        .invokestatic(
            handles,
            "classData",
            MethodTypeDesc.of(CD_Object, lookup, ConstantDescs.CD_String, ConstantDescs.CD_Class))
        .checkcast(CD_Object.arrayType());
    for (int i = 0; i < objects.size(); i++) {
      code.dup().loadConstant(i).aaload().checkcast(types.get(i));
      code.putstatic(Types.GENERATED, nameOf(i), types.get(i));
    }
    code.return_();
  }

  private static String nameOf(int index) {
    return "c" + index;
  }
}
