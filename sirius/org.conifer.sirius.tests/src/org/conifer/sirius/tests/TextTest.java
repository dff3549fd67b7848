package org.conifer.sirius.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.conifer.sirius.ui.internal.Opener;
import org.conifer.ui.internal.Ids;
import org.conifer.ui.tests.Bench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.common.util.URI;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** The diagram follows the text, and neither loses anything to the other. */
class TextTest extends SiriusTest {
  private static final String BROKEN = MAPLE.replace("bus Mill\n", "bus Mill {{\n");

  private static Sheet mapleWithFarmMoved() throws CoreException {
    Sheet sheet = maple();
    sheet.drag(sheet.bus("Farm"), 60, 40);
    sheet.save();
    return sheet;
  }

  private static void write(IFile file, String text) throws CoreException {
    file.setContents(text.getBytes(UTF_8), true, false, null);
    Bench.flush();
  }

  @Test
  void typedElementsAppearAndNothingMoves() throws Exception {
    Sheet sheet = mapleWithFarmMoved();
    Map<String, Point> before = sheet.positions();
    sheet.type(
        "bus Substation",
        "bus Dairy\nline Lane from Farm to Dairy { r 1 ohm x 1 ohm }\n"
            + "load Milk at Dairy { p 9 kW }\nbus Substation");

    assertEquals(sheet.bus("Dairy"), sheet.branch("Lane").getTargetNode());
    assertTrue(sheet.positions().entrySet().containsAll(before.entrySet()));
    assertTrue(
        sheet.bounds(sheet.bus("Dairy")).getLocation().getDistance(before.get("Farm")) < 700);
    assertFalse(before.containsValue(sheet.positions().get("Dairy")));
    Bench.screenshot("sirius-typed");
  }

  @Test
  void aBusRenamedUseByUseKeepsItsPosition() throws Exception {
    Sheet sheet = mapleWithFarmMoved();
    Point place = sheet.positions().get("Farm");
    while (sheet.document().contains("Farm")) {
      sheet.type("Farm", "Ranch");
    }
    assertEquals(place, sheet.positions().get("Ranch"));
  }

  @Test
  void positionsOutlastEditsMadeWhileTheDiagramIsClosed() throws Exception {
    Sheet sheet = mapleWithFarmMoved();
    Map<String, Point> before = sheet.positions();
    sheet.close();
    write(sheet.file, "bus First\n" + MAPLE.replaceFirst("capacitor C1.*", ""));

    Map<String, Point> after = new Sheet(sheet.file).positions();
    before.remove("C1");
    assertFalse(before.containsValue(after.remove("First")));
    assertEquals(before, after);
  }

  @Test
  void aBrokenFileSurvivesADiagramEditAndSave() throws Exception {
    Sheet sheet = mapleWithFarmMoved();
    assertTrue(sheet.put("bus", 700, 700));
    sheet.save();
    Map<String, Point> before = sheet.positions();
    write(sheet.file, BROKEN);
    Bench.waitUntil("the file is read again", () -> sheet.document().equals(BROKEN));
    sheet.settle();
    assertTrue(sheet.banner().orElseThrow().startsWith("The diagram shows an earlier text. Line"));
    assertEquals(before, sheet.positions());
    Bench.screenshot("sirius-broken");

    assertFalse(sheet.put("bus", 800, 800));
    sheet.rename(sheet.bus("Farm"), "Ranch");
    sheet.undo();
    sheet.undo();
    sheet.drag(sheet.bus("632"), 20, 20);
    sheet.save();
    assertEquals(BROKEN, sheet.onDisk());
    assertEquals(BROKEN, sheet.document());

    write(sheet.file, MAPLE + "bus Mended\n");
    Bench.waitUntil("the diagram follows", () -> sheet.find("bus", "Mended").isPresent());
    sheet.settle();
    assertTrue(sheet.banner().isEmpty());
    assertEquals(before.get("Farm"), sheet.positions().get("Farm"));
  }

  @Test
  void savingTheDiagramLeavesBrokenTypingToItsEditor() throws Exception {
    Sheet sheet = maple();
    assertTrue(sheet.put("bus", 700, 700));
    sheet.type("bus Mill\n", "bus Mill {{\n");
    String typed = sheet.document();
    sheet.save();
    sheet.close();

    assertEquals(MAPLE, sheet.onDisk());
    assertEquals(Ids.TEXT_EDITOR, Bench.page().getActiveEditor().getSite().getId());
    assertEquals(typed, Bench.session(Bench.page().getActiveEditor()).document().get());
  }

