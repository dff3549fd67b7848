package org.conifer.ui.internal.editor;

import java.util.Optional;
import org.conifer.dsl.internal.edit.EditException;
import org.conifer.dsl.internal.edit.FeederEdits;
import org.conifer.dsl.internal.ide.EditorServices.NameUse;
import org.conifer.model.internal.ElementId;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Problems;
import org.conifer.ui.internal.Snapshot;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.jspecify.annotations.Nullable;

/** Renames the element at the caret, where it is declared and wherever it is used. */
final class Rename extends Action {
  private final FeederEditor editor;

  Rename(FeederEditor editor, String commandId) {
    this.editor = editor;
    setActionDefinitionId(commandId);
  }

  @Override
  public void run() {
    FeederSession session = editor.session().orElseThrow();
    Snapshot snapshot = session.now();
    int caret = editor.viewer().getSelectedRange().x;
    Optional<ElementId> found =
        snapshot
            .services()
            .nameAt(caret)
            .map(NameUse::id)
            .or(() -> snapshot.services().elementAt(caret));
    if (found.isEmpty()) {
      editor
          .getEditorSite()
          .getActionBars()
          .getStatusLineManager()
          .setErrorMessage("Put the caret on the element to rename.");
      return;
    }
    ElementId element = found.get();
    FeederEdits edits = FeederEdits.of(snapshot.file());
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            "Rename",
            "New name:",
            element.name(),
            name -> obstacle(edits, element, name.strip()));
    try {
      if (dialog.open() == Window.OK) {
        session.apply(snapshot, edits.rename(element, dialog.getValue().strip()));
      }
    } catch (EditException e) {
      Problems.show("It could not be renamed.", e);
    }
  }

  private static @Nullable String obstacle(FeederEdits edits, ElementId element, String name) {
    try {
      edits.rename(element, name);
      return null;
    } catch (EditException e) {
      return e.getMessage();
    }
  }
}
