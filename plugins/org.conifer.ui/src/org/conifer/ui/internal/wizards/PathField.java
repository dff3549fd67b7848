package org.conifer.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.conifer.ui.internal.FileKinds;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A label, a path and a Browse button, as one row of a three-column grid. */
final class PathField {
  private static final int WIDTH = 380;

  private final Text text;
  private final int dialogStyle;
  private List<String> extensions;

  /**
   * Makes the row.
   *
   * @param dialogStyle {@code SWT.OPEN} or {@code SWT.SAVE}
   * @param extensions of the files to browse for; none to browse for a folder
   */
  PathField(Composite parent, String label, int dialogStyle, List<String> extensions) {
    this.dialogStyle = dialogStyle;
    this.extensions = extensions;
    new Label(parent, SWT.NONE).setText(label);
    text = new Text(parent, SWT.BORDER);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(text);
    Button browse = new Button(parent, SWT.PUSH);
    browse.setText("Browse...");
    browse.addListener(SWT.Selection, event -> browse());
  }

  void onChange(Runnable listener) {
    text.addListener(SWT.Modify, event -> listener.run());
  }

  void browseFor(List<String> newExtensions) {
    extensions = newExtensions;
  }

  void set(Path path) {
    text.setText(path.toString());
    text.setSelection(text.getCharCount());
  }

  /** Empty until it holds a whole path. It may be pasted in quotes, or begin with a tilde. */
  Optional<Path> path() {
    String typed = text.getText().strip().replaceFirst("^\"(.*)\"$", "$1");
    if (typed.equals("~") || typed.startsWith("~/")) {
      typed = System.getProperty("user.home") + typed.substring(1);
    }
    try {
      return Optional.of(Path.of(typed).normalize()).filter(Path::isAbsolute);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private void browse() {
    String chosen = extensions.isEmpty() ? askForFolder() : askForFile();
    if (chosen != null) {
      set(Path.of(chosen));
    }
  }

  private @Nullable String askForFolder() {
    DirectoryDialog dialog = new DirectoryDialog(text.getShell());
    dialog.setFilterPath(nearestFolder());
    return dialog.open();
  }

  private @Nullable String askForFile() {
    FileDialog dialog = new FileDialog(text.getShell(), dialogStyle);
    dialog.setFilterPath(nearestFolder());
    dialog.setFilterNames(new String[] {String.join(", ", extensions)});
    dialog.setFilterExtensions(new String[] {FileKinds.pattern(extensions)});
    path().map(Path::getFileName).ifPresent(name -> dialog.setFileName(name.toString()));
    return dialog.open();
  }

  private @Nullable String nearestFolder() {
    Path folder = path().orElse(null);
    while (folder != null && !Files.isDirectory(folder)) {
      folder = folder.getParent();
    }
    return folder == null ? null : folder.toString();
  }
}
