package lc.compiler.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.Node;

/** A node that may get children after it has started to run, with or without a call target. */
abstract class GrowingNode extends Node {
  /**
   * Must be called before a node changes, because compiled code has taken the node's children as
   * constants. In the interpreter the directive is skipped: it would do nothing there but start the
   * Truffle runtime, which is slow.
   */
  static void leaveCompiledCode() {
    if (CompilerDirectives.inCompiledCode()) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
    }
  }

  /**
   * Makes a new node a child of this one. Truffle's {@code insert} needs a root node above, and
   * nodes that run without a call target have none. They need no parent either, as only Graal and
   * tools ask for it.
   */
  final <T extends Node> T adopt(T child) {
    return getParent() == null ? child : insert(child);
  }
}
