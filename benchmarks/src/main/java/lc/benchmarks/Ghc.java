package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lc.term.Application;
import lc.term.Term;
import lc.term.Variable;

/** GHC at -O2. */
final class Ghc extends Translation {
  static final Contender CONTENDER = new Contender("ghc", 2, Workload::isTranslated, Ghc::prepare);

  private Ghc(Workload workload) {
    super(workload);
  }

  private static List<Contender.Command> prepare(Workload workload, Path folder)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("Main.hs"), new Ghc(workload).program("Runtime.hs"));
    // Floating and sharing subterms would keep one run's work for the next.
    Processes.run(
        List.of("ghc", "-O2", "-fno-full-laziness", "-fno-cse", "-rtsopts", "Main.hs"), folder);
    String program = folder.resolve("Main").toString();
    return forEachNursery(size -> runs -> List.of(program, "" + runs, "+RTS", "-A" + size + "m"));
  }

  @Override
  String lambda(String parameter, String body) {
    return "(L (\\" + parameter + " -> " + body + "))";
  }

  @Override
  String apply(Application term, String function, String argument) {
    if (term.function() instanceof Variable && function.equals(argument)) {
      return "(self " + function + ")";
    }
    boolean evaluatesFirst = !workload.isLazy() && term.argument() instanceof Application;
    return (evaluatesFirst ? "(strictly " : "(app ") + function + " " + argument + ")";
  }

  @Override
  String define(String name, Term term, String value) {
    return name + " :: V\n" + name + " = " + value;
  }
}
