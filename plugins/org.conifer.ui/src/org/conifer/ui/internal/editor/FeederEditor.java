package org.conifer.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import org.conifer.dsl.internal.ide.EditorServices;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Ids;
import org.conifer.ui.internal.OutsideFiles;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/**
 * The platform's Generic Editor, joined to a {@link FeederSession}. Colouring, completion and fixes
 * reach it through the extension points in plugin.xml.
 */
public final class FeederEditor extends ExtensionBasedTextEditor {
  private static final int MARGIN = 8;
  private static final int WARM_UP_DELAY_MILLIS = 2000;
  private static final String RENAME = "org.conifer.ui.rename";
  private static final String TOGGLE_COMMENT = "org.conifer.ui.toggleComment";

  private @Nullable FeederSession session;
  private @Nullable CaretLink caret;

  public Optional<FeederSession> session() {
    return Optional.ofNullable(session);
  }

  public ISourceViewer viewer() {
    return getSourceViewer();
  }

  @Override
  protected void initializeEditor() {
    super.initializeEditor();
    setEditorContextMenuId("#FeederEditorContext");
    setRulerContextMenuId("#FeederRulerContext");
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {"org.conifer.ui.editing"});
  }

  @Override
  protected void doSetInput(@Nullable IEditorInput input) throws CoreException {
    if (input == null) {
      super.doSetInput(null);
      return;
    }
    IEditorInput inWorkspace = OutsideFiles.inWorkspace(input);
    FeederSession old = session;
    session = FeederSession.connect(inWorkspace);
    try {
      super.doSetInput(inWorkspace);
      if (caret != null) {
        caret.follow(session);
      }
    } finally {
      if (old != null) {
        old.release();
      }
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    ((ProjectionViewer) getSourceViewer()).disableProjection();
    getSourceViewer().getTextWidget().setLeftMargin(MARGIN);
    ((ITextViewerExtension2) getSourceViewer())
        .setTextHover(
            new Hover(),
            IDocument.DEFAULT_CONTENT_TYPE,
            ITextViewerExtension2.DEFAULT_HOVER_STATE_MASK);
    caret = new CaretLink(this);
    warmUp();
    caret.follow(session);
  }

  @Override
  protected void createActions() {
    super.createActions();
    getAction(ITextEditorActionConstants.OPEN_HYPERLINK).setText("&Go to Definition");
    setAction(TOGGLE_COMMENT, new ToggleComment(this, TOGGLE_COMMENT));
    setAction(RENAME, new Rename(this, RENAME));
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    menu.add(command(Ids.SOLVE_COMMAND, "&Solve"));
    menu.add(command("org.conifer.ui.showDiagram", "Show in &Diagram"));
    menu.add(new Separator());
    menu.add(command(ITextEditorActionDefinitionIds.QUICK_ASSIST, "&Quick Fix"));
    menu.add(command(ITextEditorActionDefinitionIds.OPEN_HYPERLINK, "&Go to Definition"));
    menu.add(command(RENAME, "&Rename..."));
    menu.add(command(TOGGLE_COMMENT, "Toggle Co&mment"));
    menu.add(command("org.conifer.ui.format", "&Format"));
    menu.add(new Separator());
    List.of(
            ITextEditorActionConstants.UNDO,
            ITextEditorActionConstants.CUT,
            ITextEditorActionConstants.COPY,
            ITextEditorActionConstants.PASTE)
        .forEach(action -> addAction(menu, action));
    menu.add(new GroupMarker(ITextEditorActionConstants.MB_ADDITIONS));
  }

  @Override
  protected void rulerContextMenuAboutToShow(IMenuManager menu) {
    menu.add(command(ITextEditorActionDefinitionIds.QUICK_ASSIST, "&Quick Fix"));
    addAction(menu, ITextEditorActionConstants.LINENUMBERS_TOGGLE);
    menu.add(new GroupMarker(ITextEditorActionConstants.MB_ADDITIONS));
  }

  @Override
  protected boolean isEditorInputIncludedInContextMenu() {
    return false;
  }

  /** Asks for a place anywhere on the computer, where the platform offers the workspace alone. */
  @Override
  protected void performSaveAs(IProgressMonitor monitor) {
    session().ifPresent(feeder -> SaveAs.run(feeder, getSite().getPage()));
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    if (type == FeederSession.class) {
      return type.cast(session);
    }
    if (type == IContentOutlinePage.class) {
      return type.cast(new FeederOutline());
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (caret != null) {
      caret.follow(null);
    }
    super.dispose();
    session().ifPresent(FeederSession::release);
    session = null;
  }

  /** Spares the first completion its wait for Xtext to start. */
  private static void warmUp() {
    Job job =
        Job.createSystem(
            "Preparing completion",
            monitor -> {
              EditorServices.warmUp();
            });
    job.setPriority(Job.DECORATE);
    job.schedule(WARM_UP_DELAY_MILLIS);
  }

  private CommandContributionItem command(String id, String label) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            getSite(), null, id, CommandContributionItem.STYLE_PUSH);
    item.label = label;
    return new CommandContributionItem(item);
  }
}
