package org.conifer.ui.internal.scene;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.diagram.internal.scene.Shape;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Shows a scene, scaled to fit, with the tooltips of its groups. */
public final class SceneCanvas extends Canvas {
  private static final double GREATEST_SCALE = 2;
  private static final double PIXELS_PER_POINT = 1.15;
  private static final double REACH_PIXELS = 3;

  private @Nullable Source source;
  private @Nullable Scene scene;

  /** Makes a scene of a given size, in points. */
  @FunctionalInterface
  public interface Source {
    Scene scene(double width, double height);
  }

  public SceneCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> invalidate());
    addListener(SWT.MouseMove, event -> showTooltip(event.x, event.y));
  }

  public void setScene(Scene fixed) {
    setScene((width, height) -> fixed);
  }

  /** Shows a scene that is made anew for each size of this canvas. */
  public void setScene(Source sized) {
    source = sized;
    invalidate();
  }

  public void clear() {
    source = null;
    invalidate();
  }

  /** The scene as it is shown. */
  public Optional<Scene> scene() {
    if (scene == null && source != null) {
      Box area = area();
      scene = source.scene(area.width() / PIXELS_PER_POINT, area.height() / PIXELS_PER_POINT);
    }
    return Optional.ofNullable(scene);
  }

  private void invalidate() {
    scene = null;
    redraw();
  }

  private Box area() {
    Rectangle area = getClientArea();
    return new Box(0, 0, Math.max(1, area.width), Math.max(1, area.height));
  }

  private Projection projection(Scene shown) {
    return Projection.fitting(shown.bounds(), area(), GREATEST_SCALE);
  }

  private void paint(GC gc) {
    boolean dark = ScenePainter.isDark(getParent());
    gc.setBackground(ScenePainter.color(Ink.PAPER, dark));
    gc.fillRectangle(getClientArea());
    scene().ifPresent(shown -> new ScenePainter(gc, projection(shown), dark).paint(shown.shapes()));
  }

  private void showTooltip(int x, int y) {
    String text = null;
    if (scene != null) {
      Projection projection = projection(scene);
      text = tooltipAt(scene.shapes(), projection.toScene(x, y), REACH_PIXELS / projection.scale());
    }
    if (!Objects.equals(text, getToolTipText())) {
      setToolTipText(text);
    }
  }

  private static @Nullable String tooltipAt(List<Shape> shapes, Point point, double reach) {
    for (int i = shapes.size() - 1; i >= 0; i--) {
      if (shapes.get(i) instanceof Shape.Group group && group.isAt(point, reach)) {
        String inner = tooltipAt(group.shapes(), point, reach);
        if (inner != null || !group.tooltip().isEmpty()) {
          return inner != null ? inner : group.tooltip().replace("&", "&&");
        }
      }
    }
    return null;
  }
}
