package lc.compiler.bytecode;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;
import static java.util.Objects.requireNonNull;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lc.compiler.instructions.Branches;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Operand;
import lc.compiler.instructions.Place;
import lc.compiler.instructions.ResumePoint;
import lc.compiler.instructions.SideExit;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Layout;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** Writes the bytecode for each {@link Instruction} on a place's hot paths. Slots become locals. */
final class MethodWriter {
  private static final int MACHINE = 1;
  private static final int DEPTH = 2;
  private static final int FIRST_INPUT = 3;

  private static final MethodTypeDesc NEW_VALUE =
      MethodTypeDesc.of(CD_void, Types.INFO_TABLE, Types.VALUE, Types.VALUE, CD_Object);
  private static final MethodTypeDesc APPLY =
      MethodTypeDesc.of(Types.VALUE, Types.MACHINE, Types.VALUE, Types.VALUE);
  private static final MethodTypeDesc FILL =
      MethodTypeDesc.of(Types.VALUE, Types.VALUE, Types.VALUE, Types.VALUE);
  private static final MethodTypeDesc CLOSE = FILL.insertParameterTypes(3, Types.MACHINE);
  private static final MethodTypeDesc UPDATE = CLOSE.dropParameterTypes(0, 1);
  private static final MethodTypeDesc SAVE =
      MethodTypeDesc.of(CD_void, CD_Object, CD_Object, CD_Object);
  private static final List<String> PLACES = List.of("first", "second", "third");

  private final HotPaths paths;
  private final Place place;
  private final EntryPoint entry;
  private final Function<SideExit, EntryPoint> exits;
  private final Constants constants;
  private final CodeBuilder code;
  private final Map<Integer, Integer> locals = new HashMap<>();
  private final Operand outermost;
  private final Operand withHole;
  private final Label start;
  private final Label closing;

  MethodWriter(
      HotPaths paths,
      EntryPoint entry,
      Function<SideExit, EntryPoint> exits,
      Constants constants,
      CodeBuilder code) {
    this.paths = paths;
    this.place = paths.place();
    this.entry = entry;
    this.exits = exits;
    this.constants = constants;
    this.code = code;
    this.outermost = Operand.of(place.root().inputs().size());
    this.withHole = Operand.of(outermost.slot() + 1);
    this.start = code.newLabel();
    this.closing = code.newLabel();
  }

  void write() {
    receiveInputs();
    if (paths.fillsHole()) {
      code.aconst_null()
          .astore(local(outermost.slot()))
          .aconst_null()
          .astore(local(withHole.slot()));
    }
    code.iinc(DEPTH, 1).labelBinding(start);
    Label tooDeep = code.newLabel();
    if (place.isStart()) {
      code.iload(DEPTH)
          .aload(MACHINE)
          .getfield(Types.MACHINE, "depthLimit", CD_int)
          .if_icmpgt(tooDeep);
      code.aload(MACHINE).invokevirtual(Types.MACHINE, "countProgress", MTD_void);
    }
    block(place.block());
    if (place.isStart()) {
      // The stack is too deep. The entry point's own method makes the same check, and puts the call
      // off, so it is enough to call that.
      code.labelBinding(tooDeep);
      constants.load(entry, Types.ENTRY_POINT, code);
      call(place.inputs());
      leave();
    }
    if (paths.fillsHole()) {
      code.labelBinding(closing);
      load(outermost, withHole);
      code.aload(MACHINE).invokestatic(Types.HOLE, "close", CLOSE).areturn();
    }
  }

  private void receiveInputs() {
    List<Operand> inputs = place.inputs();
    for (int i = 0; i < inputs.size(); i++) {
      if (Types.isSpread(inputs.size())) {
        locals.put(inputs.get(i).slot(), FIRST_INPUT + i);
      } else {
        code.aload(FIRST_INPUT).loadConstant(i).aaload().astore(local(inputs.get(i).slot()));
      }
    }
  }

