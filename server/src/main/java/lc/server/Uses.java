package lc.server;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lc.analysis.Analysis;
import lc.linker.FileAccess;
import lc.linker.Library;
import lc.source.LcException;
import lc.source.SourceFile;
import lc.source.Span;
import lc.syntax.Survey.Mention;
import lc.term.Definition;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** All mentions of one variable or definition: in the open texts, and in the workspace's files. */
final class Uses {
  /** A declaration, as every reading of its source names it. */
  record Place(String key, int offset) {
    static @Nullable Place of(@Nullable Span span) {
      return span == null ? null : new Place(Buffers.keyOf(span.file()), span.start());
    }
  }

  private final Query query;
  private final Place declared;

  /** The texts that could mention it, by key. */
  private final Map<String, Analysis> readers = new LinkedHashMap<>();

  /** The query must be at a name that has a declaration. */
  Uses(Query query, List<Path> roots) {
    this.query = query;
    Span declaration = requireNonNull(query.declaration());
    declared = requireNonNull(Place.of(declaration));
    SourceFile own = query.analysis.file();
    readers.put(Buffers.keyOf(own), query.analysis);
    if (query.analysis.definitionOf(requireNonNull(query.mention)) != null
        && query.analysis.proofScope() == null) {
      query.buffers.all().forEach(buffer -> consider(buffer.file()));
      if (declaration.file().path() != null) {
        consider(declaration.file());
      }
      roots.forEach(root -> search(root, Integer.MAX_VALUE));
      if (own.path() != null) {
        search(Path.of(own.path()).resolveSibling(""), 1);
      }
    }
    query.limits.check();
  }

  private void consider(SourceFile file) {
    String key = Buffers.keyOf(file);
    boolean isEverywhere = Library.fileNames().contains(declared.key());
    if (isEverywhere || key.equals(declared.key()) || file.text().contains("import")) {
      readers.computeIfAbsent(key, _ -> new Analysis(file, query.buffers, query.limits));
    }
  }

  private void search(Path root, int depth) {
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean isHidden = String.valueOf(folder.getFileName()).startsWith(".");
            return isHidden && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            query.limits.check();
            try {
              if (file.toString().endsWith(".lc")) {
                consider(query.buffers.sourceAt(file.toUri().toString()));
              }
            } catch (IOException | LcException unreadable) {
              // What lc cannot read uses nothing.
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(), depth, visitor);
    } catch (IOException e) {
      throw LcException.usage("cannot search " + root + ": " + FileAccess.reason(e), null);
    }
  }

  Collection<Analysis> readers() {
    return readers.values();
  }

  List<Span> in(Analysis reader) {
    return reader.mentions().stream()
        .filter(mention -> declared.equals(Place.of(reader.declarationOf(mention))))
        .map(Mention::span)
        .toList();
  }

  /** Whether a text that has an error may mention it where that hides it. */
  boolean mayHideIn(Analysis reader) {
    String name = requireNonNull(query.mention).name();
    Definition visible = reader.visible().get(name);
    boolean isInReach =
        !in(reader).isEmpty() || (visible != null && declared.equals(Place.of(visible.span())));
    return !reader.isSound() && isInReach;
  }

  List<Location> locations(boolean withDeclaration) {
    return readers().stream()
        .flatMap(reader -> in(reader).stream())
        .filter(span -> withDeclaration || !declared.equals(Place.of(span)))
        .map(span -> query.buffers.locationOf(span, query.positions))
        .toList();
  }
}
