package lc.server;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lc.analysis.Analysis;
import lc.analysis.ProofReview;
import lc.syntax.linker.LocalFiles;
import lc.syntax.parser.Syntax;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * Publishes the problems of the open texts, on a thread of its own, once typing pauses or a file
 * that they import changes.
 */
final class Checker {
  private static final Duration PAUSE = Duration.ofMillis(150);

  private static final long LOOK_MILLIS = 500;

  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
  private @Nullable LanguageClient client;
  private @Nullable Future<?> pending;
  private Budget budget = Budget.none();

  /**
   * When each file that the latest check imported was last changed. Only the thread uses these two.
   */
  private final Map<File, Long> imported = new HashMap<>();

  private Buffers checked = new Buffers();

  void connect(LanguageClient editor) {
    client = editor;
    Future<?> _ =
        thread.scheduleWithFixedDelay(
            this::lookAtDisk, LOOK_MILLIS, LOOK_MILLIS, TimeUnit.MILLISECONDS);
  }

  private void lookAtDisk() {
    if (imported.entrySet().stream()
        .anyMatch(file -> file.getKey().lastModified() != file.getValue())) {
      publishAll(checked, Query.newBudget());
    }
  }

  private SourceBytes readImport(String path, @Nullable SourceFile importer) throws IOException {
    File file = LocalFiles.resolve(path, importer).toFile();
    imported.put(file, file.lastModified());
    return checked.read(path, importer);
  }

  /** Drops any check that is under way. Texts import each other, so a change may show in all. */
  void check(Buffers buffers) {
    budget.interrupt();
    if (pending != null) {
      pending.cancel(false);
    }
    Budget round = Query.newBudget();
    budget = round;
    pending =
        thread.schedule(() -> publishAll(buffers, round), PAUSE.toMillis(), TimeUnit.MILLISECONDS);
  }

  void clear(String uri) {
    thread.execute(
        () -> {
          checked = checked.without(uri);
          publish(new PublishDiagnosticsParams(uri, List.of()));
        });
  }

  private void publishAll(Buffers buffers, Budget round) {
    checked = buffers;
    imported.clear();
    for (Buffers.Buffer buffer : buffers.all()) {
      List<Diagnostic> found;
      try {
        found = diagnose(buffer.file(), round.forSideWork(SideWork.EDITOR_REQUEST));
      } catch (RuntimeException | VirtualMachineError e) {
        if (e instanceof LcException known && known.kind() == LcException.Kind.INTERRUPTED) {
          return;
        }
        Range start = new Range(new Position(), new Position());
        String message = "this text could not be checked: " + e;
        found = List.of(new Diagnostic(start, message, DiagnosticSeverity.Warning, "lc"));
      }
      publish(new PublishDiagnosticsParams(buffer.uri(), found, buffer.version()));
    }
  }

  /** An editor runs nothing, and reads every text in lc's own notation. */
  static @Nullable String wordsFor(Remedy remedy) {
    return remedy.syntax() == null ? null : "run it with lc --syntax " + remedy.syntax();
  }

  private void publish(PublishDiagnosticsParams params) {
    requireNonNull(client).publishDiagnostics(params);
  }

  private List<Diagnostic> diagnose(SourceFile file, Budget budget) {
    Analysis analysis = new Analysis(file, Syntax.LC, this::readImport, budget);
    Positions positions = new Positions();
    return Stream.of(analysis.problems(), new ProofReview(analysis, budget).problems())
        .flatMap(List::stream)
        .map(
            problem ->
                new Diagnostic(
                    positions.rangeOf(problem.place()),
                    problem.text(Checker::wordsFor),
                    problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                    "lc"))
        .toList();
  }
}
