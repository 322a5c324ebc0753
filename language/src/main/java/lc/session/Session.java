package lc.session;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lc.output.reading.Glossary;
import lc.output.report.Answer;
import lc.output.report.Console;
import lc.output.report.Profile;
import lc.output.report.ProofReport;
import lc.output.report.Report;
import lc.output.report.Tally;
import lc.output.report.TimeProfile;
import lc.output.report.Timed;
import lc.readback.Decoder;
import lc.reasoning.proof.ProofChecker;
import lc.reasoning.proof.ProofScope;
import lc.reasoning.proof.Verdict;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.lowering.CallLog;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Runner;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.settings.StreamUnit;
import lc.syntax.linker.LinkedSource;
import lc.syntax.linker.Linker;
import lc.syntax.linker.LocalFiles;
import lc.syntax.linker.Namespace;
import lc.syntax.parser.BlcLines;
import lc.syntax.parser.NameIndex;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.ProofFile;
import lc.syntax.parser.ProofParser;
import lc.syntax.parser.Statement;
import lc.term.Definition;
import lc.term.Encodings;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import lc.term.source.Spelling;
import org.jspecify.annotations.Nullable;

/** A run of programs that share definitions. */
public final class Session {

  private final Budget budget;
  private final Supplier<Evaluator> engine;
  private final Console console;

  private final Tally tally = new Tally();
  private final Consumer<Supplier<Answer>> show = this::show;
  private boolean hasUnreadDefinitions;
  private Settings settings;
  private Reduction reduction;
  private Report report;
  private Namespace names;
  private @Nullable Glossary glossary;
  private @Nullable Answer lastAnswer;

  /** Creates a session; it asks for the engine only when a statement needs it. */
  public Session(Settings settings, Budget budget, Supplier<Evaluator> engine, Console console) {
    this.budget = budget;
    this.engine = engine;
    this.console = console;
    this.names = new Namespace(settings.has(Flag.PRELUDE));
    use(settings);
  }

  public Settings settings() {
    return settings;
  }

  /** Has the statements from now on run under other settings. */
  public void use(Settings settings) {
    this.settings = settings;
    this.reduction =
        new Reduction(
            settings,
            budget,
            engine,
            term -> engine.get().compileWritten(term, settings.isLazy()),
            this::glossary,
            console);
    this.report = new Report(settings, budget, console);
  }

  public Namespace names() {
    return names;
  }

  public void replaceNames(Namespace other) {
    names = other;
    glossary = null;
  }

  /** Links a source and takes in its definitions. Nothing runs yet. */
  public LinkedSource link(ParsedSource source) {
    boolean keepsGoing = settings.has(Flag.KEEP_GOING);
    LinkedSource linked =
        new Linker(
                new LocalFiles(), settings.has(Flag.CLOSED), keepsGoing ? budget.untimed() : budget)
            .link(source, names, keepsGoing);
    List<Definition> replaced = names.adopt(linked);
    glossary = null;
    if (settings.has(Flag.INTERACTIVE)) {
      engine.get().letGoOf(replaced);
    }
    for (Definition definition : linked.definitions()) {
      hasUnreadDefinitions |= NameIndex.isUnread(definition);
    }
    return linked;
  }

  /** Runs a source's statements, and then throws its error if it has one. */
  public void run(LinkedSource source) {
    warn(source.warnings());
    for (Statement action : source.actions()) {
      run(action);
    }
    // Under --keep-going, text that cannot be read gets a "?" in place of its result.
    LcException error = source.error();
    if (error != null) {
      fail(error, true);
    }
    console.flush();
  }

  /** Runs binary terms as they come. They have no names, so there is nothing to link. */
  public void run(BlcLines terms) {
    while (true) {
      Statement next;
      try {
        next = terms.next(settings.has(Flag.KEEP_GOING));
      } catch (LcException e) {
        fail(e, true);
        continue;
      }
      if (next == null) {
        return;
      }
      run(next);
    }
  }

  private void run(Statement action) {
    if (action instanceof Statement.Unreadable unreadable) {
      fail(unreadable.error(), unreadable.hasResult());
      return;
    }
    try {
      restartClock();
      settings.allowIn(budget);
      requireReadDefinitions(action);
      reduction.run(action, show);
      tally.countSuccess();
    } catch (LcException e) {
      fail(e, !action.isAssertion());
    }
  }

  private void restartClock() {
    if (settings.has(Flag.KEEP_GOING)) {
      budget.restartClock();
    }
  }

  private void requireReadDefinitions(Statement action) {
    for (Term term : hasUnreadDefinitions ? action.terms() : List.<Term>of()) {
      for (Definition used : Terms.dependencies(term)) {
        if (NameIndex.isUnread(used)) {
          throw new LcException(
              LcException.Kind.SYNTAX,
              "this needs '" + used.name() + "', whose definition has a syntax error",
              action.span(),
              null);
        }
      }
    }
  }

  /**
   * Throws the error of a statement or, if the run keeps going, reports it in place of the result.
   */
  public void fail(LcException error, boolean hasResult) {
    if (!settings.has(Flag.KEEP_GOING)
        || error.kind() == LcException.Kind.INTERRUPTED
        || error.kind() == LcException.Kind.USAGE) {
      report.lastFailure(error);
      throw error;
    }
    tally.countFailure(error.kind());
    if (hasResult) {
      report.failure(error);
    }
    console.error(error);
  }

