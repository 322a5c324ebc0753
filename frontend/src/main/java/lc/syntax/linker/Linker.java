package lc.syntax.linker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Parser;
import lc.syntax.parser.Statement;
import lc.syntax.parser.Syntax;
import lc.term.Definition;
import lc.term.Encodings;
import lc.term.Numeral;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;

/** Links sources, and the files that they import. Each file is read once. */
public final class Linker {
  private final FileAccess files;
  private final boolean closed;
  private final Budget budget;
  private final Map<String, Map<String, Definition>> exportsByPath = new HashMap<>();

  /** The names of the files that are being imported, by path, outermost first. */
  private final Map<String, String> importing = new LinkedHashMap<>();

  /** Creates a linker; if {@code closed}, it throws at a free variable. */
  public Linker(FileAccess files, boolean closed, Budget budget) {
    this.files = files;
    this.closed = closed;
    this.budget = budget;
  }

  /** Links a source without changing {@code names}. */
  public LinkedSource link(ParsedSource source, Namespace names) {
    return link(source, names, false);
  }

  /** If it {@code keepsGoing}, an error becomes a statement, which fails in its turn. */
  public LinkedSource link(ParsedSource source, Namespace names, boolean keepsGoing) {
    SourceFile file = source.file();
    if (source.syntax() != Syntax.TEXTBOOK || file == null) {
      return linkAsParsed(source, names, keepsGoing);
    }
    Namespace known = names.copy();
    known.adopt(
        linkAsParsed(
            source.withStatements(
                source.statements().stream().filter(Statement.Import.class::isInstance).toList()),
            names,
            true));
    return linkAsParsed(
        Parser.knowing(name -> known.find(name) != null, file, keepsGoing, budget),
        names,
        keepsGoing);
  }

  /** The same, for a source whose parser has known which names are defined, if that matters. */
  public LinkedSource linkAsParsed(ParsedSource source, Namespace names, boolean keepsGoing) {
    Map<String, Definition> imported = new LinkedHashMap<>();
    List<Diagnostic> warnings = new ArrayList<>(source.warnings());
    List<Statement> statements = new ArrayList<>(source.statements());
    LcException error = source.error();
    Predicate<String> isUnread = source.unreadDefinitions()::contains;
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i) instanceof Statement.Import request) {
        try {
          take(
              request,
              exportsOf(request, source.syntax(), names, warnings),
              imported,
              names,
              warnings);
        } catch (LcException e) {
          if (keepsGoing && e.kind() != LcException.Kind.INTERRUPTED) {
            statements.set(
                i, new Statement.Unreadable(e.at(request.span()), false, request.span()));
            continue;
          }
          error = e.at(request.span());
          statements = statements.subList(0, i);
          // After an error, any unknown name might have been defined in the part that was not read.
          isUnread = name -> !Numeral.isNumeral(name);
        }
      }
    }
    Resolver resolver =
        new Resolver(names, imported, source.syntax(), isUnread, closed, warnings, budget);
    return resolver.resolve(source.file(), statements, error, keepsGoing);
  }

  /** Adds what one import gives to what the earlier ones gave. */
  private void take(
      Statement.Import request,
      Map<String, Definition> exports,
      Map<String, Definition> imported,
      Namespace names,
      List<Diagnostic> warnings) {
    String module = request.module();
    Map<String, List<String>> clashes = new LinkedHashMap<>();
    exports.forEach(
        (name, definition) -> {
          if (module != null && name.contains(".")) {
            return;
          }
          String key = module == null ? name : module + "." + name;
          if (module != null) {
            definition.markMemberOf(module);
          }
          Definition earlier = imported.getOrDefault(key, names.findImported(key));
          imported.put(key, definition);
          if (earlier != null && differ(earlier, definition)) {
            clashes
                .computeIfAbsent(
                    fileOf(earlier).name() + " and " + fileOf(definition).name(),
                    _ -> new ArrayList<>())
                .add("'" + key + "'");
          }
        });
    clashes.forEach(
        (files, clashing) ->
            warnings.add(
                new Diagnostic(
                    files
                        + " both define "
                        + clashing.getFirst()
                        + (clashing.size() > 1 ? " and " + (clashing.size() - 1) + " more" : "")
                        + ", and the later one counts",
                    request.span(),
                    "to have both, write import " + Encodings.quote(request.path()) + " as Name")));
  }

  /** A file that is imported again, perhaps after a change, does not clash with itself. */
  private boolean differ(Definition a, Definition b) {
    return !(fileOf(a).name().equals(fileOf(b).name())
            && Objects.equals(fileOf(a).path(), fileOf(b).path()))
        && !Terms.alphaEqual(a.term(), b.term(), budget)
        && !(requireNonNull(a.span()).text().equals(requireNonNull(b.span()).text())
            && Terms.references(a.term()).stream()
                .allMatch(used -> used == a || Terms.references(b.term()).contains(used)));
  }

  private static SourceFile fileOf(Definition imported) {
    return requireNonNull(imported.span()).file();
  }

  private Map<String, Definition> exportsOf(
      Statement.Import request, Syntax syntax, Namespace outer, List<Diagnostic> warnings) {
    if (request.path().startsWith(Library.SCHEME)) {
      // A library uses the prelude and the usual notation, whatever its importer does.
      Namespace names = new Namespace(true);
      names.adopt(
          link(Parser.parse(Library.imported(request.path()), Syntax.LC, budget), names).orThrow());
      return names.own();
    }
    SourceFile importer = request.span().file();
    SourceBytes bytes;
    try {
      bytes = files.read(request.path(), importer);
    } catch (IOException e) {
      throw LcException.program(
          "cannot import " + Encodings.quote(request.path()) + ": " + FileAccess.reason(e),
          importer.path() == null ? null : "the path is relative to " + importer.name());
    }
    String path = requireNonNullElse(bytes.path(), bytes.name());
    String importerPath = requireNonNullElse(importer.path(), "");
    importing.put(importerPath, importer.name());
    try {
      if (importing.containsKey(path)) {
        throw cycleTo(path);
      }
      Map<String, Definition> exports = exportsByPath.get(path);
      if (exports == null) {
        Namespace names = outer.pristine();
        LinkedSource linked = link(Parser.parse(bytes, syntax, budget), names).orThrow();
        warnings.addAll(linked.warnings());
        names.adopt(linked);
        exports = names.own();
        exportsByPath.put(path, exports);
      }
      return exports;
    } finally {
      importing.remove(importerPath);
    }
  }

  private LcException cycleTo(String path) {
    List<String> paths = List.copyOf(importing.keySet());
    List<String> cycle = List.copyOf(importing.values()).subList(paths.indexOf(path), paths.size());
    return LcException.program(
        "import cycle: " + String.join(" imports ", cycle) + " imports " + cycle.getFirst(),
        "move what they share into a file of its own");
  }
}
