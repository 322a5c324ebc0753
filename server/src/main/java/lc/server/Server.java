package lc.server;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The life of a session, and what the server says that it can do. */
final class Server implements LanguageServer, WorkspaceService {
  private final Checker checker = new Checker();
  private final Documents documents = new Documents(checker);
  private boolean isShutDown;

  void connect(LanguageClient client) {
    checker.connect(client);
  }

  @Override
  @SuppressWarnings("deprecation") // A client with no workspace folders still sends the root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (params.getWorkspaceFolders() != null) {
      params.getWorkspaceFolders().forEach(folder -> documents.addRoot(folder.getUri()));
    } else if (params.getRootUri() != null) {
      documents.addRoot(params.getRootUri());
    }
    if (params.getProcessId() != null) {
      exitWith(params.getProcessId());
    }
    ClientFeatures features = ClientFeatures.of(params.getCapabilities());
    documents.setFeatures(features);
    ServerCapabilities can = new ServerCapabilities();
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    can.setWorkspace(new WorkspaceServerCapabilities(folders));
    can.setTextDocumentSync(TextDocumentSyncKind.Full);
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setRenameProvider(
        features.preparesRenames()
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    can.setCompletionProvider(new CompletionOptions(true, List.of()));
    can.setDocumentSymbolProvider(true);
    return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("lc")));
  }

  /** An editor that crashes may leave the pipes open, in a process that has inherited them. */
  private static void exitWith(long editor) {
    CompletableFuture<?> ended =
        ProcessHandle.of(editor)
            .map(ProcessHandle::onExit)
            .orElse(CompletableFuture.completedFuture(ProcessHandle.current()));
    CompletableFuture<?> _ = ended.thenRunAsync(() -> Runtime.getRuntime().halt(1));
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    isShutDown = true;
    documents.finishAnswers();
    return CompletableFuture.<@Nullable Object>completedFuture(null);
  }

  @Override
  public void exit() {
    documents.finishAnswers();
    Runtime.getRuntime().exit(isShutDown ? 0 : 1);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    documents.checkAgain();
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> documents.removeRoot(folder.getUri()));
    params.getEvent().getAdded().forEach(folder -> documents.addRoot(folder.getUri()));
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // There are no settings.
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // Nothing is traced.
  }
}
