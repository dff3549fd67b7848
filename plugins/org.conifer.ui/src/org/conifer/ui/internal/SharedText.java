package org.conifer.ui.internal;

import java.util.Comparator;
import java.util.List;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.InputLimits;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.Saveable;
import org.eclipse.ui.texteditor.DocumentProviderRegistry;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.jspecify.annotations.Nullable;

/** A file's text and undo history, the very ones that a text editor on the file uses. */
final class SharedText {
  private static final int UNDO_STEPS = 200;

  /** Each edit costs a pass over the text, so more than these are made as one. */
  private static final int MOST_SEPARATE_EDITS = 200;

  private final IFileEditorInput input;
  private final IDocumentProvider provider;
  private final IDocument document;
  private final IDocumentUndoManager undo;

  private SharedText(IFileEditorInput input, IDocumentProvider provider) {
    this.input = input;
    this.provider = provider;
    document = provider.getDocument(input);
    DocumentUndoManagerRegistry.connect(document);
    undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
  }

  static SharedText connect(IFileEditorInput input) throws CoreException {
    checkSize(input.getFile());
    IDocumentProvider provider = DocumentProviderRegistry.getDefault().getDocumentProvider(input);
    provider.connect(input);
    SharedText text = new SharedText(input, provider);
    text.undo.connect(text);
    int steps = OperationHistoryFactory.getOperationHistory().getLimit(text.undoContext());
    text.undo.setMaximalUndoLevel(Math.max(steps, UNDO_STEPS));
    return text;
  }

  private static void checkSize(IFile file) throws CoreException {
    try {
      InputLimits.checkBytes(
          EFS.getStore(file.getLocationURI()).fetchInfo().getLength(), file.getName());
    } catch (InputException e) {
      throw new CoreException(Status.error(e.diagnostic().message()));
    }
  }

  void disconnect() {
    undo.disconnect(this);
    DocumentUndoManagerRegistry.disconnect(document);
    provider.disconnect(input);
  }

  IFileEditorInput input() {
    return input;
  }

  IFile file() {
    return input.getFile();
  }

  IDocumentProvider provider() {
    return provider;
  }

  IDocument document() {
    return document;
  }

  IUndoContext undoContext() {
    return undo.getUndoContext();
  }

  /** Applies edits that do not overlap. Insertions at one offset keep their order. */
  boolean apply(List<TextEdit> edits) {
    if (file().isReadOnly()) {
      return false;
    }
    if (edits.isEmpty()) {
      return true;
    }
    List<TextEdit> ordered =
        edits.stream().sorted(Comparator.comparingInt(TextEdit::offset)).toList();
    if (ordered.size() > MOST_SEPARATE_EDITS) {
      String before = document.get();
      ordered = TextEdit.between(before, TextEdit.apply(before, ordered));
    }
    undo.commit();
    undo.beginCompoundChange();
    try {
      for (int i = ordered.size() - 1; i >= 0; i--) {
        TextEdit edit = ordered.get(i);
        document.replace(edit.offset(), edit.length(), edit.text());
      }
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("An edit lies outside the text", e);
    } finally {
      undo.endCompoundChange();
    }
    return true;
  }

  boolean isDirty() {
    return provider.canSaveDocument(input);
  }

  void save(IProgressMonitor monitor) throws CoreException {
    provider.aboutToChange(input);
    try {
      provider.saveDocument(monitor, input, document, false);
    } finally {
      provider.changed(input);
    }
  }

  Saveable saveable() {
    return new DocumentSaveable();
  }

  /** Like a text editor's saveable, it is equal to any other that adapts to the same document. */
  private final class DocumentSaveable extends Saveable {
    @Override
    public String getName() {
      return input.getName();
    }

    @Override
    public String getToolTipText() {
      return input.getToolTipText();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return input.getImageDescriptor();
    }

    @Override
    public void doSave(IProgressMonitor monitor) throws CoreException {
      save(monitor);
    }

    @Override
    public boolean isDirty() {
      return SharedText.this.isDirty();
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
      return type.isInstance(document) ? type.cast(document) : null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Saveable that && document.equals(that.getAdapter(IDocument.class));
    }

    @Override
    public int hashCode() {
      return document.hashCode();
    }
  }
}
