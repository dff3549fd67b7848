package org.conifer.ui.diagram.internal;

import java.util.function.Consumer;
import org.conifer.diagram.internal.Figure;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.jspecify.annotations.Nullable;

/** Points the Edit menu's commands at the active diagram. */
public final class DiagramActions extends EditorActionBarContributor {
  private @Nullable DiagramEditor editor;

  @Override
  public void init(IActionBars bars) {
    super.init(bars);
    handle(ActionFactory.DELETE, DiagramPane::delete);
    handle(ActionFactory.RENAME, DiagramPane::rename);
    handle(ActionFactory.FIND, DiagramPane::find);
    handle(ActionFactory.SELECT_ALL, DiagramActions::selectAll);
  }

  @Override
  public void setActiveEditor(IEditorPart part) {
    editor = part instanceof DiagramEditor diagram ? diagram : null;
    if (editor != null) {
      editor.offerUndo();
    }
  }

  private void handle(ActionFactory command, Consumer<DiagramPane> work) {
    Runnable onActivePane =
        () -> {
          if (editor != null) {
            work.accept(editor.pane());
          }
        };
    getActionBars()
        .setGlobalActionHandler(command.getId(), DiagramMenu.action(command.getId(), onActivePane));
  }

  private static void selectAll(DiagramPane pane) {
    if (pane.canvas().getDisplay().getFocusControl() instanceof Text field) {
      field.selectAll();
    } else {
      pane.canvas()
          .diagram()
          .ifPresent(
              diagram -> pane.selection().set(diagram.figures().stream().map(Figure::id).toList()));
    }
  }
}
