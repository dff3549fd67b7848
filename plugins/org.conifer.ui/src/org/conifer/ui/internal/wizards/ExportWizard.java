package org.conifer.ui.internal.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.conifer.model.Diagnostic;
import org.conifer.model.InputException;
import org.conifer.report.internal.Results;
import org.conifer.ui.internal.ActiveSession;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.FileKinds;
import org.conifer.ui.internal.Problems;
import org.conifer.ui.internal.Snapshot;
import org.conifer.ui.internal.Solution;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.jspecify.annotations.Nullable;

/** Writes the selected or active feeder as it stands, saved or not, solving it first if need be. */
public final class ExportWizard extends Wizard implements IExportWizard {
  private static final int MOST_NOTES = 12;

  private final Form form = new Form();
  private @Nullable FeederSession session;
  private Optional<IStatusLineManager> statusLine = Optional.empty();

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Export");
    setHelpAvailable(false);
    setNeedsProgressMonitor(true);
    IWorkbenchPage page = Editors.activePage();
    statusLine =
        Optional.ofNullable(page.getActiveEditor())
            .map(editor -> editor.getEditorSite().getActionBars().getStatusLineManager());
    Optional<IFile> file =
        Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IFile.class))
            .filter(selected -> FileKinds.isFeeder(selected.getName()))
            .or(() -> ActiveSession.of(page).map(FeederSession::file));
    try {
      session = file.isPresent() ? FeederSession.connect(new FileEditorInput(file.get())) : null;
    } catch (CoreException e) {
      Problems.show("The feeder could not be read.", e);
    }
  }

  @Override
  public void addPages() {
    addPage(form);
  }

  @Override
  public void dispose() {
    if (session != null) {
      session.release();
      session = null;
    }
    super.dispose();
  }

  @Override
  public boolean performFinish() {
    FeederSession feeder = Objects.requireNonNull(session);
    Path target = form.target.path().orElseThrow();
    ExportFormat format = form.format;
    Snapshot snapshot = feeder.now();
    Optional<Results> known =
        feeder.solution().filter(solution -> !feeder.isStale()).map(Solution::results);
    List<Diagnostic> notes = new ArrayList<>();
    try {
      getContainer()
          .run(
              true,
              true,
              monitor -> notes.addAll(export(format, snapshot, known, target, monitor)));
    } catch (InvocationTargetException e) {
      Problems.show("The export failed.", e.getCause() instanceof Exception cause ? cause : e);
      return false;
    } catch (InterruptedException e) {
      return false;
    }
    statusLine.ifPresent(line -> line.setMessage("Exported to " + target));
    if (form.show.getSelection()) {
      Program.launch(target.toString());
    }
    if (!notes.isEmpty()) {
      MessageDialog notice =
          new MessageDialog(
              (Shell) getShell().getParent(),
              "Export",
              null,
              describe(target, notes),
              MessageDialog.INFORMATION,
              0,
              IDialogConstants.OK_LABEL);
      notice.setBlockOnOpen(false);
      notice.open();
    }
    return true;
  }

  private static List<Diagnostic> export(
      ExportFormat format,
      Snapshot snapshot,
      Optional<Results> known,
      Path target,
      IProgressMonitor progress)
      throws InvocationTargetException, InterruptedException {
    progress.beginTask("Writing " + target.getFileName(), IProgressMonitor.UNKNOWN);
    Optional<Results> results = known;
    if (format.showsResults() && known.isEmpty() && !snapshot.hasErrors()) {
      results = Optional.of(Solution.solve(snapshot, progress).results());
    }
    if (progress.isCanceled()) {
      throw new InterruptedException();
    }
    try {
      NewFiles.createFolderOf(target);
      List<Diagnostic> notes = format.write(snapshot, results, target);
      for (IContainer folder :
          ResourcesPlugin.getWorkspace()
              .getRoot()
              .findContainersForLocationURI(target.resolve("..").normalize().toUri())) {
        folder.refreshLocal(IResource.DEPTH_INFINITE, null);
      }
      return notes;
    } catch (InputException | IOException | CoreException e) {
      throw new InvocationTargetException(e);
    }
  }

  private static String describe(Path target, List<Diagnostic> notes) {
    return target.getFileName()
        + " is written. The format cannot hold everything as it is:\n\n"
        + notes.stream()
            .limit(MOST_NOTES)
            .map(note -> "• " + note.message())
            .collect(Collectors.joining("\n"))
        + (notes.size() > MOST_NOTES ? "\nand " + (notes.size() - MOST_NOTES) + " more" : "");
  }

  @SuppressWarnings("NullAway.Init") // The dialog calls createControl first.
  private final class Form extends FormPage {
    private PathField target;
    private Button replace;
    private Button show;
    private ExportFormat format = ExportFormat.HTML;

    Form() {
      super("Export", "The feeder is solved first if its results are missing or out of date.");
    }

    @Override
    void createFields(Composite parent) {
      Composite choices = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).spacing(20, 6).applyTo(choices);
      GridDataFactory.fillDefaults().span(3, 1).applyTo(choices);
      for (ExportFormat choice : ExportFormat.values()) {
        Button button = radio(choices, choice.title(), choice == format);
        button.addListener(SWT.Selection, event -> choose(button.getSelection() ? choice : format));
        new Label(choices, SWT.NONE).setText(choice.purpose());
      }
      span(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL), 3);
      target = new PathField(parent, "Save &as:", SWT.SAVE, format.extensions());
      replace = new Button(parent, SWT.CHECK);
      replace.setText("&Replace what is there");
      span(replace, 3);
      show = new Button(parent, SWT.CHECK);
      show.setText("&Open it afterwards");
      span(show, 3);
      if (session != null) {
        setTitle("Export " + session.file().getName());
        choose(format);
      }
      target.onChange(this::check);
      replace.addListener(SWT.Selection, event -> check());
    }

    private void choose(ExportFormat choice) {
      format = choice;
      show.setEnabled(choice.showsResults());
      show.setSelection(show.getSelection() && choice.showsResults());
      target.browseFor(choice.extensions());
      if (session != null) {
        Path beside = target.path().orElse(session.file().getLocation().toPath());
        target.set(beside.resolveSibling(choice.nameFor(session.file().getName())));
      }
    }

    @Override
    Optional<String> obstacle() {
      if (session == null) {
        return Optional.of("Open or select the feeder to export, then come back.");
      }
      if (!format.canWrite(session.now())) {
        return Optional.of("The feeder has errors. Mend them first; the Problems view lists them.");
      }
      Path path = target.path().orElse(null);
      if (path == null || path.getFileName() == null) {
        return Optional.of("Give the whole path to write to, or use Browse.");
      }
      if (!format.accepts(path)) {
        return Optional.of("The name must end in " + format.extensions().get(0) + ".");
      }
      return Files.exists(path) && !replace.getSelection()
          ? Optional.of(path.getFileName() + " is there already. Replace it, or change the name.")
          : Optional.empty();
    }
  }
}
