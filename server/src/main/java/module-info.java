import org.jspecify.annotations.NullMarked;

/** {@code lc --lsp}. It is a program of its own, so that no other run loads any of it. */
@NullMarked
// LSP4J has no module descriptors, and the distribution is built after this module.
@SuppressWarnings({"requires-automatic", "module"})
module lc.server {
  requires com.google.gson;
  requires java.logging;
  requires lc.frontend;
  requires org.eclipse.lsp4j;
  requires org.eclipse.lsp4j.jsonrpc;
  requires static org.jspecify;

  exports lc.server to
      lc.distribution;
}
