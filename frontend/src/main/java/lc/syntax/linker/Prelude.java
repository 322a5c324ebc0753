package lc.syntax.linker;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import lc.syntax.parser.Parser;
import lc.term.Definition;
import lc.term.limits.Budget;
import lc.term.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * The definitions that every program can use. Each is read when it is first needed, since reading
 * all of them would take a quarter of a short run. So each must start a line, and use only those
 * above it.
 */
public final class Prelude {
  static final String FILE_NAME = "prelude.lc";

  private static final Map<String, Definition> READ = new HashMap<>();

  private Prelude() {}

  static synchronized @Nullable Definition find(String name) {
    Integer start = Text.STARTS.get(name);
    if (start != null && !READ.containsKey(name)) {
      Budget budget = Budget.none();
      LinkedSource linked =
          new Linker(FileAccess.NONE, true, budget)
              .link(Parser.parseStatementAt(Text.FILE, start, budget), new Namespace(true));
      Definition definition = linked.orThrow().definitions().getFirst();
      definition.markPermanent();
      READ.put(name, definition);
    }
    return READ.get(name);
  }

  /** A definition that the prelude is known to have. */
  public static Definition get(String name) {
    return requireNonNull(find(name));
  }

  static Map<String, Definition> all() {
    Map<String, Definition> all = new LinkedHashMap<>();
    for (String name : Text.STARTS.keySet()) {
      all.put(name, get(name));
    }
    return all;
  }

  /** The source, and where each definition starts in it. */
  private static final class Text {
    static final SourceFile FILE = Library.read(FILE_NAME);
    static final Map<String, Integer> STARTS = new LinkedHashMap<>();

    static {
      int start = 0;
      for (String line : FILE.text().split("\n", -1)) {
        if (!line.isEmpty() && Character.isLetter(line.charAt(0))) {
          STARTS.put(line.substring(0, line.indexOf(' ')), start);
        }
        start += line.length() + 1;
      }
    }
  }
}
