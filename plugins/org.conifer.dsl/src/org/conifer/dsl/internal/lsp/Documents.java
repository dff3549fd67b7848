package org.conifer.dsl.internal.lsp;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The open texts. Their diagnostics are found in the background, for the latest version only. */
final class Documents {
  private final Map<String, Document> open = new ConcurrentHashMap<>();
  private final Executor background;

  /** Held while a text is checked, so that one check runs at a time and stale ones are skipped. */
  private final Object checking = new Object();

  private @Nullable LanguageClient client;

  Documents(Executor background) {
    this.background = background;
  }

  synchronized void connect(LanguageClient editor) {
    client = editor;
  }

  Document get(String uri) {
    Document document = open.get(uri);
    if (document == null) {
      throw new ResponseErrorException(
          new ResponseError(ResponseErrorCode.InvalidParams, uri + " is not open", null));
    }
    return document;
  }

  void put(Document document) {
    open.put(document.uri(), document);
    background.execute(() -> check(document));
  }

  synchronized void close(String uri) {
    open.remove(uri);
    if (client != null) {
      client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }
  }

  private void check(Document document) {
    synchronized (checking) {
      if (isLatest(document)) {
        publish(
            document,
            document.services().diagnostics().stream().map(document::diagnostic).toList());
      }
    }
  }

  private synchronized void publish(Document document, List<Diagnostic> diagnostics) {
    if (client != null && isLatest(document)) {
      client.publishDiagnostics(
          new PublishDiagnosticsParams(document.uri(), diagnostics, document.version()));
    }
  }

  private boolean isLatest(Document document) {
    return document.equals(open.get(document.uri()));
  }
}
