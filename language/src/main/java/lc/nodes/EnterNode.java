package lc.nodes;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import lc.runtime.Code;

/** The inline cache of a call. It is keyed on the code, which all closures of one λ share. */
@GenerateInline(false)
abstract class EnterNode extends Node {
  final int argumentCount;

  EnterNode(int argumentCount) {
    this.argumentCount = argumentCount;
  }

  abstract Object execute(Code code, Object[] arguments);

  @Specialization(guards = "code == cachedCode", limit = "3")
  static Object direct(
      @SuppressWarnings("unused") Code code,
      Object[] arguments,
      @SuppressWarnings("unused") @Cached("code") Code cachedCode,
      @Cached("create(cachedCode.entry(argumentCount))") DirectCallNode call) {
    return call.call(arguments);
  }

  /** Does not replace the direct calls: the first codes that a site sees tend to stay common. */
  @Specialization
  Object indirect(Code code, Object[] arguments, @Cached IndirectCallNode call) {
    return call.call(code.entry(argumentCount), arguments);
  }
}
