import org.jspecify.annotations.NullMarked;

/** {@code lc --lsp}. It is a program of its own, so that no other run loads any of it. */
@NullMarked
@SuppressWarnings("requires-automatic") // LSP4J has no module descriptors.
module lc.server {
  requires com.google.gson;
  requires java.logging;
  requires lc.frontend;
  requires org.eclipse.lsp4j;
  requires org.eclipse.lsp4j.jsonrpc;
  requires static org.jspecify;
}
