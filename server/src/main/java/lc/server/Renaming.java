package lc.server;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import lc.analysis.Analysis;
import lc.analysis.Problem;
import lc.analysis.ProofReview;
import lc.syntax.linker.Library;
import lc.syntax.parser.NameIndex.Mention;
import lc.syntax.parser.Syntax;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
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
    } else if (Addresses.originalOf(query.analysis.file().name()) != null) {
      throw refusal("this is an old version of the file");
    } else if (Library.has(declaration.file())) {
      throw refusal("'" + query.mention.name() + "' comes with lc");
    }
    return query.mention.span();
  }

  private static LcException refusal(String reason) {
    return LcException.usage("cannot rename: " + reason, null);
  }

  /** With versions, an editor refuses the edit if a text has changed in the meantime. */
  WorkspaceEdit edit(boolean withVersions) {
    Map<String, List<TextEdit>> edits = new HashMap<>();
    List<Either<TextDocumentEdit, ResourceOperation>> versioned = new ArrayList<>();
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
        List<TextEdit> changes =
            spans.stream()
                .map(span -> new TextEdit(query.positions.rangeOf(span), newName))
                .toList();
        edits.put(uri, changes);
        versioned.add(
            Either.forLeft(
                new TextDocumentEdit(
                    new VersionedTextDocumentIdentifier(uri, query.buffers.versionOf(file)),
                    changes.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList())));
      }
    }
    for (Analysis before : uses.readers()) {
      SourceFile file = before.file();
      List<Span> spans = replaced.getOrDefault(Buffers.keyOf(file), List.of());
      SourceFile changed = new SourceFile(file.name(), file.path(), textAfter(file, spans));
      Analysis after = new Analysis(changed, Syntax.LC, renamed, query.budget);
      query.budget.check();
      compare(before, after, Set.copyOf(spans));
      compareProofs(before, after);
    }
    return withVersions ? new WorkspaceEdit(versioned) : new WorkspaceEdit(edits);
  }

  /** In a proof names count: a step must not change them, and they decide what it would capture. */
  private void compareProofs(Analysis before, Analysis after) {
    Span broken =
        new ProofReview(before, query.budget).firstBrokenIn(new ProofReview(after, query.budget));
    query.budget.check();
    if (broken != null) {
      throw refusal(
          "the proof would be wrong at " + broken.place() + ", where the names of variables count");
    }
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
        throw refusal("'" + newName + "' cannot stand as a name at " + old.span().place());
      } else if (!Objects.equals(
          moved(before.declarationOf(old)), Uses.Place.of(after.declarationOf(now)))) {
        throw refusal(
            "the '"
                + old.name()
                + "' at "
                + old.span().place()
                + " would be captured, and mean something else");
      }
    }
    if (before.isSound() && !after.isSound()) {
      throw refusal(
          after.problems().stream()
              .filter(Problem::isError)
              .map(problem -> problem.text(Checker::wordsFor))
              .findFirst()
              .orElse(""));
    }
  }
}
