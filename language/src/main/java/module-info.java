import org.jspecify.annotations.NullMarked;

/** The language {@code lc}. Embedders reach it through the polyglot API; it exports nothing. */
@NullMarked
@SuppressWarnings("module") // The launcher is built after this module.
module lc.language {
  requires static transitive org.jspecify;
  requires transitive org.graalvm.truffle;

  provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
      lc.polyglot.LcLanguageProvider;

  exports lc.compiler to
      lc.launcher;
  exports lc.engine to
      lc.launcher;
  exports lc.limits to
      lc.launcher;
  exports lc.notation to
      lc.launcher;
  exports lc.polyglot to
      lc.launcher;
  exports lc.program to
      lc.launcher;
  exports lc.session to
      lc.launcher;
  exports lc.source to
      lc.launcher;
  exports lc.syntax to
      lc.launcher;
  exports lc.term to
      lc.launcher;
}
