package org.conifer.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Ids;
import org.conifer.ui.internal.OutsideFiles;
import org.conifer.ui.internal.Preferences;
import org.conifer.ui.internal.Solution;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** Does in the workbench what a user would, and waits for the outcome. */
public final class Bench {
  private static final String PROJECT = "Test";

  /** Only a hang takes so long, even on a busy machine. */
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("conifer.patience", 90));

  private static final Path OUTSIDE =
      root().resolve("target/outside-" + ProcessHandle.current().pid());
  private static final int POLL_MILLIS = 10;

  private Bench() {}

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** The checkout. */
  public static Path root() {
    return Path.of(System.getProperty("conifer.root"));
  }

  /** The text of a file in examples/, such as "maple.feeder". */
  public static String example(String name) {
    try {
      return Files.readString(root().resolve("examples").resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The project for a test's files, which is deleted after the test. */
  public static IProject project() throws CoreException {
    return OutsideFiles.openProject(PROJECT);
  }

  /** A path in no project, whose folder exists and is deleted after the test. */
  public static Path outside(String name) throws IOException {
    Path file = OUTSIDE.resolve(name);
    Files.createDirectories(file.getParent());
    return file;
  }

  public static IFile file(String name, String text) throws CoreException {
    IFile file = project().getFile(name);
    file.create(text.getBytes(StandardCharsets.UTF_8), IResource.FORCE, null);
    return file;
  }

  /** Makes a file and opens it as text. */
  public static ITextEditor openText(String name, String text) throws CoreException {
    return (ITextEditor) open(file(name, text), Ids.TEXT_EDITOR);
  }

  /** Opens an editor beside any other on the file, and waits until the feeder is checked. */
  public static IEditorPart open(IFile file, String editorId) throws CoreException {
    int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
    IEditorPart editor = page().openEditor(new FileEditorInput(file), editorId, true, match);
    settle(session(editor));
    return editor;
  }

  public static FeederSession session(IEditorPart editor) {
    return Objects.requireNonNull(
        Adapters.adapt(editor, FeederSession.class), () -> editor + " has no session");
  }

  /** Replaces the first occurrence of a text as typing would, and waits until it is checked. */
  public static void replace(FeederSession session, String old, String replacement) {
    int offset = session.document().get().indexOf(old);
    assertTrue(offset >= 0, () -> "the text has no " + old);
    try {
      session.document().replace(offset, old.length(), replacement);
    } catch (BadLocationException e) {
      throw new AssertionError(e);
    }
    settle(session);
  }

  /** Takes back one step of the feeder's history. */
  public static void undo(FeederSession session) throws ExecutionException {
    assertTrue(
        OperationHistoryFactory.getOperationHistory()
            .undo(session.undoContext(), null, null)
            .isOK());
    settle(session);
  }

  /** Waits until the text as it stands has been checked. */
  public static void settle(FeederSession session) {
    waitUntil("the text is checked", session::isCurrent);
    flush();
  }

  public static Solution solve(FeederSession session) {
    session.solve();
    waitUntil("the solve ends", () -> !session.isSolving());
    flush();
    return session
        .solution()
        .orElseThrow(() -> new AssertionError("not solved: " + session.now().diagnostics()));
  }

  /** Runs a command as its menu item would. */
  public static void run(String commandId) throws CommandException {
    flush();
    page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(commandId, null);
    flush();
  }

  /** The file's entries in the Problems view. */
  public static List<IMarker> markers(IFile file) {
    try {
      return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  /** Handles events until the condition holds. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    Display display = Display.getCurrent();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        fail("Waited in vain until " + what);
      }
      if (!display.readAndDispatch()) {
        display.timerExec(POLL_MILLIS, display::wake);
        display.sleep();
      }
    }
  }

  /** Handles events for a while. */
  public static void pause(int millis) {
    long end = System.nanoTime() + Duration.ofMillis(millis).toNanos();
    waitUntil("the pause ends", () -> System.nanoTime() - end > 0);
  }

  /** Handles the events that are waiting. */
  public static void flush() {
    boolean more = true;
    while (more) {
      more = Display.getCurrent().readAndDispatch();
    }
  }

  /** Saves the screen as target/screenshots/NAME.png in the checkout. */
  public static void screenshot(String name) throws IOException {
    pause(700);
    Display display = Display.getCurrent();
    Image image = new Image(display, display.getBounds().width, display.getBounds().height);
    GC screen = new GC(display);
    try {
      screen.copyArea(image, 0, 0);
      ImageLoader png = new ImageLoader();
      png.data = new ImageData[] {image.getImageData()};
      Path folder = Files.createDirectories(root().resolve("target/screenshots"));
      png.save(folder.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
    } finally {
      screen.dispose();
      image.dispose();
    }
  }

  /** Closes all editors unsaved, and deletes the files that a test made. */
  static void reset() throws CoreException {
    flush();
    Preferences.store().setValue(Preferences.DIAGRAM_BESIDE_TEXT, false);
    for (Shell dialog : page().getWorkbenchWindow().getShell().getShells()) {
      if (!dialog.isDisposed() && dialog.getData() instanceof Dialog open) {
        open.close();
      }
    }
    page().closeAllEditors(false);
    flush();
    for (String name : List.of(PROJECT, OutsideFiles.PROJECT)) {
      ResourcesPlugin.getWorkspace().getRoot().getProject(name).delete(true, true, null);
    }
    EFS.getLocalFileSystem().fromLocalFile(OUTSIDE.toFile()).delete(EFS.NONE, null);
    flush();
  }
}
