package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lc.limits.Limits;
import lc.program.Linker;
import lc.program.LocalFiles;
import lc.program.Namespace;
import lc.source.SourceFile;
import lc.syntax.ParsedSource;
import lc.syntax.Parser;
import lc.syntax.Syntax;
import lc.term.Encodings;
import lc.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A program, and what is asked of its last statement.
 *
 * @param result nat, bool, size (of the normal form) or equal
 * @param expected the answer, where it is known beforehand
 */
record Workload(
    String name, String source, boolean isLazy, String result, @Nullable String expected) {

  /** The workloads that {@code folder/index.tsv} lists, at their full or small sizes. */
  static List<Workload> load(Path folder, boolean small) throws IOException {
    List<Workload> workloads = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("index.tsv")).stream().skip(1).toList()) {
      String[] column = line.split("\t", -1);
      String definitions =
          column[1].endsWith(".lc")
              ? "import " + Encodings.quote(folder.resolve(column[1]).toString())
              : ColdTerm.definitions(small ? 20 : 1000);
      String term = column[4].replaceAll("\\bN\\b", column[small ? 6 : 5]);
      workloads.add(
          new Workload(
              column[0],
              definitions + "\n" + term + "\n",
              column[2].equals("normal"),
              column[3],
              small ? column[7] : null));
    }
    return workloads;
  }

  /** Whether it looks under λs, so that a peer must be able to apply a variable. */
  boolean needsNeutrals() {
    return result.equals("size") || result.equals("equal");
  }

  /** The last statement's one or two terms. */
  List<Term> terms() {
    Limits limits = Limits.none();
    ParsedSource parsed = Parser.parse(SourceFile.typed(name, source), Syntax.LC, limits);
    Linker linker = new Linker(new LocalFiles(), true, limits);
    return linker.link(parsed, new Namespace(true)).orThrow().actions().getLast().terms();
  }
}
