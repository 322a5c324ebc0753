package lc.server;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import lc.syntax.linker.FileAccess;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/**
 * Takes the editor's messages about texts. Requests are answered in turn on a thread of their own,
 * from the texts as they were, so that this one can go on reading and hear of a cancellation.
 */
final class Documents implements TextDocumentService {
  private final Checker checker;
  private final ExecutorService answering = Executors.newSingleThreadExecutor();
  private final List<Path> roots = new CopyOnWriteArrayList<>();
  private volatile ClientFeatures features = ClientFeatures.NONE;
  private Buffers buffers = new Buffers();

  Documents(Checker checker) {
    this.checker = checker;
  }

  void addRoot(String uri) {
    Path root = Addresses.fileAt(uri);
    if (root != null) {
      roots.add(root);
    }
  }

  void removeRoot(String uri) {
    roots.remove(Addresses.fileAt(uri));
  }

  void setFeatures(ClientFeatures ofEditor) {
    features = ofEditor;
  }

  /** Waits until every request so far has its answer. No more can be made. */
  void finishAnswers() {
    answering.close();
  }

  void checkAgain() {
    checker.check(buffers);
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    buffers = buffers.with(item.getUri(), item.getVersion(), item.getText());
    checkAgain();
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    for (TextDocumentContentChangeEvent whole : params.getContentChanges()) {
      buffers = buffers.with(id.getUri(), id.getVersion(), whole.getText());
    }
    checkAgain();
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    buffers = buffers.without(params.getTextDocument().getUri());
    checkAgain();
    checker.clear(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    checkAgain();
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return this.<@Nullable Hover>answer(
        params, query -> query.hover(features.showsMarkdownInHovers()));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(params, query -> Either.forLeft(query.definition()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDeclaration = params.getContext().isIncludeDeclaration();
    return answer(
        params,
        query ->
            query.declaration() == null
                ? List.of()
                : new Uses(query, roots).locations(withDeclaration));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return answer(
        params, query -> Either3.forFirst(query.positions.rangeOf(Renaming.subjectOf(query))));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params,
        query ->
            new Renaming(query, roots, params.getNewName()).edit(features.takesVersionedEdits()));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(params, query -> Either.forLeft(query.completions()));
  }

  @Override
  public CompletableFuture<CompletionItem> resolveCompletionItem(CompletionItem item) {
    return item.getData() instanceof JsonPrimitive uri
        ? answer(
            startOf(uri.getAsString()),
            query -> query.explained(item, features.showsMarkdownInCompletions()))
        : CompletableFuture.completedFuture(item);
  }

  @Override
  @SuppressWarnings("deprecation") // Some editors know only the older kind of symbol.
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    String uri = params.getTextDocument().getUri();
    Function<DocumentSymbol, Either<SymbolInformation, DocumentSymbol>> asWanted =
        symbol ->
            features.takesSymbolTrees()
                ? Either.forRight(symbol)
                : Either.forLeft(
                    new SymbolInformation(
                        symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange())));
    return answer(startOf(uri), query -> query.outline().stream().map(asWanted).toList());
  }

  private static TextDocumentPositionParams startOf(String uri) {
    return new TextDocumentPositionParams(new TextDocumentIdentifier(uri), new Position());
  }

  private <T extends @Nullable Object> CompletableFuture<T> answer(
      TextDocumentPositionParams place, Function<Query, T> work) {
    Buffers texts = buffers;
    Budget cancellable = Query.newBudget();
    CompletableFuture<T> answer =
        CompletableFuture.supplyAsync(() -> answerNow(place, work, texts, cancellable), answering);
    CompletableFuture<?> _ = answer.whenComplete((_, _) -> cancellable.interrupt());
    return answer;
  }

  private static <T extends @Nullable Object> T answerNow(
      TextDocumentPositionParams place,
      Function<Query, T> work,
      Buffers texts,
      Budget cancellable) {
    String reason;
    try {
      SourceFile file = texts.sourceAt(place.getTextDocument().getUri());
      return work.apply(
          new Query(
              texts, file, place.getPosition(), cancellable.forSideWork(SideWork.EDITOR_REQUEST)));
    } catch (IOException e) {
      reason = "cannot read " + place.getTextDocument().getUri() + ": " + FileAccess.reason(e);
    } catch (LcException e) {
      reason = e.diagnostic().message();
    } catch (OutOfMemoryError e) {
      reason = "this text is too large";
    }
    throw new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
  }
}
