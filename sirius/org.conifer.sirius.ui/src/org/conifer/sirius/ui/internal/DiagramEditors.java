package org.conifer.sirius.ui.internal;

import java.util.List;
import java.util.Optional;
import org.conifer.diagram.internal.Verdicts;
import org.conifer.model.feeder.Element;
import org.conifer.model.internal.ElementId;
import org.conifer.sirius.internal.FeederResource;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.UiThread;
import org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.business.api.session.IEditingSession;
import org.eclipse.sirius.ui.business.api.session.SessionUIManager;
import org.eclipse.sirius.viewpoint.DRepresentationElement;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** The Sirius editors on one feeder: their selection, their messages and their closing. */
final class DiagramEditors implements IPartListener2, ISelectionListener {
  private final Session sirius;
  private final FeederResource resource;
  private List<IWorkbenchWindow> windows = List.of();
  private @Nullable FeederSession text;
  private Runnable lastClosed = () -> {};

  DiagramEditors(Session sirius, FeederResource resource) {
    this.sirius = sirius;
    this.resource = resource;
  }

  /** The feeder that an editor shows, if it is a Sirius editor on one. */
  static Optional<FeederResource> resourceOf(@Nullable Object part) {
    return part instanceof DialectEditor editor
            && editor.getRepresentation() instanceof DSemanticDecorator diagram
        ? FeederResource.of(diagram.getTarget())
        : Optional.empty();
  }

  void connect(FeederSession text, Runnable lastClosed) {
    this.text = text;
    this.lastClosed = lastClosed;
    windows = List.of(PlatformUI.getWorkbench().getWorkbenchWindows());
    for (IWorkbenchWindow window : windows) {
      window.getPartService().addPartListener(this);
      window.getSelectionService().addPostSelectionListener(this);
    }
  }

  void disconnect() {
    text = null;
    for (IWorkbenchWindow window : windows) {
      if (window.getShell() != null && !window.getShell().isDisposed()) {
        window.getPartService().removePartListener(this);
        window.getSelectionService().removePostSelectionListener(this);
      }
    }
  }

  /** All editors of the Sirius session. */
  List<DialectEditor> all() {
    IEditingSession editing = SessionUIManager.INSTANCE.getUISession(sirius);
    return editing == null ? List.of() : List.copyOf(editing.getEditors());
  }

  boolean isAnyOpen() {
    return !all().isEmpty();
  }

  void closeAll() {
    all().forEach(editor -> editor.getSite().getPage().closeEditor(editor, false));
  }

  /** Says above the diagram, for as long as it lasts, why it does not follow the text. */
  void showError(Optional<String> error) {
    for (DialectEditor editor : all()) {
      Banner.of(editor)
          .hold(error.map(why -> "The diagram shows an earlier text. " + Verdicts.sentence(why)));
    }
  }

  void complain(String message) {
    all().forEach(editor -> Banner.of(editor).flash(message));
  }

  void followSelection(Object origin) {
    Optional<Element> element =
        Optional.ofNullable(text).flatMap(FeederSession::selection).flatMap(resource::element);
    if (equals(origin) || element.isEmpty()) {
      return;
    }
    for (DialectEditor editor : all()) {
      if (editor.getRepresentation() instanceof DDiagram diagram) {
        Optional<DDiagramElement> shape =
            diagram.getOwnedDiagramElements().stream()
                .filter(each -> element.get().equals(each.getTarget()))
                .findFirst();
        shape.ifPresent(
            found ->
                DialectUIManager.INSTANCE.selectAndReveal(
                    editor, List.<DRepresentationElement>of(found)));
      }
    }
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    if (text != null
        && resourceOf(part).equals(Optional.of(resource))
        && selection instanceof IStructuredSelection many
        && many.getFirstElement() instanceof IGraphicalEditPart first
        && first.resolveSemanticElement() instanceof DSemanticDecorator shape) {
      text.select(shape.getTarget() instanceof Element e ? ElementId.of(e) : null, this);
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof DialectEditor editor && all().contains(editor)) {
      UiThread.later(
          () -> {
            if (!isAnyOpen()) {
              lastClosed.run();
            }
          });
    }
  }
}
