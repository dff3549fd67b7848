package org.conifer.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Theme;
import org.conifer.ui.internal.editor.Completion;
import org.conifer.ui.internal.editor.FeederEditor;
import org.conifer.ui.internal.editor.Hover;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.Test;

class TextEditorTest extends WorkbenchTest {
  private static final String TEXT = Feeders.TWO_BUSES;

  @Test
  void wordsAreColouredAndABlockCommentRecoloursTheLinesAfterIt() throws Exception {
    FeederEditor editor = open(TEXT);
    FeederSession session = Bench.session(editor);
    assertEquals(Theme.color("element"), colour(editor, "line Link"));
    assertEquals(Theme.color("number"), colour(editor, "0.5 MW"));
    assertEquals(Theme.color("unit"), colour(editor, "MW "));

    Bench.replace(session, "source", "/* source");
    assertEquals(Theme.color("comment"), colour(editor, "load Town"));
    Bench.replace(session, "/* ", "/");
    assertEquals(Theme.color("element"), colour(editor, "load Town"));
    assertNotEquals(Theme.color("comment"), Theme.color("element"));
  }

  @Test
  void completionOffersKeywordsNamesAndUnits() throws Exception {
    FeederEditor editor = open(TEXT + "gene");
    complete(editor, "generator");
    append(editor, " Sun at N");
    complete(editor, "Near");
    append(editor, " { p 2 M");
    complete(editor, "MW");

    String added = Bench.session(editor).document().get().substring(TEXT.length());
    assertEquals("generator Sun at Near { p 2 MW", added.strip().replaceAll(" +", " "));
  }

  @Test
  void hoversGiveTheAngleMarginAndTheLastResults() throws Exception {
    FeederEditor editor = open(TEXT);
    FeederSession session = Bench.session(editor);
    assertTrue(hover(editor, "Link").contains("margin"), hover(editor, "Link"));

    Bench.solve(session);
    assertTrue(hover(editor, "Far").contains("Results\nVoltage 0.9636 pu"), hover(editor, "Far"));
    assertTrue(hover(editor, "Far").contains("21.11"));

    Bench.replace(session, "0.5 MW", "0.6 MW");
    assertTrue(hover(editor, "Far").contains("out of date"));
  }

  @Test
  void theHoverOnAWarningHasItsWholeMessage() throws Exception {
    FeederEditor editor = open(TEXT + "generator Sun at Far { p 0 .. 90 MW }");
    String warning = Bench.session(editor).now().diagnostics().get(0).message();

    Bench.waitUntil(
        "the hover warns", () -> hover(editor, "Link").startsWith("Warning\n" + warning));
  }

  @Test
  void goToDefinitionSelectsTheDeclaredName() throws Exception {
    FeederEditor editor = open(TEXT);
    editor.selectAndReveal(TEXT.lastIndexOf("Far") + 1, 0);

    editor.getAction(ITextEditorActionConstants.OPEN_HYPERLINK).run();

    assertEquals(new Point(TEXT.indexOf("Far"), 3), editor.viewer().getSelectedRange());
  }

  @Test
  void renameAtAUseChangesEveryUseAndQuotesTheName() throws Exception {
    FeederEditor editor = open(TEXT);
    editor.selectAndReveal(TEXT.lastIndexOf("Far") + 1, 0);
    Display display = Display.getCurrent();
    display.asyncExec(
        () -> {
          Shell[] shells = editor.getSite().getShell().getShells();
          Shell dialog =
              Arrays.stream(shells)
                  .filter(s -> s.getText().equals("Rename"))
                  .findAny()
                  .orElseThrow();
          Widgets.all(dialog, Text.class).get(0).setText("Red Barn");
          Widgets.click(dialog, "OK");
        });

    editor.getAction("org.conifer.ui.rename").run();

    assertEquals(TEXT.replace("Far", "\"Red Barn\""), Bench.session(editor).document().get());
  }

  @Test
  void formatTidiesInOneStepAndKeepsComments() throws Exception {
    String untidy = TEXT.replace("bus Near {", "  bus   Near{").replace("at Far {", "at   Far  {");
    FeederSession session = Bench.session(open(untidy));

    Bench.run("org.conifer.ui.format");
    assertEquals(TEXT, session.document().get());

    Bench.undo(session);
    assertEquals(untidy, session.document().get());
  }

  @Test
  void toggleCommentWorksBothWays() throws Exception {
    FeederEditor editor = open(TEXT);
    editor.selectAndReveal(TEXT.indexOf("Near"), TEXT.indexOf("Far") - TEXT.indexOf("Near"));

    editor.getAction("org.conifer.ui.toggleComment").run();
    assertEquals(TEXT.replace("\nbus", "\n// bus"), Bench.session(editor).document().get());

    editor.getAction("org.conifer.ui.toggleComment").run();
    assertEquals(TEXT, Bench.session(editor).document().get());
  }

  @Test
  void theOutlineFollowsTheTextAndSelectsInIt() throws Exception {
    ContentOutline outline = (ContentOutline) Bench.page().showView(IPageLayout.ID_OUTLINE);
    FeederEditor editor = open(TEXT);
    Bench.replace(Bench.session(editor), "load Town", "load City");
    Table table = Widgets.all(outline.getCurrentPage().getControl(), Table.class).get(0);
    assertEquals(
        List.of("Near", "Far", "Grid  at Near", "Link  from Near to Far", "City  at Far"),
        Arrays.stream(table.getItems()).map(TableItem::getText).toList());

    table.setSelection(3);
    table.notifyListeners(SWT.Selection, new Event());

    assertEquals(new Point(TEXT.indexOf("Link"), 4), editor.viewer().getSelectedRange());
  }

  private static FeederEditor open(String text) throws Exception {
    return (FeederEditor) Bench.openText("two.feeder", text);
  }

  private static int offset(FeederEditor editor, String words) {
    return editor.viewer().getDocument().get().indexOf(words);
  }

  private static Color colour(FeederEditor editor, String words) {
    return editor.viewer().getTextWidget().getStyleRangeAtOffset(offset(editor, words)).foreground;
  }

  private static String hover(FeederEditor editor, String words) {
    Region pointer = new Region(offset(editor, words) + 1, 1);
    return new Hover().getHoverInfo(editor.viewer(), pointer);
  }

  private static void append(FeederEditor editor, String typed) {
    editor.viewer().getTextWidget().append(typed);
  }

  private static void complete(FeederEditor editor, String label) {
    int end = editor.viewer().getDocument().getLength();
    ICompletionProposal first =
        new Completion().computeCompletionProposals(editor.viewer(), end)[0];
    assertTrue(first.getDisplayString().startsWith(label), first.getDisplayString());
    first.apply(editor.viewer().getDocument());
  }
}
