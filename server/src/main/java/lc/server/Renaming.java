package lc.server;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import lc.analysis.Analysis;
import lc.analysis.Problem;
import lc.linker.Library;
import lc.source.LcException;
import lc.source.LineMap;
import lc.source.SourceFile;
import lc.source.Span;
import lc.syntax.Survey.Mention;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/**
 * Renames a variable or definition. It makes the change in a copy of the texts and reads those
 * again, and refuses unless every name means what it did. So nothing can be captured.
 */
final class Renaming {
  private final Query query;
  private final Uses uses;
  private final String newName;

  /** What is to be replaced, in the order of the text, by the key of each source. */
  private final Map<String, List<Span>> replaced = new HashMap<>();

  /**
   * For each source, how much longer it has become by each offset at which a replaced name ends.
   */
  private final Map<String, NavigableMap<Integer, Integer>> growth = new HashMap<>();

  Renaming(Query query, List<Path> roots, String newName) {
    subjectOf(query);
    this.query = query;
    this.uses = new Uses(query, roots);
    this.newName = newName;
  }

  /** The name at the query's place. Throws unless it is the user's to rename. */
  static Span subjectOf(Query query) {
    Span declaration = query.declaration();
    if (query.mention == null || declaration == null) {
      throw refusal("only a bound variable or a definition can be renamed");
    } else if (Library.has(declaration.file())) {
      throw refusal("'" + query.mention.name() + "' comes with lc");
    }
    return query.mention.span();
  }

  private static LcException refusal(String reason) {
    return LcException.usage("cannot rename: " + reason, null);
  }

  WorkspaceEdit edit() {
    Map<String, List<TextEdit>> edits = new HashMap<>();
    Buffers renamed = query.buffers;
    for (Analysis reader : uses.readers()) {
      SourceFile file = reader.file();
      if (uses.mayHideIn(reader)) {
        throw refusal(file.name() + " has an error, which may hide a use; mend that first");
      }
      List<Span> spans = uses.in(reader);
      if (!spans.isEmpty()) {
        String uri = query.buffers.uriOf(file);
        replaced.put(Buffers.keyOf(file), spans);
        renamed = renamed.with(uri, 0, textAfter(file, spans));
        edits.put(
            uri,
            spans.stream()
                .map(span -> new TextEdit(query.positions.rangeOf(span), newName))
                .toList());
      }
    }
    for (Analysis before : uses.readers()) {
      SourceFile file = before.file();
      List<Span> spans = replaced.getOrDefault(Buffers.keyOf(file), List.of());
      SourceFile changed = new SourceFile(file.name(), file.path(), textAfter(file, spans));
      Analysis after = new Analysis(changed, renamed, query.limits);
      query.limits.check();
      compare(before, after, Set.copyOf(spans));
    }
    return new WorkspaceEdit(edits);
  }

  private String textAfter(SourceFile file, List<Span> spans) {
    NavigableMap<Integer, Integer> grown = new TreeMap<>(Map.of(0, 0));
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Span span : spans) {
      text.append(file.text(), copied, span.start()).append(newName);
      copied = span.end();
      grown.put(copied, text.length() - copied);
    }
    growth.put(Buffers.keyOf(file), grown);
    return text.append(file.text(), copied, file.text().length()).toString();
  }

  private Uses.@Nullable Place moved(@Nullable Span span) {
    Uses.Place place = Uses.Place.of(span);
    NavigableMap<Integer, Integer> grown = place == null ? null : growth.get(place.key());
    return place == null || grown == null
        ? place
        : new Uses.Place(place.key(), place.offset() + grown.floorEntry(place.offset()).getValue());
  }

  private void compare(Analysis before, Analysis after, Set<Span> renamed) {
    for (Mention old : before.mentions()) {
      Mention now = after.mentionAt(requireNonNull(moved(old.span())).offset());
      if (now == null || (renamed.contains(old.span()) && !now.span().text().equals(newName))) {
        throw refusal("'" + newName + "' cannot stand as a name at " + placeOf(old));
      } else if (!Objects.equals(
          moved(before.declarationOf(old)), Uses.Place.of(after.declarationOf(now)))) {
        throw refusal(
            "the '"
                + old.name()
                + "' at "
                + placeOf(old)
                + " would be captured, and mean something else");
      }
    }
    if (before.isSound() && !after.isSound()) {
      throw refusal(
          after.problems().stream()
              .filter(Problem::isError)
              .map(Problem::text)
              .findFirst()
              .orElse(""));
    }
  }

  private static String placeOf(Mention mention) {
    SourceFile file = mention.span().file();
    return file.name() + ":" + new LineMap(file).position(mention.span().start());
  }
}