  private void block(List<Instruction> block) {
    for (Instruction instruction : block) {
      instruction(instruction);
    }
  }

  private void instruction(Instruction instruction) {
    switch (instruction) {
      case Instruction.Allocate it -> {
        constants.load(it.code(), Types.INFO_TABLE, code.new_(Types.VALUE).dup());
        load(it.first(), it.second(), it.third());
        code.invokespecial(Types.VALUE, INIT_NAME, NEW_VALUE).astore(local(it.target()));
      }
      case Instruction.Unpack it -> unpack(it);
      case Instruction.Compute it -> {
        constants.load(it.operation(), Types.OPERATION, code);
        code.aload(MACHINE);
        load(it.first(), it.second());
        code.invokeinterface(Types.OPERATION, "apply", APPLY).astore(local(it.target()));
      }
      case Instruction.FillHole it -> {
        load(outermost, withHole, it.cell());
        code.invokestatic(Types.HOLE, "fill", FILL).astore(local(outermost.slot()));
        load(it.withHole());
        code.astore(local(withHole.slot()));
      }
      case Instruction.Statement _ -> {}
      case Instruction.Call it -> {
        if (it.callee() == entry) {
          code.aload(0);
        } else {
          constants.load(it.callee(), Types.ENTRY_POINT, code);
          code.getfield(Types.ENTRY_POINT, "procedure", Types.PROCEDURE);
        }
        call(it.inputs());
        takeResult(it.rest());
      }
      case Instruction.Apply it -> {
        callByCode(it.inputs());
        takeResult(it.rest());
      }
      case Instruction.Force it -> force(it);
      case Instruction.Case it -> branch(it);
      case Instruction.Repeat it when !place.isStart() -> instruction(place.tailCallFor(it));
      case Instruction.Repeat it -> {
        it.inputs().forEach(this::load);
        place.inputs().reversed().forEach(input -> code.astore(local(input.slot())));
        code.goto_(start);
      }
      case Instruction.Return it -> {
        load(it.value());
        leave();
      }
    }
  }

  private void unpack(Instruction.Unpack unpack) {
    for (int i = 0; i < unpack.count(); i++) {
      load(unpack.source());
      if (i < Layout.FIELDS_BESIDE_LINK) {
        code.getfield(Types.VALUE, PLACES.get(i), Types.VALUE);
      } else {
        code.getfield(Types.VALUE, PLACES.get(i), CD_Object).checkcast(Types.VALUE);
      }
      code.astore(local(unpack.target() + i));
    }
  }

  /**
   * Writes the forcing of a value in line. In a helper method, all forces would share one of
   * HotSpot's type profiles, and none of their calls would be inlined.
   */
  private void force(Instruction.Force force) {
    Label notEvaluated = code.newLabel();
    Label notAThunk = code.newLabel();
    Label done = code.newLabel();
    loadCodeOf(force.value());
    code.getstatic(Types.INFO_TABLE, "EVALUATED", Types.INFO_TABLE).if_acmpne(notEvaluated);
    load(force.value());
    code.getfield(Types.VALUE, "first", Types.VALUE).goto_(done).labelBinding(notEvaluated);
    loadCodeOf(force.value());
    code.getfield(Types.INFO_TABLE, "isThunk", CD_boolean).ifeq(notAThunk);
    callByCode(force.inputs());
    load(force.value());
    code.aload(MACHINE).invokestatic(Types.MACHINE, "update", UPDATE);
    saveIfUnwinding(force.rest());
    code.goto_(done).labelBinding(notAThunk);
    load(force.value());
    code.labelBinding(done);
    deliver(force.rest());
  }

