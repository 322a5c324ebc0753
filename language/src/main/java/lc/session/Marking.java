package lc.session;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lc.output.reading.Glossary;
import lc.output.report.Grade;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.linker.FileAccess;
import lc.syntax.linker.LinkedSource;
import lc.syntax.linker.Linker;
import lc.syntax.linker.Namespace;
import lc.syntax.parser.NameIndex;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Statement;
import lc.term.Definition;
import lc.term.Encodings;
import lc.term.Opaque;
import lc.term.Reference;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Checks the assertions of a file of tests on one submission after another. A submission is the
 * module {@code subject}, so nothing that it defines can change what the tests mean.
 */
public final class Marking {
  private static final String PREFIX = "subject.";

  private final ParsedSource tests;
  private final Set<String> forbidden;
  private final FileAccess files;
  private final Settings settings;
  private final Budget budget;
  private final Evaluator engine;
  private final Linker linker;
  private final List<Diagnostic> warnings;

  /** The names that the tests want of a submission, with the module's. */
  private final Set<String> wanted = new LinkedHashSet<>();

  /** What the tests import, by the path that they write. A submission may import the same. */
  private final Map<String, SourceBytes> allowed = new HashMap<>();

  /** Throws if the tests have an error, or anything to run but assertions. */
  public Marking(
      ParsedSource tests,
      Set<String> forbidden,
      FileAccess files,
      Settings settings,
      Budget budget,
      Evaluator engine) {
    this.tests = tests;
    this.forbidden = forbidden;
    this.files = files;
    this.settings = settings.with(Flag.KEEP_GOING, true);
    this.budget = budget;
    this.engine = engine;
    this.linker =
        new Linker(
            (path, importer) -> {
              SourceBytes source = files.read(path, importer);
              allowed.putIfAbsent(path, source);
              return source;
            },
            settings.has(Flag.CLOSED),
            budget.untimed());
    for (Statement statement : tests.statements()) {
      for (Term term : statement.writtenTerms()) {
        Terms.freeNames(term).stream().filter(name -> name.startsWith(PREFIX)).forEach(wanted::add);
      }
    }
    LinkedSource alone = linkTests(Map.of());
    this.warnings = alone.warnings();
    List<Statement> actions = alone.actions();
    for (Statement action : actions) {
      if (!action.isAssertion()) {
        throw LcException.program("a file of tests runs only assertions", "write assert a == b")
            .at(action.span());
      }
    }
    if (actions.isEmpty()) {
      throw LcException.program("the tests have no assertion", "write assert subject.name … == …");
    }
  }

  /** What lc warns of in the tests themselves. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  private LinkedSource linkTests(Map<String, Definition> exports) {
    return linker.link(tests, namesOf(exports)).orThrow();
  }

  private Namespace namesOf(Map<String, Definition> exports) {
    Namespace names = new Namespace(settings.has(Flag.PRELUDE));
    for (String name : wanted) {
      Definition given = exports.get(name.substring(PREFIX.length()));
      Definition member =
          Definition.of(
              name,
              given == null ? new Opaque(name, Grade.Verdict.MISSING) : new Reference(given, null));
      if (given != null) {
        member.markAliasOf(given);
      }
      names.define(member);
    }
    return names;
  }

  /** A grade for each assertion. The submission must have been parsed past its errors. */
  public List<Grade> mark(String file, ParsedSource submission) {
    List<String> refused = new ArrayList<>();
    Namespace names = new Namespace(settings.has(Flag.PRELUDE));
    LinkedSource subject =
        new Linker(
                (path, importer) -> readAllowed(path, importer, refused), false, budget.untimed())
            .link(submission, names, true);
    names.adopt(subject);
    LinkedSource linked = linkTests(names.own());
    // In a reason, the teacher's names are the ones to trust.
    Namespace shown = names.pristine();
    shown.adopt(linked);
    Glossary glossary = new Glossary(shown.visible());
    List<Grade> grades = new ArrayList<>();
    for (Statement assertion : linked.actions()) {
      Grade grade =
          !refused.isEmpty()
              ? new Grade(
                  file,
                  assertion.span(),
                  Grade.Verdict.FORBIDDEN,
                  "it imports " + Encodings.quote(refused.getFirst()) + ", which the tests do not")
              : examine(file, assertion, subject);
      grades.add(grade != null ? grade : run(file, assertion, glossary));
    }
    return grades;
  }

