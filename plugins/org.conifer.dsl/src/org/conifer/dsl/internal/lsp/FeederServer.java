package org.conifer.dsl.internal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.conifer.dsl.internal.ide.EditorServices;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life of one language server. Each file stands alone, so it opens none itself. */
public final class FeederServer implements LanguageServer, WorkspaceService {
  private final ExecutorService threads = Executors.newCachedThreadPool(FeederServer::daemon);
  private final Documents documents = new Documents(threads);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile boolean shutDown;

  private FeederServer() {}

  /** Serves until the end, and returns the exit code. */
  public static int serve(InputStream in, OutputStream out) {
    FeederServer server = new FeederServer();
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, server.threads, Function.identity());
    server.documents.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    server.threads.execute(() -> server.endWith(listening));
    boolean orderly = server.ended.join();
    server.threads.shutdown();
    return orderly ? 0 : 1;
  }

  private void endWith(Future<Void> listening) {
    try {
      listening.get();
      ended.complete(shutDown);
    } catch (InterruptedException | ExecutionException e) {
      ended.complete(false);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "conifer lsp");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    threads.execute(EditorServices::warmUp);
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    can.setCompletionProvider(new CompletionOptions(false, List.of("/", "\"")));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setDocumentFormattingProvider(true);
    can.setRenameProvider(new RenameOptions(true));
    can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    can.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(TokenEncoding.legend(), true, true));
    return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("Conifer")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return new Requests(documents);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  // Editors send these unasked; there is nothing to configure, watch or trace.

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}

  @Override
  public void setTrace(SetTraceParams params) {}
}
