package org.conifer.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.model.internal.ElementId;
import org.conifer.sirius.ui.internal.Opener;
import org.conifer.ui.tests.Bench;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.sirius.common.tools.api.resource.ImageFileFormat;
import org.eclipse.sirius.diagram.EdgeArrows;
import org.eclipse.sirius.diagram.Square;
import org.eclipse.sirius.diagram.ui.part.ValidateAction;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.business.api.dialect.ExportFormat;
import org.eclipse.sirius.viewpoint.RGBValues;
import org.junit.jupiter.api.Test;

/** What the diagram shows of the rules and of a solve. */
class LayersTest extends SiriusTest {
  private static int rgb(RGBValues colour) {
    return colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue();
  }

  @Test
  void aTypedLimitMarksALineWhileTheLayerIsOn() throws Exception {
    Sheet sheet = maple();
    // Spur's critical angle is atan(0.6 / 0.8) = 36.9 degrees.
    sheet.type("rating 3 MVA  angle -5 .. 5 deg", "rating 900 MVA  angle -50 .. 50 deg");
    sheet.type("p 0 .. 2 MW", "p 0 .. 2000 MW");
    assertEquals("Spur\nlimit 50.0°, critical 36.9°", sheet.branch("Spur").getName());
    assertEquals(Ink.ORANGE.light(), rgb(sheet.branch("Spur").getOwnedStyle().getStrokeColor()));
    assertTrue(sheet.branch("Spur").getOwnedStyle().getCenterLabelStyle().isShowIcon());
    Bench.screenshot("sirius-angle");

    sheet.toggleLayer("angleCondition");
    assertEquals("Spur", sheet.branch("Spur").getName());
    assertNotEquals(Ink.ORANGE.light(), rgb(sheet.branch("Spur").getOwnedStyle().getStrokeColor()));
    assertFalse(sheet.branch("Spur").getOwnedStyle().getCenterLabelStyle().isShowIcon());
  }

  @Test
  void solveAnnotatesTheDiagramUntilTheNextEdit() throws Exception {
    Sheet sheet = maple();
    RGBValues plain = ((Square) sheet.bus("Farm").getStyle()).getColor();
    Bench.run("org.conifer.ui.solve");
    Bench.waitUntil("the diagram has a verdict", () -> sheet.verdict().startsWith("Optimal"));
    assertTrue(sheet.verdict().contains("16.37 kW"), sheet.verdict());
    assertTrue(sheet.bus("Substation").getName().contains("1.020"));
    assertNotEquals(plain, ((Square) sheet.bus("Farm").getStyle()).getColor());
    // The solar farm exports, against the direction in which Spur is written.
    assertEquals(
        EdgeArrows.INPUT_FILL_CLOSED_ARROW_LITERAL,
        sheet.branch("Spur").getOwnedStyle().getSourceArrow());

    sheet.toggleLayer("results");
    assertEquals("Farm", sheet.bus("Farm").getName());
    assertEquals(plain, ((Square) sheet.bus("Farm").getStyle()).getColor());
    sheet.toggleLayer("results");

    sheet.put("load", "632");
    assertTrue(sheet.verdict().startsWith("Stale"), sheet.verdict());
    sheet.undo();
    assertTrue(sheet.verdict().startsWith("Optimal"), sheet.verdict());
  }

  @Test
  void theSolved33BusFeederIsDrawnAndExported() throws Exception {
    Sheet sheet = Sheet.of("baran-wu-33.feeder", Bench.example("baran-wu-33.feeder"));
    sheet.solve();
    assertTrue(sheet.verdict().startsWith("Optimal"), sheet.verdict());
    for (int bus = 1; bus <= 33; bus++) {
      assertTrue(sheet.bus(String.valueOf(bus)).getName().contains(" pu"), "bus " + bus);
    }
    Bench.screenshot("sirius-33");
    for (ImageFileFormat format : List.of(ImageFileFormat.PNG, ImageFileFormat.SVG)) {
      var path =
          sheet.file.getLocation().addFileExtension(format.getName().toLowerCase(Locale.ROOT));
      DialectUIManager.INSTANCE.exportWithResult(
          sheet.diagram(),
          sheet.session(),
          path,
          new ExportFormat(ExportFormat.ExportDocumentFormat.NONE, format),
          new NullProgressMonitor());
      assertTrue(path.toFile().length() > 10_000, format.getName());
    }
  }

  @Test
  void aFeederDrawnAsAMapOpensWithSomethingInView() throws Exception {
    Sheet sheet = Sheet.of("ieee13.feeder", Bench.example("ieee13.feeder"));
    sheet.solve();
    Rectangle view =
        ((FigureCanvas) sheet.canvas().getViewer().getControl()).getViewport().getClientArea();
    Bench.screenshot("sirius-map");
    assertTrue(sheet.positions().values().stream().anyMatch(view::contains), view.toString());
  }

  @Test
  void validateDiagramFindsWhatTheTextsRulesFind() throws Exception {
    Sheet sheet = maple();
    assertEquals(List.of(), problems(sheet));
    sheet.type("{ open }", "");
    List<String> problems = problems(sheet);
    assertEquals(1, problems.size(), problems.toString());
    assertTrue(problems.get(0).contains("closes a loop"), problems.get(0));
  }

  private static List<String> problems(Sheet sheet) {
    ValidateAction.runValidation(sheet.canvas().getNotationView());
    sheet.settle();
    return Bench.markers(Opener.airdOf(sheet.file)).stream()
        .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
        .toList();
  }

  @Test
  void selectionIsSharedWithTheOtherViews() throws Exception {
    Sheet sheet = maple();
    sheet.text.select(new ElementId(ElementId.Category.BUS, "Farm"), this);
    Bench.waitUntil(
        "the diagram follows",
        () ->
            sheet
                .canvas()
                .getViewer()
                .getSelectedEditParts()
                .contains(sheet.part(sheet.bus("Farm"))));

    sheet.canvas().getViewer().select(sheet.part(sheet.branch("Spur")));
    Optional<ElementId> spur = Optional.of(new ElementId(ElementId.Category.BRANCH, "Spur"));
    Bench.waitUntil("the session follows", () -> sheet.text.selection().equals(spur));
  }
}
