import org.jspecify.annotations.NullMarked;

/**
 * The language {@code lc}. Embedders reach it through the polyglot API; its packages are open only
 * to this project's other modules, and may change at any time.
 */
@NullMarked
@SuppressWarnings({"module", "exports"}) // Those modules are built after it, and see only a part.
module lc.language {
  requires java.management;
  requires org.graalvm.polyglot;
  requires transitive org.graalvm.truffle;
  requires static transitive org.jspecify;

  provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
      lc.polyglot.LcLanguageProvider;

  exports lc.analysis to
      lc.server,
      lc.tests;
  exports lc.engine to
      lc.launcher;
  exports lc.limits to
      lc.benchmarks,
      lc.launcher,
      lc.server,
      lc.tests;
  exports lc.linker to
      lc.benchmarks,
      lc.launcher,
      lc.server,
      lc.tests;
  exports lc.lowering to
      lc.launcher;
  exports lc.notation to
      lc.launcher,
      lc.tests;
  exports lc.report to
      lc.launcher;
  exports lc.session to
      lc.launcher;
  exports lc.settings to
      lc.launcher;
  exports lc.source to
      lc.benchmarks,
      lc.launcher,
      lc.server,
      lc.tests;
  exports lc.standalone to
      lc.launcher;
  exports lc.stepper to
      lc.tests;
  exports lc.syntax to
      lc.benchmarks,
      lc.launcher,
      lc.server,
      lc.tests;
  exports lc.term to
      lc.benchmarks,
      lc.launcher,
      lc.server,
      lc.tests;
  exports lc.types to
      lc.launcher,
      lc.tests;
  exports lc.tiers to
      lc.launcher;
}
