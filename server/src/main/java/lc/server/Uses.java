package lc.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lc.analysis.Analysis;
import lc.syntax.linker.FileAccess;
import lc.syntax.linker.Library;
import lc.syntax.parser.NameIndex.Mention;
import lc.syntax.parser.Syntax;
import lc.term.Definition;
import lc.term.source.LcException;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/**
 * All mentions of one variable or definition: in the open texts, in the workspace's files, in all
 * that those import, and in the folders of the texts that declare or mention it.
 */
final class Uses {
  /** A declaration, as every reading of its source names it. */
  record Place(String key, int offset) {
    static @Nullable Place of(@Nullable Span span) {
      return span == null ? null : new Place(Buffers.keyOf(span.file()), span.start());
    }
  }

  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");

  private final Query query;
  private final Place declared;

  /** The texts that could mention it, by key. */
  private final Map<String, Analysis> readers = new LinkedHashMap<>();

  /** The files that a reader has imported, and that are still to be considered. */
  private final ArrayDeque<Path> imported = new ArrayDeque<>();

  private final Set<Path> searchedFolders = new HashSet<>();

  /** The query must be at a name that has a declaration. */
  Uses(Query query, List<Path> roots) {
    this.query = query;
    Span declaration = requireNonNull(query.declaration());
    declared = requireNonNull(Place.of(declaration));
    SourceFile own = query.analysis.file();

    if (query.analysis.definitionOf(requireNonNull(query.mention)) != null
        && query.analysis.proofScope() == null) {
      consider(own);
      query.buffers.all().stream()
          .filter(buffer -> Addresses.originalOf(buffer.uri()) == null)
          .forEach(buffer -> consider(buffer.file()));
      roots.forEach(root -> search(root, Integer.MAX_VALUE));
      followImports();
    }
    readers.put(Buffers.keyOf(own), query.analysis);
    query.budget.check();
  }

  /**
   * An import hands on all that the imported file imports, so any file on the way may be a user.
   */
  private void followImports() {
    for (int known = -1; known < readers.size(); ) {
      known = readers.size();
      while (!imported.isEmpty()) {
        consider(imported.pop());
      }
      for (Analysis reader : List.copyOf(readers.values())) {
        String path = reader.file().path();
        if (path != null
            && !in(reader).isEmpty()
            && searchedFolders.add(Path.of(path).resolveSibling(""))) {
          search(Path.of(path).resolveSibling(""), 1);
        }
      }
    }
  }

  private void consider(Path file) {
    try {
      consider(query.buffers.sourceAt(file.toUri().toString()));
    } catch (IOException | LcException unreadable) {
      // A file that lc cannot read is no user of the name. If a limit was reached, the next check
      // of the limits throws again.
    }
  }

  private void consider(SourceFile file) {
    String key = Buffers.keyOf(file);
    boolean isEverywhere = Library.fileNames().contains(declared.key());
    if (isEverywhere || key.equals(declared.key()) || file.text().contains("import")) {
      readers.computeIfAbsent(
          key, _ -> new Analysis(file, Syntax.LC, this::readImport, query.budget));
    }
  }

  private SourceBytes readImport(String path, @Nullable SourceFile importer) throws IOException {
    SourceBytes source = query.buffers.read(path, importer);
    if (source.path() != null) {
      imported.add(Path.of(source.path()));
    }
    return source;
  }

  /** A script may have no ending, and name lc in its first line. */
  private static boolean isSource(Path file, BasicFileAttributes attributes) {
    String name = String.valueOf(file.getFileName());
    if (name.contains(".") || !attributes.isRegularFile() || !Files.isExecutable(file)) {
      return name.toLowerCase(Locale.ROOT).endsWith(".lc");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(200), UTF_8).matches("(?s)#![^\\n]*\\blc\\b.*");
    } catch (IOException unreadable) {
      return false;
    }
  }

  private void search(Path root, int depth) {
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return VERSION_CONTROL.contains(String.valueOf(folder.getFileName()))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            query.budget.check();
            if (isSource(file, attributes)) {
              consider(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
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

  /**
   * Whether a text has an error, and so may mention the name in a place that could not be parsed.
   */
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
