package lc.launcher.repl;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import lc.reasoning.types.Inference;
import lc.session.Session;
import lc.settings.Flag;
import lc.syntax.linker.FileAccess;
import lc.syntax.linker.Library;
import lc.syntax.linker.LinkedSource;
import lc.syntax.linker.LocalFiles;
import lc.syntax.linker.Namespace;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Parser;
import lc.syntax.parser.Statement;
import lc.syntax.parser.Syntax;
import lc.term.Definition;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** The definitions of a REPL, and the files and entries that they came from. */
final class Workspace {
  private static final String SAVED_HEADER = "-- Definitions saved from the lc REPL.\n";

  private static final String LAST_RESULT = "it";

  /**
   * A file to read again, or else an entry; and the notation and the last result that it was made
   * with.
   */
  private record Step(
      @Nullable String file, ParsedSource source, Syntax syntax, @Nullable Definition lastResult) {}

  private final Session session;

  private final Budget budget;
  private final List<Step> steps = new ArrayList<>();

  Workspace(Session session, Budget budget) {
    this.session = session;

    this.budget = budget;
  }

  Session session() {
    return session;
  }

  void enter(String entry) {
    ParsedSource source = parse(entry);
    LinkedSource linked = session.link(source);
    if (!linked.definitions().isEmpty() || !linked.imported().isEmpty()) {
      steps.add(stepFor(null, source));
    }
    run(linked);
  }

  private Step stepFor(@Nullable String file, ParsedSource source) {
    return new Step(file, source, session.settings().syntax(), session.names().lastResult());
  }

  /**
   * Runs a source, and makes its last term the value of {@code it}. Terms have no effects, so the
   * term can stand for its result, in whatever form that was shown.
   */
  private void run(LinkedSource source) {
    session.run(source);
    for (Statement action : source.actions()) {
      if (action instanceof Statement.Evaluate evaluated) {
        session.names().setLastResult(Definition.of(LAST_RESULT, evaluated.term()));
      }
    }
  }

  /** The one term that {@code text} holds. */
  Term term(String text) {
    List<Statement> actions = session.link(parse(text)).orThrow().actions();
    if (actions.size() != 1 || !(actions.getFirst() instanceof Statement.Evaluate only)) {
      throw LcException.usage("expected one term", null);
    }
    return only.term();
  }

  String typeOf(String text) {
    return Inference.typeOf(term(text), session.settings().has(Flag.ASCII), budget);
  }

  void load(String file) {
    ParsedSource source = read(file, session.settings().syntax());
    steps.removeIf(step -> file.equals(step.file()));
    steps.add(stepFor(file, source));
    run(session.link(source));
  }

  /**
   * Reads the files again, and makes the typed definitions anew on top of them. If a file has an
   * error, the old definitions stay.
   */
  void reload() {
    if (steps.isEmpty()) {
      throw LcException.usage("nothing has been loaded", "use :load FILE");
    }
    Namespace old = session.names();
    List<LinkedSource> files = new ArrayList<>();
    session.replaceNames(old.pristine());
    try {
      for (Step step : steps) {
        session.names().setLastResult(step.lastResult());
        if (step.file() != null) {
          files.add(session.link(read(step.file(), step.syntax())).orThrow());
        } else {
          LinkedSource typed = session.link(step.source());
          if (step.source().error() == null) {
            typed.orThrow();
          }
        }
      }
    } catch (LcException e) {
      session.replaceNames(old);
      throw e;
    }
    session.names().setLastResult(old.lastResult());
    files.forEach(this::run);
  }

  Snapshot snapshot() {
    Syntax other =
        steps.stream()
            .map(Step::syntax)
            .filter(syntax -> syntax != Syntax.LC)
            .findAny()
            .orElse(Syntax.LC);
    Map<String, String> modules = new LinkedHashMap<>();
    for (Step step : steps) {
      for (Statement statement : step.source().statements()) {
        if (statement instanceof Statement.Import(String path, String module, Span span)
            && module != null
            && session.names().own().keySet().stream()
                .anyMatch(name -> name.startsWith(module + "."))) {
          Path importer = Path.of(requireNonNullElse(span.file().path(), "typed")).toAbsolutePath();
          modules.put(
              module,
              path.startsWith(Library.SCHEME)
                  ? path
                  : importer.resolveSibling(path).normalize().toString());
        }
      }
    }
    return new Snapshot(session.names(), other, modules, budget);
  }

  /** Writes the definitions, and gives their number. The file is replaced whole or not at all. */
  int save(String file, boolean overwrite) {
    List<String> statements = snapshot().statements();
    try {
      Path path = Path.of(file).toAbsolutePath();
      if (Files.exists(path)) {
        path = path.toRealPath();
        if (!overwrite || !Files.isRegularFile(path)) {
          throw LcException.usage(file + " exists already", ":save! " + file + " replaces a file");
        }
      }
      Path draft = path.resolveSibling(path.getFileName() + "." + UUID.randomUUID());
      try {
        Files.writeString(draft, SAVED_HEADER + "\n" + String.join("\n", statements) + "\n");
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw LcException.usage("cannot write " + file + ": " + FileAccess.reason(e), null);
    } catch (InvalidPathException e) {
      throw LcException.usage("cannot write " + file + ": not a valid path", null);
    }
    return statements.size();
  }

  private ParsedSource parse(String entry) {
    return Parser.parse(SourceFile.typed("<repl>", entry), session.settings().syntax(), budget);
  }

  private ParsedSource read(String file, Syntax syntax) {
    try {
      return Parser.parse(new LocalFiles().read(file, null), syntax, budget);
    } catch (IOException e) {
      throw LcException.usage("cannot read " + file + ": " + FileAccess.reason(e), null);
    }
  }
}
