package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lc.term.Application;
import lc.term.Term;

/** Chez Scheme at optimize level 3. */
final class Chez extends Translation {
  static final Contender CONTENDER =
      new Contender("chez", 2, Workload::isTranslated, Chez::prepare);

  private Chez(Workload workload) {
    super(workload);
  }

  private static List<Contender.Command> prepare(Workload workload, Path folder)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("main.ss"), new Chez(workload).program("runtime.ss"));
    Files.writeString(folder.resolve("compile.ss"), "(compile-program \"main.ss\")");
    Processes.run(List.of("chezscheme", "--optimize-level", "3", "--script", "compile.ss"), folder);
    return forEachNursery(
        size -> runs -> List.of("chezscheme", "--program", "main.so", "" + runs, "" + size));
  }

  @Override
  String lambda(String parameter, String body) {
    return "(lambda (" + parameter + ") " + body + ")";
  }

  @Override
  String apply(Application term, String function, String argument) {
    return "(app " + function + " " + delayed(term.argument(), argument) + ")";
  }

  @Override
  String define(String name, Term term, String value) {
    return "(define " + name + " " + delayed(term, value) + ")";
  }

  private String delayed(Term term, String text) {
    return workload.isLazy() && term instanceof Application ? "(later " + text + ")" : text;
  }
}
