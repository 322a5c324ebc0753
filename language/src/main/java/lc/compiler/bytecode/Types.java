package lc.compiler.bytecode;

import static java.lang.constant.ConstantDescs.CD_int;

import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import lc.compiler.instructions.Operation;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Hole;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Machine;
import lc.runtime.values.Procedure;
import lc.runtime.values.Value;

/** The descriptors that generated code names. */
final class Types {
  static final ClassDesc VALUE = of(Value.class);
  static final ClassDesc VALUES = VALUE.arrayType();
  static final ClassDesc INFO_TABLE = of(InfoTable.class);
  static final ClassDesc MACHINE = of(Machine.class);
  static final ClassDesc PROCEDURE = of(Procedure.class);
  static final ClassDesc ENTRY_POINT = of(EntryPoint.class);
  static final ClassDesc HOLE = of(Hole.class);
  static final ClassDesc OPERATION = of(Operation.class);

  /**
   * Generated classes are defined in the package of {@link Value}, so that they can read its fields
   * directly.
   */
  static final ClassDesc GENERATED = ClassDesc.of(Value.class.getPackageName(), "Generated");

  static final MethodTypeDesc ARRAY_CALL = MethodTypeDesc.of(VALUE, MACHINE, CD_int, VALUES);
  private static final MethodTypeDesc[] SPREAD_CALLS = new MethodTypeDesc[Procedure.MAX_SPREAD + 1];

  static {
    SPREAD_CALLS[0] = MethodTypeDesc.of(VALUE, MACHINE, CD_int);
    for (int count = 1; count < SPREAD_CALLS.length; count++) {
      SPREAD_CALLS[count] = SPREAD_CALLS[count - 1].insertParameterTypes(2, VALUE);
    }
  }

  private Types() {}

  static ClassDesc of(Class<?> type) {
    return ClassDesc.ofDescriptor(type.descriptorString());
  }

  static boolean isSpread(int inputCount) {
    return inputCount <= Procedure.MAX_SPREAD;
  }

  /** The {@code call} method of a {@link Procedure} for so many inputs. */
  static MethodTypeDesc call(int inputCount) {
    return isSpread(inputCount) ? SPREAD_CALLS[inputCount] : ARRAY_CALL;
  }
}
