package org.conifer.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.Ids;
import org.conifer.ui.internal.Preferences;
import org.conifer.ui.internal.product.Examples;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;

class ProductTest extends WorkbenchTest {
  @Test
  void theWindowHasConifersViewsAndFewMenus() {
    assertEquals(Ids.PERSPECTIVE, Bench.page().getPerspective().getId());
    for (String view : List.of(Ids.RESULTS_VIEW, Ids.REGIONS_VIEW, Ids.PROBLEMS_VIEW)) {
      assertNotNull(Bench.page().findViewReference(view), view);
    }
    MenuItem[] menus = Bench.page().getWorkbenchWindow().getShell().getMenuBar().getItems();
    assertEquals(
        List.of("File", "Edit", "Feeder", "Window", "Help"),
        Arrays.stream(menus).map(menu -> menu.getText().replace("&", "")).toList());
  }

  @Test
  void theLogHoldsNoErrorSinceTheStart() throws Exception {
    Path log = Platform.getLogFileLocation().toPath();
    List<String> lines = Files.exists(log) ? Files.readAllLines(log) : List.of();

    assertFalse(
        lines.stream().anyMatch(line -> line.matches("!ENTRY \\S+ 4 .*")),
        String.join("\n", lines));
  }

  @Test
  void theFirstStartCopiesEveryExampleAndOpensOneBesideItsDiagram() throws Exception {
    examples().delete(true, true, null);
    Preferences.store().setToDefault(Preferences.EXAMPLES_COPIED);
    Preferences.store().setToDefault(Preferences.DIAGRAM_BESIDE_TEXT);

    Examples.atFirstStart(Bench.page(), true);

    try (Stream<Path> files = Files.list(Bench.root().resolve("examples"))) {
      for (Path example : files.filter(file -> file.toString().endsWith(".feeder")).toList()) {
        String name = example.getFileName().toString();
        assertEquals(Bench.example(name), examples().getFile(name).readString());
      }
    }
    assertSideBySide(examples().getFile("maple.feeder"));
  }

  @Test
  void restoringExamplesLeavesEditedOnesAlone() throws Exception {
    IFile maple = Examples.restore(Bench.page()).getFile("maple.feeder");
    maple.setContents("bus Mine".getBytes(StandardCharsets.UTF_8), IResource.FORCE, null);
    examples().getFile("ieee13.feeder").delete(true, null);

    Bench.run("org.conifer.ui.examples");

    assertEquals("bus Mine", maple.readString());
    assertTrue(examples().getFile("ieee13.feeder").exists());
    examples().delete(true, true, null);
  }

  @Test
  void aDoubleClickOpensBothEditorsAndTheirTabsTurnTogether() throws Exception {
    Preferences.store().setToDefault(Preferences.DIAGRAM_BESIDE_TEXT);
    IFile first = Bench.file("first.feeder", Feeders.TWO_BUSES);
    IFile second = Bench.file("second.feeder", Feeders.TWO_BUSES);

    IDE.openEditor(Bench.page(), first);
    assertSideBySide(first);
    Editors.showDiagram(Bench.page(), new FileEditorInput(first));
    IDE.openEditor(Bench.page(), second);
    assertSideBySide(second);
    Editors.showText(Bench.page(), new FileEditorInput(first));
    assertSideBySide(first);
  }

  @Test
  void closingTheTextsGivesTheDiagramsTheirRoomAndNewTextsGoLeftAgain() throws Exception {
    Preferences.store().setToDefault(Preferences.DIAGRAM_BESIDE_TEXT);
    IFile first = Bench.file("first.feeder", Feeders.TWO_BUSES);
    IFile second = Bench.file("second.feeder", Feeders.TWO_BUSES);
    Editors.open(Bench.page(), first);
    Editors.open(Bench.page(), second);
    assertSideBySide(second);
    int narrow = control(editor(second, Ids.DIAGRAM_EDITOR)).getSize().x;
    Bench.replace(Bench.session(editor(second, Ids.TEXT_EDITOR)), "Town", "City");

    Bench.page()
        .closeEditors(
            Bench.page().findEditors(null, Ids.TEXT_EDITOR, IWorkbenchPage.MATCH_ID), true);

    IEditorPart diagram = editor(second, Ids.DIAGRAM_EDITOR);
    Bench.waitUntil(
        "the diagram is wide",
        () -> control(diagram).isVisible() && control(diagram).getSize().x > 3 * narrow / 2);
    Bench.flush();
    assertTrue(diagram.isDirty());
    Editors.showText(Bench.page(), diagram.getEditorInput());
    assertSideBySide(second);
  }

  @Test
  void commandsKeepStillWhileADialogIsOpen() throws Exception {
    Bench.solve(Bench.session(Bench.openText("two.feeder", Feeders.TWO_BUSES)));
    Bench.run(Ids.SOLVE_COMMAND);
    MessageDialog dialog =
        new MessageDialog(Bench.page().getWorkbenchWindow().getShell(), "", null, "", 0, 0, "OK");
    dialog.setBlockOnOpen(false);

    dialog.open();
    Bench.pause(500);

    assertTrue(dialog.close());
  }

  private static void assertSideBySide(IFile file) {
    Bench.flush();
    IEditorPart text = editor(file, Ids.TEXT_EDITOR);
    IEditorPart diagram = editor(file, Ids.DIAGRAM_EDITOR);
    assertSame(Bench.session(text), Bench.session(diagram));
    Bench.waitUntil(
        "the text shows left of the diagram",
        () ->
            control(text).isVisible()
                && control(diagram).isVisible()
                && control(text).toDisplay(control(text).getSize().x, 0).x
                    <= control(diagram).toDisplay(0, 0).x);
  }

  private static IEditorPart editor(IFile file, String id) {
    int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
    return Bench.page().findEditors(new FileEditorInput(file), id, match)[0].getEditor(true);
  }

  private static Control control(IEditorPart editor) {
    return (Control) editor.getSite().getService(MPart.class).getWidget();
  }

  private static IProject examples() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(Examples.PROJECT);
  }
}