  /** Has the calls of a definition recorded from now on. Gives what writes them out. */
  public Supplier<String> recordCalls(String name, List<LinkedSource> program) {
    Definition definition = names.find(name);
    if (definition == null) {
      throw LcException.usage(
          "'" + name + "' is not defined", Spelling.suggest(name, names.visible().keySet()));
    }
    CallLog log = new CallLog(definition);
    engine.get().observers().calls = log;
    List<Term> terms =
        program.stream()
            .flatMap(source -> source.actions().stream())
            .flatMap(action -> action.terms().stream())
            .toList();
    return () ->
        new Observation(
                Terms.apply(Encodings.TRUE, terms), engine.get(), glossary(), settings, budget)
            .linesOf(name, log);
  }

  /** Has the time from now on charged to definitions. */
  public TimeProfile profileTime() {
    TimeProfile time = new TimeProfile();
    engine.get().observers().time = time;
    Runner runner = engine.get().runner();
    runner.onTick(
        () -> {
          if (!runner.isRunning()) {
            time.leave();
          }
          time.sample();
        });
    return time;
  }

  /** The settings must ask for one. */
  public Profile profile() {
    return requireNonNull(reduction.profile);
  }

  public Tally tally() {
    return tally;
  }

  /** Runs the one term in the sources as a binary lambda calculus machine would. */
  public void stream(
      List<LinkedSource> sources, StreamUnit unit, InputStream in, OutputStream out) {
    List<Statement.Evaluate> programs = new ArrayList<>();
    for (LinkedSource source : sources) {
      warn(source.warnings());
      for (Statement action : source.orThrow().actions()) {
        if (action.isAssertion()) {
          reduction.run(action, show);
        } else if (action instanceof Statement.Evaluate program && programs.isEmpty()) {
          programs.add(program);
        } else {
          throw LcException.program("--io runs one term, and this is another statement", null)
              .at(action.span());
        }
      }
    }
    if (programs.isEmpty()) {
      throw LcException.program("--io has no term to run", "end the program with its main term");
    }
    Statement.Evaluate program = programs.getFirst();
    try {
      engine.get().stream(program.term(), unit, in, out);
    } catch (Decoder.WrongShape wrong) {
      throw reduction.readings.errorForOutput(wrong, program.term(), unit).at(program.span());
    } catch (LcException e) {
      throw e.at(program.span());
    }
  }

  /** Checks every proof in files of Elsa's, and then throws if any is not known to be right. */
  public void check(List<SourceFile> files) {
    ProofReport report = new ProofReport(settings.has(Flag.JSON), console);
    for (SourceFile file : files) {
      try {
        settings.allowIn(budget);
        ProofFile proofs =
            ProofParser.parse(
                file, settings.has(Flag.KEEP_GOING) ? budget.untimed() : budget, null);
        warn(proofs.warnings());
        ProofScope scope =
            new ProofScope(
                proofs,
                error -> {
                  throw error;
                });
        ProofChecker checker =
            new ProofChecker(scope, this::haveSameNormalForm, SideWork.PROOF_STEP, budget);
        List<Verdict> verdicts =
            proofs.proofs().stream().map(proof -> check(proof, checker)).toList();

        report.verdicts(file, verdicts);
      } catch (LcException e) {
        report.unreadable(file, e);
      }
    }
    report.finish();
  }

  private Verdict check(ProofFile.Proof proof, ProofChecker checker) {
    restartClock();
    try {
      return checker.check(proof);
    } catch (LcException e) {
      if (!settings.has(Flag.KEEP_GOING) || !e.kind().isLimit()) {
        throw e;
      }
      return new Verdict(proof, Verdict.Kind.UNDECIDED, e.at(proof.nameSpan()).diagnostic());
    }
  }

  private boolean haveSameNormalForm(Term left, Term right, Budget within) {
    Evaluator evaluator = engine.get();
    Loader loader =
        settings.maxSteps() < Budget.UNLIMITED
            ? evaluator.countingLoader(true, null)
            : evaluator.loader(true);
    CompiledTerm first = loader.compile(left);
    CompiledTerm second = loader.compile(right);
    return evaluator
        .runner()
        .withBudget(
            within, () -> evaluator.haveSameNormalForm(first, second, false, Budget.UNLIMITED));
  }

  /** Writes all of the latest result; false if there has been none. */
  public boolean showLastResult() {
    if (lastAnswer != null) {
      report.write(lastAnswer.inFull(), console);
      console.write("\n");
      console.flush();
    }
    return lastAnswer != null;
  }

  private void warn(List<Diagnostic> warnings) {
    warnings.forEach(console::warn);
  }

  private void show(Supplier<Answer> work) {
    Timed timed =
        Timed.run(
            () -> {
              settings.allowIn(budget);
              return work.get();
            },
            settings.benchRuns());
    lastAnswer = settings.has(Flag.INTERACTIVE) ? timed.answer() : null;
    report.result(timed);
  }

  private Glossary glossary() {
    if (glossary == null) {
      glossary = new Glossary(names.visible());
    }
    return glossary;
  }
}
