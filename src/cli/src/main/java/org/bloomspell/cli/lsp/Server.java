package org.bloomspell.cli.lsp;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.bloomspell.cli.io.Version;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.GeneralClientCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** Answers the protocol's methods. It is public for LSP4J, which calls it by reflection. */
public final class Server implements LanguageServer, TextDocumentService, WorkspaceService {
  private final Session session;
  private final CompletableFuture<Integer> status;
  private volatile boolean started;
  private volatile boolean shutDown;
  private PositionEncoding encoding = PositionEncoding.UTF16;
  private boolean versionedEdits;
  private boolean takesActionLiterals;
  private boolean answersConfiguration;

  Server(Session session, CompletableFuture<Integer> status) {
    this.session = session;
    this.status = status;
  }

  boolean isStarted() {
    return started;
  }

  boolean isShutDown() {
    return shutDown;
  }

  @Override
  @SuppressWarnings("deprecation") // Clients without workspace folders still send a root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Optional<ClientCapabilities> client = Optional.ofNullable(params.getCapabilities());
    encoding =
        PositionEncoding.firstOf(
            client
                .map(ClientCapabilities::getGeneral)
                .map(GeneralClientCapabilities::getPositionEncodings)
                .orElse(List.of()));
    versionedEdits =
        client
            .map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getWorkspaceEdit)
            .map(WorkspaceEditCapabilities::getDocumentChanges)
            .orElse(false);
    takesActionLiterals =
        client
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCodeAction)
            .map(CodeActionCapabilities::getCodeActionLiteralSupport)
            .isPresent();
    answersConfiguration =
        client
            .map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getConfiguration)
            .orElse(false);
    List<String> folders = uris(params.getWorkspaceFolders());
    session.changeFolders(
        folders.isEmpty() && params.getRootUri() != null ? List.of(params.getRootUri()) : folders,
        List.of());
    session.configure(params.getInitializationOptions());
    // A client in another container has a number that means nothing here.
    Optional.ofNullable(params.getProcessId())
        .flatMap(ProcessHandle::of)
        .ifPresent(editor -> session.repeat(() -> endWith(editor)));
    started = true;
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("bloomspell", Version.number())));
  }

  @Override
  public void initialized(InitializedParams params) {
    if (answersConfiguration) {
      session.askForSettings();
    }
  }

  private void endWith(ProcessHandle editor) {
    if (!editor.isAlive()) {
      exit();
    }
  }

  private static List<String> uris(@Nullable List<WorkspaceFolder> folders) {
    return folders == null ? List.of() : folders.stream().map(WorkspaceFolder::getUri).toList();
  }

  private ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities all = new ServerCapabilities();
    all.setPositionEncoding(encoding.toString());
    all.setTextDocumentSync(sync);
    all.setWorkspace(new WorkspaceServerCapabilities(folders));
    all.setCodeActionProvider(
        new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActions.FIX_ALL)));
    all.setExecuteCommandProvider(
        new ExecuteCommandOptions(List.of(CodeActions.ADD_WORD, CodeActions.APPLY)));
    return all;
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    status.complete(shutDown ? 0 : 1);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return this;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    session.put(
        new OpenText(
            item.getUri(), item.getLanguageId(), item.getVersion(), item.getText(), encoding));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    OpenText text = session.get(uri);
    try {
      if (text != null) {
        session.put(
            text.changed(params.getTextDocument().getVersion(), params.getContentChanges()));
      }
    } catch (IllegalArgumentException e) {
      // A fix made for a text that the editor does not have could damage the one that it has.
      session.remove(uri);
      session.tell(uri + ": " + e.getMessage() + "; close the document and open it again");
    }
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.remove(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.saved();
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    OpenText text = session.get(params.getTextDocument().getUri());
    return text == null
        ? CompletableFuture.completedFuture(List.of())
        : session.withFindings(
            text,
            found ->
                new CodeActions(text, found, versionedEdits)
                    .at(params, takesActionLiterals, () -> session.safeFixes(text)));
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    if (params.getCommand().equals(CodeActions.APPLY)) {
      return session.apply(CodeActions.editOf(params.getArguments(), session::get, versionedEdits));
    }
    List<String> words = new ArrayList<>();
    for (Object argument : requireNonNullElse(params.getArguments(), List.of())) {
      words.add(argument instanceof JsonPrimitive text ? text.getAsString() : "");
    }
    if (!params.getCommand().equals(CodeActions.ADD_WORD)
        || words.size() != 3
        || !words.get(0).matches("[^\\s#\\p{Cc}]+")
        || !List.of(CodeActions.PROJECT, CodeActions.USER).contains(words.get(1))) {
      throw new ResponseErrorException(
          new ResponseError(
              ResponseErrorCode.InvalidParams,
              "the command to add a word is "
                  + CodeActions.ADD_WORD
                  + ", with a word, project or user, and a URI",
              null));
    }
    return session.addWord(words.get(0), words.get(1).equals(CodeActions.PROJECT), words.get(2));
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    session.configure(params.getSettings());
    if (answersConfiguration) {
      session.askForSettings();
    }
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    session.changeFolders(uris(params.getEvent().getAdded()), uris(params.getEvent().getRemoved()));
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    session.saved();
  }
}
