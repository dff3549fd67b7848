package org.conifer.ui.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.conifer.diagram.internal.Figure;
import org.conifer.diagram.internal.Legend;
import org.conifer.diagram.internal.Notice;
import org.conifer.diagram.internal.OneLine;
import org.conifer.diagram.internal.Panel;
import org.conifer.diagram.internal.View;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.model.internal.ElementId;
import org.conifer.ui.internal.scene.Projection;
import org.conifer.ui.internal.scene.ScenePainter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/**
 * Shows a diagram between a notice and its legend, and zooms and pans it. It knows nothing of the
 * workbench or of editing. {@link SWT#Modify} is sent whenever the diagram moves on the screen.
 */
public final class DiagramCanvas extends Canvas {
  private static final double PANEL_SCALE = 1.2;
  private static final double LEGEND_PADDING = 6;
  private static final double REACH_PIXELS = 6;

  private final Camera camera = new Camera();
  private final Scrolling scrolling;
  private @Nullable OneLine diagram;
  private @Nullable View view;
  private Notice notice = new Notice(Ink.FAINT, "Drawing…", List.of());
  private Panel noticePanel = Panel.EMPTY;
  private Panel legendPanel = Panel.EMPTY;
  private Set<ElementId> selection = Set.of();
  private List<Shape> feedback = List.of();
  private boolean veiled;

  public DiagramCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
    scrolling = new Scrolling(this, camera);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> arrange());
  }

  public Optional<OneLine> diagram() {
    return Optional.ofNullable(diagram);
  }

  public void show(OneLine shown) {
    diagram = shown;
    view = null;
    feedback = List.of();
    arrange();
  }

  public Notice notice() {
    return notice;
  }

  /** Sets the notice, and whether the diagram is paled as being out of date. */
  public void say(Notice said, boolean veil) {
    if (!said.equals(notice) || veil != veiled) {
      notice = said;
      veiled = veil;
      arrange();
    }
  }

  void highlight(Set<ElementId> selected) {
    selection = selected;
    redraw();
  }

  /** Draws shapes over the diagram until the next are set or another diagram is shown. */
  void sketch(List<Shape> shapes) {
    if (!shapes.equals(feedback)) {
      feedback = shapes;
      redraw();
    }
  }

  public Projection projection() {
    return camera.projection();
  }

  /** 1 is the natural size. */
  public double zoom() {
    return projection().scale() / Camera.NATURAL;
  }

  /** Zooms about the middle. */
  public void zoomTo(double zoom) {
    zoomTo(zoom, camera.window().centre());
  }

  void zoomTo(double zoom, Point pixel) {
    camera.zoom(zoom * Camera.NATURAL, pixel);
    moved();
  }

  public void fit() {
    camera.fit();
    moved();
  }

  /** Moves the diagram by so many pixels. */
  public void pan(double dx, double dy) {
    camera.pan(dx, dy);
    moved();
  }

  void hold() {
    camera.hold();
  }

  /** Brings an element into sight and, if asked, near enough to read. */
  public void reveal(ElementId id, boolean readable) {
    diagram()
        .flatMap(shown -> shown.figure(id))
        .ifPresent(
            figure -> {
              boolean small = readable && projection().scale() < View.LABELS_FROM;
              camera.reveal(figure.focus(), small ? Camera.NATURAL : 0);
              moved();
            });
  }

  /** Whether a pixel shows the diagram, not the notice or the legend. */
  boolean isOnDiagram(int x, int y) {
    return camera.window().contains(new Point(x, y));
  }

  Optional<Figure> figureAt(int x, int y) {
    double scale = projection().scale();
    return diagram()
        .filter(shown -> isOnDiagram(x, y))
        .flatMap(
            shown ->
                shown.figureAt(
                    projection().toScene(x, y), REACH_PIXELS / scale, scale >= View.LABELS_FROM));
  }

  private void arrange() {
    Rectangle area = getClientArea();
    double width = area.width / PANEL_SCALE;
    noticePanel = notice.panel(Math.max(100, width));
    legendPanel = diagram == null ? Panel.EMPTY : Legend.of(diagram, width - 2 * LEGEND_PADDING);
    double top = noticePanel.height() * PANEL_SCALE;
    Box window = new Box(0, top, area.width, Math.max(1, area.height - top - legendHeight()));
    camera.frame(diagram == null ? new Box(0, 0, 0, 0) : diagram.layout().bounds(), window);
    moved();
  }

  private double legendHeight() {
    return legendPanel.height() == 0
        ? 0
        : Math.ceil((legendPanel.height() + 1.5 * LEGEND_PADDING) * PANEL_SCALE);
  }

  private void moved() {
    scrolling.update();
    redraw();
    notifyListeners(SWT.Modify, null);
  }

  private void paint(GC gc) {
    boolean dark = ScenePainter.isDark(getParent());
    Rectangle area = getClientArea();
    gc.setBackground(ScenePainter.color(Ink.PAPER, dark));
    gc.fillRectangle(area);
    if (diagram != null) {
      paint(diagram, new ScenePainter(gc, projection(), dark));
    }
    if (veiled) {
      gc.setBackground(ScenePainter.color(Ink.PAPER, dark));
      gc.setAlpha(120);
      gc.fillRectangle(area);
      gc.setAlpha(255);
    }
    new ScenePainter(gc, new Projection(PANEL_SCALE, 0, 0), dark).paint(noticePanel.shapes());
    if (legendPanel.height() > 0) {
      int top = (int) (area.height - legendHeight());
      gc.setBackground(ScenePainter.color(Ink.PANEL, dark));
      gc.fillRectangle(0, top, area.width, area.height - top);
      double padding = LEGEND_PADDING * PANEL_SCALE;
      new ScenePainter(gc, new Projection(PANEL_SCALE, padding, top + padding), dark)
          .paint(legendPanel.shapes());
    }
  }

  private void paint(OneLine shown, ScenePainter painter) {
    double scale = projection().scale();
    if (view == null || view.scale() != scale) {
      view = new View(shown, scale);
    }
    Box window = projection().toScene(camera.window());
    List<Figure> selected = new ArrayList<>();
    selection.forEach(
        id ->
            shown
                .figure(id)
                .filter(figure -> figure.bounds().overlaps(window))
                .ifPresent(selected::add));
    selected.forEach(figure -> painter.paint(Sketches.selected(figure, scale)));
    painter.paint(view.shapesIn(window));
    if (selection.size() == 1) {
      selected.forEach(figure -> painter.paint(Sketches.handles(figure, scale)));
    }
    if (shown.figures().isEmpty() && feedback.isEmpty()) {
      painter.paint(invitation(window, scale));
    }
    painter.paint(feedback);
  }

  private static List<Shape> invitation(Box window, double scale) {
    Font font = Font.plain(14 / scale);
    Point centre = window.centre();
    String text = "Choose Bus in the palette, then click here.";
    Shape hint =
        Shape.text(text, centre.x(), centre.y() + 24 / scale, Shape.Anchor.MIDDLE, font, Ink.MUTED);
    double reach = 40 / scale;
    Style style = Style.stroke(Ink.GRID, 6 / scale);
    return List.of(
        Shape.line(centre.x() - reach, centre.y(), centre.x() + reach, centre.y(), style), hint);
  }
}
