package org.conifer.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.conifer.model.InputException;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.FileKinds;
import org.conifer.ui.internal.Problems;
import org.conifer.ui.internal.UiThread;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;

/** Makes a .feeder from another tool's file, and shows first what that assumes or drops. */
@SuppressWarnings("NullAway.Init") // The workbench calls init and createControl first.
public final class ImportWizard extends Wizard implements IImportWizard {

  private final Form form = new Form();
  private IWorkbenchPage page;
  private Path startFolder;
  private @Nullable Path startSource;

  /** A wizard with the file to import filled in. */
  public static ImportWizard of(IWorkbenchPage page, Path source) {
    ImportWizard wizard = new ImportWizard();
    wizard.init(page.getWorkbenchWindow().getWorkbench(), StructuredSelection.EMPTY);
    wizard.startSource = source;
    return wizard;
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    page = Editors.activePage();
    startFolder = NewFiles.folder(selection);
    setWindowTitle("Import");
    setHelpAvailable(false);
  }

  @Override
  public void addPages() {
    addPage(form);
  }

  @Override
  public boolean performFinish() {
    try {
      NewFiles.create(page, form.target.path().orElseThrow(), form.feederText().orElseThrow());
      return true;
    } catch (CoreException | IOException | InputException e) {
      Problems.show("The feeder could not be saved.", e);
      return false;
    }
  }

  @SuppressWarnings("NullAway.Init")
  private final class Form extends FormPage {
    private PathField source;
    private PathField target;
    private Text notes;
    private @Nullable Import read;

    Form() {
      super("Import a feeder", "The file that you import is left as it is.");
    }

    @Override
    void createFields(Composite parent) {
      source = new PathField(parent, "&Import:", SWT.OPEN, FileKinds.IMPORTED);
      target = new PathField(parent, "Save &as:", SWT.SAVE, List.of(FileKinds.FEEDER));
      Label title = new Label(parent, SWT.NONE);
      title.setText("What was read, assumed or dropped:");
      span(title, 3);
      notes = new Text(parent, SWT.BORDER | SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
      GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(640, 220).applyTo(notes);
      source.onChange(this::sourceChanged);
      target.onChange(this::check);
      if (startSource != null) {
        Path given = startSource;
        parent.getDisplay().asyncExec(() -> source.set(given));
      }
    }

    @Override
    Optional<String> obstacle() {
      if (readableSource().isEmpty()) {
        return Optional.of(
            source.path().filter(file -> !Files.exists(file)).isPresent()
                ? "There is no such file. Check its name and its folder."
                : "Choose an OpenDSS (.dss), MATPOWER (.m), pandapower (.json) or .xmi file.");
      }
      if (read != null && read.text().isEmpty()) {
        return Optional.of("This file cannot be imported. The reasons are below.");
      }
      return NewFiles.obstacle(target.path());
    }

    @Override
    public boolean isPageComplete() {
      return super.isPageComplete() && feederText().isPresent();
    }

    private Optional<String> feederText() {
      return Optional.ofNullable(read).flatMap(Import::text);
    }

    private Optional<Path> readableSource() {
      return source
          .path()
          .filter(file -> FileKinds.isImported(file.toString()) && Files.isRegularFile(file));
    }

    private void sourceChanged() {
      read = null;
      notes.setText("");
      readableSource().ifPresent(this::readInBackground);
      check();
    }

    private void readInBackground(Path file) {
      Path folder = target.path().map(Path::getParent).orElse(startFolder);
      target.set(NewFiles.unused(folder, FileKinds.stem(file.getFileName().toString())));
      notes.setText("Reading…");
      Job job =
          Job.create(
              "Reading " + file.getFileName(),
              monitor -> {
                Import result = Import.read(file);
                UiThread.later(() -> show(file, result));
              });
      job.schedule();
    }

    private void show(Path file, Import result) {
      if (!notes.isDisposed() && source.path().equals(Optional.of(file))) {
        read = result;
        notes.setText(String.join("\n\n", result.notes()));
        check();
      }
    }
  }
}