  private SourceBytes readAllowed(String path, @Nullable SourceFile importer, List<String> refused)
      throws IOException {
    SourceBytes same = allowed.get(path);
    for (SourceBytes source : allowed.values()) {
      same = same == null && files.leadsTo(path, importer, source) ? source : same;
    }
    if (same == null) {
      refused.add(path);
      throw new IOException("it is not allowed");
    }
    return same;
  }

  /** The grade that the text alone settles, or null. */
  private @Nullable Grade examine(String file, Statement assertion, LinkedSource subject) {
    Set<Definition> own = new HashSet<>(subject.definitions());
    for (Definition needed : Terms.dependencies(Terms.apply(Encodings.TRUE, assertion.terms()))) {
      if (needed.term() instanceof Opaque opaque && opaque.value() == Grade.Verdict.MISSING) {
        String name = needed.name().substring(PREFIX.length());
        return subject.error() != null
            ? new Grade(file, assertion.span(), Grade.Verdict.UNREADABLE, placed(subject.error()))
            : new Grade(
                file, assertion.span(), Grade.Verdict.MISSING, "it does not define '" + name + "'");
      } else if (NameIndex.isUnread(needed)) {
        return new Grade(
            file,
            assertion.span(),
            Grade.Verdict.UNREADABLE,
            "'" + needed.name() + "' cannot be read: " + errorIn(needed, subject));
      }
      for (Definition used :
          own.contains(needed) ? Terms.references(needed.term()) : Set.<Definition>of()) {
        if (used.isPermanent() && forbidden.contains(used.name())) {
          return new Grade(
              file,
              assertion.span(),
              Grade.Verdict.FORBIDDEN,
              "'" + needed.name() + "' uses the prelude's '" + used.name() + "'");
        }
      }
    }
    return null;
  }

  private static String errorIn(Definition unread, LinkedSource subject) {
    for (Statement action : subject.actions()) {
      if (action instanceof Statement.Unreadable broken
          && broken.span().start() >= requireNonNull(unread.span()).start()) {
        return placed(broken.error());
      }
    }
    return "it has a syntax error";
  }

  private static String placed(LcException error) {
    Span span = error.diagnostic().span();
    return (span == null ? "" : "at " + span.position() + ", ") + error.getMessage();
  }

  private Grade run(String file, Statement assertion, Glossary glossary) {
    budget.restartClock();
    boolean hasOwnLimit = budget.hasTimeout() || settings.maxSteps() < Settings.UNLIMITED;
    Budget within = hasOwnLimit ? budget : budget.forSideWork(SideWork.ASSERTION);
    within.allow(hasOwnLimit ? settings.maxSteps() : within.maxSteps(), settings.maxSize());
    Reduction reduction = Reduction.silent(settings, within, engine, glossary);
    try {
      return engine
          .runner()
          .withBudget(
              within,
              () -> {
                reduction.run(assertion, _ -> {});
                return new Grade(file, assertion.span(), Grade.Verdict.PASS, "");
              });
    } catch (LcException e) {
      if (e.kind() == LcException.Kind.INTERRUPTED) {
        throw e;
      }
      List<String> notes = e.diagnostic().notes().stream().map(String::strip).toList();
      return e.kind().isLimit() || notes.isEmpty()
          ? new Grade(
              file,
              assertion.span(),
              e.kind().isLimit() ? Grade.Verdict.LIMIT : Grade.Verdict.FAIL,
              e.diagnostic().message())
          : new Grade(file, assertion.span(), Grade.Verdict.FAIL, String.join("; ", notes));
    }
  }
}
