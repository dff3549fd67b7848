package org.conifer.dsl.internal.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.conifer.dsl.internal.edit.EditException;
import org.conifer.dsl.internal.ide.Completion;
import org.conifer.dsl.internal.ide.EditorServices.NameUse;
import org.conifer.dsl.internal.ide.OutlineItem;
import org.conifer.dsl.internal.ide.QuickFix;
import org.conifer.dsl.internal.syntax.Span;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Answers requests about texts, each before the next message is read, so in their order. */
public final class Requests implements TextDocumentService {
  private final Documents documents;

  Requests(Documents documents) {
    this.documents = documents;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    documents.put(new Document(item.getUri(), item.getVersion(), item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    Document document = document(params.getTextDocument());
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      document = document.changed(params.getTextDocument().getVersion(), change);
    }
    documents.put(document);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.close(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    Document document = document(params.getTextDocument());
    List<CompletionItem> items = new ArrayList<>();
    for (Completion completion :
        document.services().complete(document.offset(params.getPosition()))) {
      CompletionItem item = new CompletionItem(completion.label());
      item.setKind(
          switch (completion.sort()) {
            case KEYWORD -> CompletionItemKind.Keyword;
            case PROPERTY -> CompletionItemKind.Property;
            case NAME -> CompletionItemKind.Reference;
            case UNIT -> CompletionItemKind.Unit;
          });
      item.setDetail(completion.detail());
      item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
      item.setTextEdit(Either.forLeft(document.edit(completion.edit())));
      items.add(item);
    }
    // Incomplete, so that the editor asks again at each key: long lists of names are cut short.
    return completedFuture(Either.forRight(new CompletionList(true, items)));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    Document document = document(params.getTextDocument());
    return completedFuture(
        document
            .services()
            .hover(document.offset(params.getPosition()))
            .map(
                hover ->
                    new Hover(
                        new MarkupContent(MarkupKind.PLAINTEXT, hover.text()),
                        document.range(hover.span())))
            .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    Document document = document(params.getTextDocument());
    List<Span> found =
        document.services().definition(document.offset(params.getPosition())).stream().toList();
    return completedFuture(Either.forLeft(locations(document, found)));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    Document document = document(params.getTextDocument());
    int offset = document.offset(params.getPosition());
    List<Span> found = new ArrayList<>(document.services().occurrences(offset));
    if (!params.getContext().isIncludeDeclaration()) {
      document.services().definition(offset).ifPresent(found::remove);
    }
    return completedFuture(locations(document, found));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    Document document = document(params.getTextDocument());
    return completedFuture(
        document.services().occurrences(document.offset(params.getPosition())).stream()
            .map(span -> new DocumentHighlight(document.range(span)))
            .toList());
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    Document document = document(params.getTextDocument());
    List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
    for (OutlineItem item : document.services().outline()) {
      SymbolKind icon =
          switch (item.kind()) {
            case FEEDER -> SymbolKind.Module;
            case CONDUCTOR -> SymbolKind.Class;
            case BUS -> SymbolKind.Variable;
            default -> item.kind().isBranch() ? SymbolKind.Interface : SymbolKind.Field;
          };
      symbols.add(
          Either.forRight(
              new DocumentSymbol(
                  item.name().isBlank() ? item.kind().keyword() : item.name(),
                  icon,
                  document.range(item.span()),
                  document.range(item.nameSpan()),
                  (item.kind().keyword() + " " + item.place()).strip())));
    }
    return completedFuture(symbols);
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    Document document = document(params.getTextDocument());
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (QuickFix fix : document.services().quickFixes(document.span(params.getRange()))) {
      CodeAction action = new CodeAction(fix.title());
      action.setKind(CodeActionKind.QuickFix);
      action.setDiagnostics(List.of(document.diagnostic(fix.diagnostic())));
      action.setEdit(new WorkspaceEdit(Map.of(document.uri(), document.edits(fix.edits()))));
      actions.add(Either.forRight(action));
    }
    return completedFuture(actions);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    Document document = document(params.getTextDocument());
    return completedFuture(document.edits(document.services().format()));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    Document document = document(params.getTextDocument());
    NameUse use = document.services().nameAt(document.offset(params.getPosition())).orElse(null);
    return completedFuture(
        use == null
            ? null
            : Either3.forSecond(
                new PrepareRenameResult(document.range(use.span()), use.id().name())));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    Document document = document(params.getTextDocument());
    int offset = document.offset(params.getPosition());
    try {
      List<TextEdit> edits =
          document.edits(document.services().rename(offset, params.getNewName()));
      return completedFuture(new WorkspaceEdit(Map.of(document.uri(), edits)));
    } catch (EditException e) {
      return CompletableFuture.failedFuture(
          new ResponseErrorException(
              new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null)));
    }
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    Document document = document(params.getTextDocument());
    return completedFuture(TokenEncoding.encode(document, new Span(0, document.text().length())));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensRange(SemanticTokensRangeParams params) {
    Document document = document(params.getTextDocument());
    return completedFuture(TokenEncoding.encode(document, document.span(params.getRange())));
  }

  private Document document(TextDocumentIdentifier identifier) {
    return documents.get(identifier.getUri());
  }

  private static List<Location> locations(Document document, List<Span> spans) {
    return spans.stream().map(span -> new Location(document.uri(), document.range(span))).toList();
  }
}
