package org.conifer.ui.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import org.conifer.model.Diagnostic;
import org.conifer.model.Location;
import org.conifer.ui.internal.wizards.ImportWizard;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Opens files. */
public final class Editors {
  /** Names the editor to open beside the text, for a product that has a diagram of its own. */
  private static final String DIAGRAM_PROPERTY = "conifer.diagram.editor";

  static final int SAME_EDITOR = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;

  private Editors() {}

  /** The page of the active window, or of the first while none is active. */
  public static IWorkbenchPage activePage() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return (active != null ? active : workbench.getWorkbenchWindows()[0]).getActivePage();
  }

  /** Opens a file from anywhere. One in another tool's format goes to the import wizard. */
  public static void open(IWorkbenchPage page, Path file) {
    if (FileKinds.isImported(file.toString())) {
      new WizardDialog(page.getWorkbenchWindow().getShell(), ImportWizard.of(page, file)).open();
      return;
    }
    try {
      IFile inWorkspace = OutsideFiles.inWorkspace(file);
      BasicNewResourceWizard.selectAndReveal(inWorkspace, page.getWorkbenchWindow());
      open(page, inWorkspace);
    } catch (CoreException e) {
      Problems.show(file + " could not be opened.", e);
    }
  }

  /** Opens a feeder as text, beside its diagram if the user wants that. */
  public static void open(IWorkbenchPage page, IFile file) throws PartInitException {
    if (!FileKinds.isFeeder(file.getName())) {
      IDE.openEditor(page, file, EditorsUI.DEFAULT_TEXT_EDITOR_ID);
      return;
    }
    IEditorPart text = showText(page, new FileEditorInput(file));
    if (Preferences.store().getBoolean(Preferences.DIAGRAM_BESIDE_TEXT)) {
      showDiagram(page, text.getEditorInput());
      page.activate(text);
    }
  }

  /** Activates the text editor on a feeder, on the left. */
  public static IEditorPart showText(IWorkbenchPage page, IEditorInput input)
      throws PartInitException {
    return show(page, input, Ids.TEXT_EDITOR);
  }

  /** Puts the caret on the first error in a feeder's text. */
  public static void showFirstError(IWorkbenchPage page, FeederSession session) {
    Optional<Location> place =
        session.now().errors().stream()
            .map(Diagnostic::location)
            .min(Comparator.comparingInt(Location::offset));
    try {
      if (place.isPresent() && showText(page, session.input()) instanceof ITextEditor editor) {
        editor.selectAndReveal(place.get().offset(), place.get().length());
      }
    } catch (PartInitException e) {
      Problems.show("The text could not be opened.", e);
    }
  }

  /** Activates the diagram editor on a feeder, on the right, if one is installed. */
  public static Optional<IEditorPart> showDiagram(IWorkbenchPage page, IEditorInput input)
      throws PartInitException {
    String id = System.getProperty(DIAGRAM_PROPERTY, Ids.DIAGRAM_EDITOR);
    return PlatformUI.getWorkbench().getEditorRegistry().findEditor(id) == null
        ? Optional.empty()
        : Optional.ofNullable(show(page, input, id));
  }

  private static IEditorPart show(IWorkbenchPage page, IEditorInput input, String id)
      throws PartInitException {
    boolean isNew = page.findEditors(input, id, SAME_EDITOR).length == 0;
    IEditorPart editor = page.openEditor(input, id, true, SAME_EDITOR);
    if (isNew && editor != null) {
      EditorStacks.place(editor);
    }
    return editor;
  }
}