  private void branch(Instruction.Case choice) {
    List<Branches.Branch> branches = new ArrayList<>(paths.branchesOf(choice));
    Branches.Branch otherwise =
        !branches.isEmpty() && branches.getLast().code() == null ? branches.removeLast() : null;
    boolean hasDefault = otherwise != null && paths.has(otherwise);
    branches.sort((a, b) -> Integer.compare(b.hits(), a.hits()));
    Label exit = code.newLabel();
    boolean mayExit = !hasDefault;
    for (Branches.Branch branch : branches) {
      if (paths.has(branch)) {
        Label next = code.newLabel();
        compare(choice.scrutinee(), branch).if_acmpne(next);
        block(branch.block());
        code.labelBinding(next);
      } else if (hasDefault) {
        compare(choice.scrutinee(), branch).if_acmpeq(exit);
        mayExit = true;
      }
    }
    if (hasDefault) {
      block(requireNonNull(otherwise).block());
    }
    if (mayExit) {
      code.labelBinding(exit);
      instruction(
          new Instruction.Call(
              exits.apply(new SideExit(place.root(), choice)), choice.live(), null, null));
    }
  }

  private CodeBuilder compare(Operand scrutinee, Branches.Branch branch) {
    loadCodeOf(scrutinee);
    constants.load(requireNonNull(branch.code()), Types.INFO_TABLE, code);
    return code;
  }

  /**
   * Calls the procedure that the first input's info table has for this many arguments. No inline
   * cache is written: each procedure has a class of its own, so HotSpot's type profile of this call
   * acts as one.
   */
  private void callByCode(List<Operand> inputs) {
    loadCodeOf(inputs.getFirst());
    code.getfield(Types.INFO_TABLE, "procedures", Types.PROCEDURE.arrayType());
    code.loadConstant(inputs.size() - 1).aaload();
    call(inputs);
  }

  /** Calls the procedure that is on the operand stack. */
  private void call(List<Operand> inputs) {
    code.aload(MACHINE).iload(DEPTH);
    if (Types.isSpread(inputs.size())) {
      inputs.forEach(this::load);
    } else {
      code.loadConstant(inputs.size()).anewarray(Types.VALUE);
      for (int i = 0; i < inputs.size(); i++) {
        code.dup().loadConstant(i);
        load(inputs.get(i));
        code.aastore();
      }
    }
    code.invokevirtual(Types.PROCEDURE, "call", Types.call(inputs.size()));
  }

  private void takeResult(@Nullable ResumePoint rest) {
    saveIfUnwinding(rest);
    deliver(rest);
  }

  private void saveIfUnwinding(@Nullable ResumePoint rest) {
    if (rest == null) {
      return;
    }
    Label returned = code.newLabel();
    code.dup().ifnonnull(returned);
    List<Operand> inputs = rest.inputs();
    for (int from = 0; from < inputs.size(); from += 3) {
      code.aload(MACHINE);
      for (int i = from; i < from + 3; i++) {
        if (i == 0) {
          constants.load(rest, CD_Object, code);
        } else {
          load(i < inputs.size() ? inputs.get(i) : Operand.NONE);
        }
      }
      code.invokevirtual(Types.MACHINE, "save", SAVE);
    }
    leave();
    code.labelBinding(returned);
  }

  private void deliver(@Nullable ResumePoint rest) {
    if (rest == null) {
      leave();
    } else {
      code.astore(local(rest.resultSlot()));
    }
  }

  /** Returns what is on the operand stack. */
  private void leave() {
    if (paths.fillsHole()) {
      code.goto_(closing);
    } else {
      code.areturn();
    }
  }

  private void loadCodeOf(Operand value) {
    load(value);
    code.getfield(Types.VALUE, "info", Types.INFO_TABLE);
  }

  private void load(Operand... operands) {
    for (Operand operand : operands) {
      Value constant = operand.constant();
      if (operand.isSlot()) {
        code.aload(local(operand.slot()));
      } else if (constant == null) {
        code.aconst_null();
      } else {
        constants.load(constant, Types.VALUE, code);
      }
    }
  }

  private int local(int slot) {
    return locals.computeIfAbsent(slot, _ -> code.allocateLocal(TypeKind.REFERENCE));
  }
}
