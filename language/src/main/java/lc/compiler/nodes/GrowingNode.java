package lc.compiler.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.Node;

/** A node that may get children after it has started to run, with or without a call target. */
abstract class GrowingNode extends Node {
  /** In the interpreter, deoptimising would do nothing but start the Truffle runtime. */
  static void leaveCompiledCode() {
    if (CompilerDirectives.inCompiledCode()) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
    }
  }

  /** Only Graal and tools need to know a node's parent, and a call target gives the first one. */
  final <T extends Node> T adopt(T child) {
    return getParent() == null ? child : insert(child);
  }
}
