import org.jspecify.annotations.NullMarked;

/**
 * All that can be done with a term without running it on the engine. Its packages are open only to
 * this project's other modules, and may change at any time.
 */
@NullMarked
@SuppressWarnings({"module", "exports"}) // Those modules are built after it, and see only a part.
module lc.frontend {
  requires static transitive org.jspecify;

  exports lc.analysis to
      lc.server,
      lc.tests;
  exports lc.term.limits to
      lc.benchmarks,
      lc.language,
      lc.launcher,
      lc.server,
      lc.tests;
  exports lc.syntax.linker to
      lc.benchmarks,
      lc.language,
      lc.launcher,
      lc.server,
      lc.tests;
  exports lc.syntax.notation to
      lc.language,
      lc.launcher,
      lc.tests;
  exports lc.reasoning.proof to
      lc.language;
  exports lc.output.reading to
      lc.language;
  exports lc.output.report to
      lc.language,
      lc.launcher;
  exports lc.settings to
      lc.language,
      lc.launcher;
  exports lc.term.source to
      lc.benchmarks,
      lc.language,
      lc.launcher,
      lc.server,
      lc.tests;
  exports lc.reasoning.stepper to
      lc.language,
      lc.tests;
  exports lc.syntax.parser to
      lc.benchmarks,
      lc.language,
      lc.launcher,
      lc.server,
      lc.tests;
  exports lc.term to
      lc.benchmarks,
      lc.language,
      lc.launcher,
      lc.server,
      lc.tests;
  exports lc.reasoning.types to
      lc.language,
      lc.launcher,
      lc.tests;
}
