package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import lc.term.Application;
import lc.term.Term;
import lc.term.Variable;

/** GHC at -O2. */
final class Ghc implements Contender {
  @Override
  public String name() {
    return "GHC";
  }

  @Override
  public List<String> versionCommand() {
    return List.of("ghc", "--numeric-version");
  }

  @Override
  public List<IntFunction<List<String>>> prepare(Workload workload, Path folder)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("Main.hs"), new Haskell(workload).program("Runtime.hs"));
    // Floating and sharing subterms would keep one run's work for the next.
    Processes.run(
        List.of(
            "ghc", "-O2", "-fno-full-laziness", "-fno-cse", "-rtsopts", "Main.hs", "-o", "main"),
        folder);
    String program = folder.resolve("main").toString();
    return Contender.forEachNursery(
        (runs, mebibytes) -> List.of(program, "" + runs, "+RTS", "-A" + mebibytes + "m"));
  }

  private static final class Haskell extends Translation {
    Haskell(Workload workload) {
      super(workload);
    }

    @Override
    String lambda(String parameter, String body) {
      return "(L (\\" + parameter + " -> " + body + "))";
    }

    @Override
    String apply(Application term, String function, String argument) {
      boolean isSelfApplication = term.function() instanceof Variable && function.equals(argument);
      if (isSelfApplication) {
        return "(self " + function + ")";
      }
      boolean evaluatesFirst = !workload.isLazy() && !isAtom(term.argument());
      return (evaluatesFirst ? "(strictly " : "(app ") + function + " " + argument + ")";
    }

    @Override
    String numeral(long count) {
      return "(numeral " + count + ")";
    }

    @Override
    String define(String name, Term term, String value) {
      return name + " :: V\n" + name + " = " + value;
    }
  }
}
