package org.conifer.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.conifer.model.internal.io.TextFiles;
import org.conifer.ui.internal.ActiveSession;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Ids;
import org.conifer.ui.internal.OutsideFiles;
import org.conifer.ui.internal.editor.SaveAs;
import org.conifer.ui.internal.product.Arguments;
import org.conifer.ui.internal.product.OpenRequests;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** Files that lie outside the workspace, as people really save them. */
class OpeningTest extends WorkbenchTest {
  @Test
  void anOutsideFileHasLiveErrorsAndIsSavedInPlace() throws Exception {
    Path file = Files.writeString(Bench.outside("my feeders/Two.FEEDER"), Feeders.TWO_BUSES);
    FeederSession session = open(file);

    Bench.replace(session, "to Far", "to Nowhere");
    Bench.waitUntil("the error is marked", () -> !Bench.markers(session.file()).isEmpty());
    Bench.page().saveAllEditors(false);

    assertEquals(Feeders.TWO_BUSES.replace("to Far", "to Nowhere"), Files.readString(file));
  }

  @Test
  void theSameFileOpenedInThePlatformsWaySharesItsSession() throws Exception {
    Path file = Files.writeString(Bench.outside("two.feeder"), Feeders.TWO_BUSES);
    FeederSession session = open(file);

    IEditorPart other = IDE.openEditor(Bench.page(), file.toUri(), Ids.TEXT_EDITOR, true);

    assertSame(session, Bench.session(other));
  }

  @Test
  void aFileDroppedOnTheWindowIsLinked() throws Exception {
    Path file = Files.writeString(Bench.outside("two.feeder"), Feeders.TWO_BUSES);

    IEditorPart editor = IDE.openEditor(Bench.page(), file.toUri(), Ids.TEXT_EDITOR, true);

    assertEquals(OutsideFiles.PROJECT, Bench.session(editor).file().getProject().getName());
  }

  @Test
  void filesOfOneNameStayApartAndLinksNeverDeleteThem() throws Exception {
    Path north = Files.writeString(Bench.outside("north/a.feeder"), "bus North");
    Path south = Files.writeString(Bench.outside("south/a.feeder"), "bus South");
    IFile northLink = OutsideFiles.inWorkspace(north);
    IFile southLink = OutsideFiles.inWorkspace(south);
    assertNotEquals(northLink, southLink);
    assertEquals("bus South", southLink.readString());
    assertEquals(southLink, OutsideFiles.inWorkspace(south));

    Files.delete(south);
    OutsideFiles.prune();
    assertFalse(southLink.exists());
    northLink.getProject().delete(true, true, null);
    assertEquals("bus North", Files.readString(north));
  }

  @Test
  void anyEncodingIsReadRightAndSavedWithoutLoss() throws Exception {
    String text = Feeders.TWO_BUSES.replace("Far", "Açores").replace("\n", "\r\n");
    List<String> ways =
        List.of("UTF-8", "UTF-8 BOM", "windows-1252", "UTF-16LE BOM", "UTF-16BE BOM", "UTF-16LE");
    for (String way : ways) {
      Charset charset = Charset.forName(way.replace(" BOM", ""));
      String mark = way.endsWith("BOM") ? "\uFEFF" : "";
      Path file = Files.write(Bench.outside(way + ".feeder"), (mark + text).getBytes(charset));
      FeederSession session = open(file);
      assertEquals(text, session.document().get(), way);

      Bench.replace(session, "r 5 ohm", "r 5 Ω");
      session.save(new NullProgressMonitor());
      Bench.page().closeAllEditors(false);

      assertEquals(text.replace("r 5 ohm", "r 5 Ω"), TextFiles.read(file), way);
      assertEquals(TextFiles.read(file), open(file).document().get(), way);
    }
  }

  @Test
  void saveAsLeavesTheOldFileAndTurnsToTheNew() throws Exception {
    Path old = Files.writeString(Bench.outside("old.feeder"), Feeders.TWO_BUSES);
    Path copy = Bench.outside("new.feeder");
    FeederSession session = open(old);
    Bench.replace(session, "Town", "City");

    SaveAs.save(session, Bench.page(), copy);

    assertEquals(Feeders.TWO_BUSES, Files.readString(old));
    assertEquals(Feeders.TWO_BUSES.replace("Town", "City"), Files.readString(copy));
    assertEquals("new.feeder", Bench.page().getActiveEditor().getTitle());
    assertEquals(1, Bench.page().getEditorReferences().length);
  }

  @Test
  void aSecondStartHandsItsFileToThisWindow() throws Exception {
    Path file = Files.writeString(Bench.outside("handed over.feeder"), Feeders.TWO_BUSES);
    Path workspace = ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath();

    new OpenRequests(workspace).send(List.of(file));

    Bench.waitUntil("it opens", () -> ActiveSession.of(Bench.page()).isPresent());
    assertEquals("handed over.feeder", Bench.page().getActiveEditor().getTitle());
  }

  @Test
  void optionsAndTheirValuesAreNotFiles() {
    List<Path> files =
        Arguments.files(List.of("notes", "-theme", "dark", "-clearPersistedState", "a.Feeder"));

    assertEquals(
        List.of(Path.of("notes").toAbsolutePath(), Path.of("a.Feeder").toAbsolutePath()), files);
    assertTrue(Arguments.files(List.of()).isEmpty());
  }

  private static FeederSession open(Path file) {
    Editors.open(Bench.page(), file);
    FeederSession session = ActiveSession.of(Bench.page()).orElseThrow();
    Bench.settle(session);
    return session;
  }
}
