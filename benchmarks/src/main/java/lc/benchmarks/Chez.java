package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import lc.term.Application;
import lc.term.Term;

/** Chez Scheme at optimize level 3. */
final class Chez implements Contender {
  private static final String PROGRAM = "chezscheme";

  @Override
  public String name() {
    return "Chez";
  }

  @Override
  public List<String> versionCommand() {
    return List.of(PROGRAM, "--version");
  }

  @Override
  public List<IntFunction<List<String>>> prepare(Workload workload, Path folder)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("main.ss"), new Scheme(workload).program("runtime.ss"));
    Files.writeString(folder.resolve("compile.ss"), "(compile-program \"main.ss\")");
    Processes.run(List.of(PROGRAM, "--optimize-level", "3", "--script", "compile.ss"), folder);
    return Contender.forEachNursery(
        (runs, mebibytes) -> List.of(PROGRAM, "--program", "main.so", "" + runs, "" + mebibytes));
  }

  private static final class Scheme extends Translation {
    Scheme(Workload workload) {
      super(workload);
    }

    @Override
    String lambda(String parameter, String body) {
      return "(lambda (" + parameter + ") " + body + ")";
    }

    @Override
    String apply(Application term, String function, String argument) {
      String passed = delayed(term.argument(), argument);
      return "(app " + function + " " + passed + ")";
    }

    @Override
    String numeral(long count) {
      return "(numeral " + count + ")";
    }

    @Override
    String define(String name, Term term, String value) {
      return "(define " + name + " " + delayed(term, value) + ")";
    }

    private String delayed(Term term, String text) {
      return needsThunk(term) ? "(later " + text + ")" : text;
    }
  }
}
