package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
 * @param result nat, bool, size (of the normal form), equal, or blc for the normal form as bits
 * @param isTranslated whether the native peers take it; they do not if it measures reading a source
 * @param expected the answer, where it is known beforehand
 * @param file where it is, if it is a program from outside
 */
record Workload(
    String name,
    String definitions,
    String term,
    String strategy,
    String result,
    boolean isTranslated,
    @Nullable String expected,
    @Nullable Path file) {
  /** The programs in a folder. A {@code .nf} file beside one holds its normal form. */
  static List<Workload> programsIn(Path folder) throws IOException {
    List<Workload> programs = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
      for (Path file :
          files.filter(it -> it.toString().matches("(?s).*\\.(blc8?|lc|lam)")).sorted().toList()) {
        String name = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
        Path answer = file.resolveSibling(name + ".nf");
        String expected = Files.exists(answer) ? Files.readString(answer).strip() : null;
        programs.add(new Workload(name, "", "", "normal", "blc", false, expected, file));
      }
    }
    return programs;
  }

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
              small ? column[7] : null,
              null));
    }
    return workloads;
  }

  String source() {
    return definitions + "\n" + term + "\n";
  }

  /** What asks lc for its result. */
  List<String> options() {
    return switch (result) {
      case "blc" -> List.of("-s", strategy, "--print", result);
      case "equal" -> List.of("-s", strategy, "-n");
      case "size" -> List.of("-s", strategy, "-n", "--as", result);
      default -> List.of("-s", strategy, "--as", result);
    };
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
