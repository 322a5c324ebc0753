package lc.compiler.instructions;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.values.Count;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Native;
import lc.runtime.values.Symbol;
import lc.runtime.values.Value;
import lc.term.Term;

/** Writes a root's blocks for people to read. Slots are %0, %1, …, and codes have their names. */
public final class Listing {
  private static final String INDENT = "  ";

  /** How deep the fields of a constant are shown. */
  private static final int CONSTANT_DEPTH = 2;

  private final StringBuilder text = new StringBuilder();

  private Listing() {}

  /** The root's heading, with {@code remark} after it, and the blocks that it has so far. */
  public static String of(Root root, String remark) {
    Listing listing = new Listing();
    listing.line("", root + spaced(root.inputs()) + "  -- " + remark);
    listing.block(INDENT, root.block());
    return listing.text.toString();
  }

  /** A closed function by its definition's name; any other by that and its parameter. */
  public static String nameOf(InfoTable info) {
    if (!(info instanceof Code code && code.hasBody())) {
      return info.kind().name().toLowerCase(Locale.ROOT);
    }
    Body body = code.body();
    String owner = body.origin().owner();
    if (!body.isLambda()) {
      return owner + ".thunk";
    }
    boolean isWhole = body.origin().depth() == 0 && !owner.startsWith("(");
    return isWhole ? owner : owner + ".λ" + body.parameterName();
  }

  private void block(String indent, List<Instruction> block) {
    for (Instruction instruction : block) {
      line(indent, describe(instruction));
      if (instruction instanceof Instruction.Case choice) {
        for (Branches.Branch branch : choice.branches().built()) {
          line(indent + INDENT, (branch.code() == null ? "else" : nameOf(branch.code())) + ":");
          block(indent + INDENT + INDENT, branch.block());
        }
      }
    }
  }

  private void line(String indent, String line) {
    text.append(indent).append(line).append('\n');
  }

  private static String describe(Instruction instruction) {
    return switch (instruction) {
      case Instruction.Allocate it ->
          into(it.target())
              + "new "
              + nameOf(it.code())
              + spaced(List.of(it.first(), it.second(), it.third()));
      case Instruction.Unpack it ->
          IntStream.range(0, it.count())
                  .mapToObj(i -> "%" + (it.target() + i) + " ")
                  .collect(Collectors.joining())
              + "= unpack"
              + spaced(List.of(it.source()));
      case Instruction.Compute it ->
          into(it.target()) + nameOf(it.operation()) + spaced(List.of(it.first(), it.second()));
      case Instruction.FillHole it -> "fill" + spaced(List.of(it.cell(), it.withHole()));
      case Instruction.Statement _ -> "statement";
      case Instruction.Call it -> transfer(it, "call " + it.callee());
      case Instruction.Apply it -> transfer(it, "apply");
      case Instruction.Force it -> transfer(it, "force");
      case Instruction.Case it -> "case" + spaced(List.of(it.scrutinee()));
      case Instruction.Repeat it -> "repeat" + spaced(it.inputs());
      case Instruction.Return it -> "return" + spaced(List.of(it.value()));
    };
  }

  private static String nameOf(Operation operation) {
    return switch (operation) {
      case Operation.Global it -> "global " + it.definition().name();
      case Operation.Lookup it -> "lookup#" + it.level();
      case Operation.Bind it -> "bind#" + it.level();
      case Operation.Enter it -> "enter#" + it.row();
      case Operation.Current it -> "current#" + it.index();
      default -> operation.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    };
  }

  private static String transfer(Instruction.Transfer transfer, String action) {
    ResumePoint rest = transfer.rest();
    return (rest == null ? "return " : into(rest.resultSlot()))
        + action
        + spaced(transfer.inputs());
  }

  private static String into(int slot) {
    return "%" + slot + " = ";
  }

  private static String spaced(List<Operand> operands) {
    StringBuilder list = new StringBuilder();
    for (Operand operand : operands) {
      Value constant = operand.constant();
      list.append(' ')
          .append(
              operand.isSlot()
                  ? "%" + operand.slot()
                  : constant == null ? "_" : describe(constant, CONSTANT_DEPTH));
    }
    return list.toString().replaceFirst("( _)+$", "");
  }

  public static String describe(Value constant) {
    return describe(constant, CONSTANT_DEPTH);
  }

  private static String describe(Value constant, int depth) {
    InfoTable code = constant.info();
    Term written = constant.written();
    String label = written == null ? null : written.label();
    if (constant.payload() instanceof Count count) {
      return "#" + count.number();
    } else if (constant.payload() instanceof Symbol symbol) {
      return symbol.toString();
    } else if (constant.payload() instanceof Native function) {
      return function.label();
    } else if (label != null) {
      return label;
    } else if (code.size() == 0) {
      return nameOf(code);
    }
    StringJoiner fields =
        new StringJoiner(" ", nameOf(code) + "{", "}").setEmptyValue(nameOf(code) + "{…}");
    for (int i = 0; i < code.size() && depth > 0; i++) {
      fields.add(describe(constant.field(i), depth - 1));
    }
    return fields.toString();
  }
}
