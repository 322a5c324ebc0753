import org.jspecify.annotations.NullMarked;

/**
 * The language {@code lc}. Embedders reach it through the polyglot API; its packages are open only
 * to this project's other modules, and may change at any time.
 */
@NullMarked
@SuppressWarnings({"module", "exports"}) // Those modules are built after it, and see only a part.
module lc.language {
  requires java.management;
  requires transitive lc.frontend;
  requires org.graalvm.polyglot;
  requires transitive org.graalvm.truffle;
  requires static transitive org.jspecify;

  provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
      lc.polyglot.language.LcLanguageProvider;

  exports lc.runtime.lowering to
      lc.launcher;
  exports lc.session to
      lc.launcher;
  exports lc.standalone to
      lc.launcher;
  exports lc.compiler.tiers to
      lc.launcher;
}