  @Test
  void aBrokenFileIsNotOpenedAndTheReasonIsGiven() throws Exception {
    IFile file = Bench.file("broken.feeder", BROKEN);
    CoreException refusal = assertThrows(CoreException.class, () -> Opener.open(file));
    assertTrue(
        refusal.getStatus().getMessage().startsWith("Line "), refusal.getStatus().getMessage());
    assertFalse(Opener.airdOf(file).exists());
  }

  @Test
  void aPathThatSiriusCannotReadIsRefused() throws Exception {
    IFile file = Bench.file("100% load.feeder", MAPLE);
    CoreException refusal = assertThrows(CoreException.class, () -> Opener.open(file));
    assertTrue(
        refusal.getStatus().getMessage().contains("rename the file"),
        refusal.getStatus().getMessage());
  }

  @Test
  void aDiagramRestoredOverABrokenFileKeepsItsPositions() throws Exception {
    Sheet sheet = mapleWithFarmMoved();
    sheet.close();
    IFile aird = Opener.airdOf(sheet.file);
    byte[] saved = aird.readAllBytes();
    write(sheet.file, BROKEN);

    // What the workbench does for an editor that was open when it last closed.
    URI uri = URI.createPlatformResourceURI(aird.getFullPath().toString(), true);
    Session session = SessionManager.INSTANCE.getSession(uri, new NullProgressMonitor());
    session.open(new NullProgressMonitor());
    var diagram = DialectManager.INSTANCE.getAllRepresentations(session).iterator().next();
    DialectUIManager.INSTANCE.openEditor(session, diagram, new NullProgressMonitor());
    session.save(new NullProgressMonitor());
    Bench.waitUntil("the diagram gives way to the text", () -> !session.isOpen());

    assertArrayEquals(saved, aird.readAllBytes());
    assertEquals(BROKEN, sheet.onDisk());
    assertEquals(Ids.TEXT_EDITOR, Bench.page().getActiveEditor().getSite().getId());
  }

  @Test
  void closingWithoutSavingChangesNoFile() throws Exception {
    Sheet sheet = maple();
    byte[] saved = Opener.airdOf(sheet.file).readAllBytes();
    sheet.delete(sheet.bus("Farm"));
    sheet.close();
    assertEquals(MAPLE, sheet.onDisk());
    assertArrayEquals(saved, Opener.airdOf(sheet.file).readAllBytes());
  }

  @Test
  void lineEndsAndAnOddFileNameSurvive() throws Exception {
    String windows = MAPLE.replace("\n", "\r\n");
    Sheet sheet = Sheet.of("Érable (no. 2).feeder", windows);
    sheet.rename(sheet.bus("Mill"), "a/b é%");
    sheet.save();
    assertEquals(renamed("Mill", "\"a/b é%\"").replace("\n", "\r\n"), sheet.onDisk());
    Map<String, Point> before = sheet.positions();
    sheet.close();
    assertEquals(before, new Sheet(sheet.file).positions());
  }

  @Test
  void openingTheAirdFileOpensTheDiagram() throws Exception {
    Sheet sheet = maple();
    sheet.close();
    IDE.openEditor(Bench.page(), Opener.airdOf(sheet.file));
    Bench.waitUntil("Sirius opens", () -> Bench.page().getActiveEditor() instanceof DialectEditor);
    assertEquals(sheet.file, Bench.session(Bench.page().getActiveEditor()).file());
  }

  @Test
  void theDiagramClosesWithItsFile() throws Exception {
    Sheet sheet = maple();
    Session session = sheet.session();
    sheet.file.delete(true, null);
    Bench.waitUntil("the session is closed", () -> !session.isOpen());
    assertFalse(sheet.file.exists());
  }

  /**
   * The files in frozen/ were written by the first release, with Farm dragged and Dairy put down.
   */
  @Test
  void aDiagramOfTheFirstReleaseOpensWhole() throws Exception {
    Path frozen = Bench.root().resolve("sirius/org.conifer.sirius.tests/frozen");
    Bench.file("first.aird", Files.readString(frozen.resolve("first.aird")));
    Sheet sheet = Sheet.of("first.feeder", Files.readString(frozen.resolve("first.feeder")));
    assertEquals(new Point(20, 455), sheet.positions().get("Farm"));
    assertEquals(new Point(395, 635), sheet.positions().get("Dairy"));
    assertEquals(7, sheet.positions().size());
    assertEquals(sheet.bus("Farm"), sheet.branch("Spur").getTargetNode());
  }
}
