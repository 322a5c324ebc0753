package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lc.syntax.linker.Linker;
import lc.syntax.linker.LocalFiles;
import lc.syntax.linker.Namespace;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Parser;
import lc.syntax.parser.Syntax;
import lc.term.Encodings;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * A program, and what is asked of its last statement.
 *
 * @param result nat, bool, size (of the normal form) or equal
 * @param hasPeers whether it is translated; one that measures reading a large source is not
 * @param expected the answer, where it is known beforehand
 */
record Workload(
    String name,
    String definitions,
    String term,
    String strategy,
    String result,
    boolean hasPeers,
    @Nullable String expected) {

  /** The workloads that {@code folder/index.tsv} lists, at their full or small sizes. */
  static List<Workload> load(Path folder, boolean small) throws IOException {
    List<Workload> workloads = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("index.tsv")).stream().skip(1).toList()) {
      String[] column = line.split("\t", -1);
      String definitions =
          column[1].endsWith(".lc")
              ? "import " + Encodings.quote(folder.resolve(column[1]).toString())
              : Generated.definitions(column[1], small);
      String term = column[4].replaceAll("\\bN\\b", column[small ? 6 : 5]);
      workloads.add(
          new Workload(
              column[0],
              definitions,
              term,
              column[2],
              column[3],
              !column[1].startsWith("(huge"),
              small ? column[7] : null));
    }
    return workloads;
  }

  String source() {
    return definitions + "\n" + term + "\n";
  }

  boolean isLazy() {
    return strategy.equals("normal");
  }

  /** Whether it looks under λs, so that a peer must be able to apply a variable. */
  boolean needsNeutrals() {
    return result.equals("size") || result.equals("equal");
  }

  /** The last statement's one or two terms. */
  List<Term> terms() {
    Budget budget = Budget.none();
    ParsedSource parsed = Parser.parse(SourceFile.typed(name, source()), Syntax.LC, budget);
    Linker linker = new Linker(new LocalFiles(), true, budget);
    return linker.link(parsed, new Namespace(true)).orThrow().actions().getLast().terms();
  }
}
