package lc.syntax.parser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The lines that begin with {@code #}. Here they are comments, but other tools start a definition
 * or an import so.
 */
public final class HashLines {
  /** How much of each line is looked at. */
  private static final int REACH = 200;

  private HashLines() {}

  static List<Span> in(SourceFile file) {
    String text = file.text();
    List<Span> lines = new ArrayList<>();
    for (int at = text.indexOf('#'); at >= 0; at = text.indexOf('#', at + 1)) {
      if (at == 0 || SourceFile.isLineEnd(text.charAt(at - 1))) {
        lines.add(new Span(file, at, at + file.lineFrom(at, at + REACH).length()));
      }
    }
    return lines;
  }

  /** The names that these lines would define in another tool. */
  public static Set<String> namesDefinedIn(SourceFile file) {
    Set<String> names = new HashSet<>();
    for (Span line : in(file)) {
      Matcher definition = Patterns.DEFINITION.matcher(line.text());
      if (definition.lookingAt()) {
        names.add(definition.group(1));
      }
    }
    return names;
  }

  /** The file that a line would import in another tool, or null. */
  static @Nullable String fileImportedBy(Span line) {
    Matcher directive = Patterns.IMPORT.matcher(line.text());
    return directive.lookingAt() ? directive.group(1) : null;
  }

  /**
   * A class of their own, so that a source with no such lines does not wait for them to compile.
   */
  private static final class Patterns {
    static final Pattern DEFINITION =
        Pattern.compile(
            "#(?:(?:define|def|let)\\s+)?(" + OtherNotations.NAME + ")\\s*+(?::?=|\\(?[λ\\\\])");
    static final Pattern IMPORT =
        Pattern.compile("#(?i:include|import|load)[ \\t]+[\"<]?([^\\s\">]+)");
  }
}
