package org.conifer.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.conifer.dsl.internal.edit.FeederEdits;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.model.internal.ElementId;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Snapshot;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;

class SessionTest extends WorkbenchTest {
  private static final ElementId FAR = new ElementId(ElementId.Category.BUS, "Far");

  @Test
  void editsInSeveralPlacesAreOneStepOfTheTextEditorsHistory() throws Exception {
    ITextEditor editor = Bench.openText("two.feeder", Feeders.TWO_BUSES);
    FeederSession session = Bench.session(editor);
    Bench.replace(session, "0.5 MW", "0.6 MW");
    String typed = session.document().get();

    assertTrue(session.apply(session.now(), FeederEdits.of(typed).rename(FAR, "Mill")));
    assertEquals(typed.replace("Far", "Mill"), session.document().get());

    editor.getAction(ITextEditorActionConstants.UNDO).run();
    assertEquals(typed, session.document().get());
    Bench.undo(session);
    assertEquals(Feeders.TWO_BUSES, session.document().get());
    assertFalse(editor.isDirty());
  }

  @Test
  void hundredsOfEditsAreOneStepToo() throws Exception {
    String text =
        Feeders.TWO_BUSES
            + IntStream.range(0, 300)
                .mapToObj(i -> "load L" + i + " at Far\n")
                .collect(Collectors.joining());
    FeederSession session = Bench.session(Bench.openText("many.feeder", text));

    session.apply(session.now(), FeederEdits.of(text).rename(FAR, "Mill"));
    assertEquals(text.replace("Far", "Mill"), session.document().get());

    Bench.undo(session);
    assertEquals(text, session.document().get());
  }

  @Test
  void editsForAnEarlierTextAreRefused() throws Exception {
    FeederSession session = Bench.session(Bench.openText("two.feeder", Feeders.TWO_BUSES));
    Snapshot before = session.now();
    Bench.replace(session, "Two buses", "A pair");

    assertFalse(session.apply(before, List.of(new TextEdit(0, 13, ""))));
    assertTrue(session.document().get().startsWith("// A pair."));
  }

  @Test
  void brokenTextKeepsTheLastGoodSnapshotAndIsSavedAsTyped() throws Exception {
    ITextEditor editor = Bench.openText("two.feeder", Feeders.TWO_BUSES);
    FeederSession session = Bench.session(editor);
    Bench.replace(session, "from Near to Far {", "from { ] Near");
    String broken = session.document().get();

    assertTrue(session.now().hasSyntaxErrors());
    assertEquals(Feeders.TWO_BUSES, session.lastGood().orElseThrow().text());
    Bench.run("org.conifer.ui.format");
    Bench.page().saveEditor(editor, false);
    assertEquals(broken, Files.readString(session.file().getLocation().toPath()));
  }

  @Test
  void theCaretAndTheSelectionFollowEachOther() throws Exception {
    ITextEditor editor = Bench.openText("two.feeder", Feeders.TWO_BUSES);
    FeederSession session = Bench.session(editor);

    session.select(FAR, this);
    ITextSelection shown = (ITextSelection) editor.getSelectionProvider().getSelection();
    assertEquals(Feeders.TWO_BUSES.indexOf("Far"), shown.getOffset());

    editor.selectAndReveal(Feeders.TWO_BUSES.indexOf("5 ohm"), 0);
    ElementId link = new ElementId(ElementId.Category.BRANCH, "Link");
    Bench.waitUntil("the line is selected", () -> session.selection().equals(Optional.of(link)));
  }

  @Test
  void aSessionLivesUntilItsLastUserLeaves() throws Exception {
    ITextEditor editor = Bench.openText("two.feeder", Feeders.TWO_BUSES);
    FeederSession session = Bench.session(editor);
    IFile file = session.file();
    assertSame(session, FeederSession.connect(editor.getEditorInput()));

    Bench.page().closeEditor(editor, false);
    assertEquals(Optional.of(session), FeederSession.of(file));
    session.release();
    assertEquals(Optional.empty(), FeederSession.of(file));
  }

  @Test
  void theEditorFollowsARenamedFileWithItsUnsavedText() throws Exception {
    ITextEditor editor = Bench.openText("two.feeder", Feeders.TWO_BUSES);
    Bench.replace(Bench.session(editor), "to Far", "to Nowhere");
    IFile renamed = Bench.project().getFile("pair.feeder");

    Bench.session(editor).file().move(renamed.getFullPath(), true, null);

    Bench.flush();
    Bench.waitUntil("the text is carried over", editor::isDirty);
    Bench.settle(Bench.session(editor));
    Bench.waitUntil("the new file is marked", () -> !Bench.markers(renamed).isEmpty());
    assertEquals(renamed, Bench.session(editor).file());
    assertTrue(Bench.session(editor).document().get().contains("to Nowhere"));
    assertTrue(editor.isDirty());
  }
}
