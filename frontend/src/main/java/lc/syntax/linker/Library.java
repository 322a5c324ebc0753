package lc.syntax.linker;

import java.util.ArrayList;
import java.util.List;
import lc.term.Encodings;
import lc.term.source.LcException;
import lc.term.source.SourceFile;

/** The sources that come with lc: the prelude, and those that {@code import "lc:NAME"} takes. */
public final class Library {
  public static final String SCHEME = "lc:";
  private static final List<String> IMPORTABLE = List.of("binary", "scott");

  private static final List<String> FILE_NAMES = listFiles();

  private Library() {}

  /** The names of all its files. */
  public static List<String> fileNames() {
    return FILE_NAMES;
  }

  private static List<String> listFiles() {
    List<String> names = new ArrayList<>(List.of(Prelude.FILE_NAME));
    for (String name : IMPORTABLE) {
      names.add(name + ".lc");
    }
    return List.copyOf(names);
  }

  public static boolean has(SourceFile file) {
    return file.path() == null && fileNames().contains(file.name());
  }

  /** The source for a path that begins with {@link #SCHEME}. */
  static SourceFile imported(String path) {
    String name = path.substring(SCHEME.length());
    if (!IMPORTABLE.contains(name)) {
      throw LcException.program(
          "cannot import " + Encodings.quote(path) + ": there is no such library",
          "the libraries are " + SCHEME + String.join(" and " + SCHEME, IMPORTABLE));
    }
    return read(name + ".lc");
  }

  static SourceFile read(String fileName) {
    return SourceFile.ofResource(Library.class, fileName);
  }
}
