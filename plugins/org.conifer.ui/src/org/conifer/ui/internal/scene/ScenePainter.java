package org.conifer.ui.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Style;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Paints shapes during one paint event. No line is drawn thinner than can be seen. */
public final class ScenePainter {
  private static final double THINNEST_PIXELS = 0.8;

  /** Upright and level lines of this length or more are put on whole pixels: sharper and faster. */
  private static final double SHARP_FROM_POINTS = 20;

  private final GC gc;
  private final Projection projection;
  private final boolean dark;
  private final Box window;
  private final TextPainter texts;

  public ScenePainter(GC gc, Projection projection, boolean dark) {
    this.gc = gc;
    this.projection = projection;
    this.dark = dark;
    Rectangle clip = gc.getClipping();
    window = new Box(clip.x, clip.y, clip.width, clip.height).grown(100);
    texts = new TextPainter(gc, projection);
    gc.setAntialias(SWT.ON);
  }

  /** Whether the theme has given a control a dark background. */
  public static boolean isDark(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  public static Color color(Ink ink, boolean dark) {
    int rgb = dark ? ink.dark() : ink.light();
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }

  public void paint(List<Shape> shapes) {
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Path path) {
        paint(path);
      } else if (shape instanceof Shape.Circle circle) {
        paint(circle);
      } else if (shape instanceof Shape.Text text) {
        gc.setForeground(color(text.ink(), dark));
        texts.paint(text);
      } else if (shape instanceof Shape.Group group) {
        paint(group.shapes());
      }
    }
  }

  private void paint(Shape.Path shape) {
    Style style = shape.style();
    Ink stroke = style.stroke();
    if (stroke != null
        && style.fill() == null
        && !shape.closed()
        && isLongAndSquare(shape.points())) {
      gc.setBackground(color(stroke, dark));
      paintSharply(shape.points(), style);
      return;
    }
    List<Point> pixels = new ArrayList<>();
    shape.points().forEach(point -> pixels.add(projection.toScreen(point)));
    if (pixels.size() < 2 || !Box.around(pixels).grown(1).overlaps(window)) {
      return;
    }
    Path path = new Path(gc.getDevice());
    path.moveTo((float) pixels.get(0).x(), (float) pixels.get(0).y());
    for (Point pixel : pixels.subList(1, pixels.size())) {
      path.lineTo((float) pixel.x(), (float) pixel.y());
    }
    if (shape.closed()) {
      path.close();
    }
    fillAndStroke(path, style);
  }

  private void paint(Shape.Circle circle) {
    Point centre = projection.toScreen(circle.centre());
    double radius = circle.radius() * projection.scale();
    Path path = new Path(gc.getDevice());
    float size = (float) (2 * radius);
    path.addArc((float) (centre.x() - radius), (float) (centre.y() - radius), size, size, 0, 360);
    path.close();
    fillAndStroke(path, circle.style());
  }

  private void fillAndStroke(Path path, Style style) {
    Ink fill = style.fill();
    if (fill != null) {
      gc.setBackground(color(fill, dark));
      gc.fillPath(path);
    }
    Ink stroke = style.stroke();
    if (stroke != null) {
      float width = (float) Math.max(THINNEST_PIXELS, style.width() * projection.scale());
      LineAttributes line = new LineAttributes(width, SWT.CAP_FLAT, SWT.JOIN_ROUND);
      if (style.dashed()) {
        line.style = SWT.LINE_CUSTOM;
        line.dash = new float[] {dashPixels(style), dashPixels(style)};
      }
      gc.setLineAttributes(line);
      gc.setForeground(color(stroke, dark));
      gc.drawPath(path);
    }
    path.dispose();
  }

  private int dashPixels(Style style) {
    return (int) Math.max(2, Math.round(style.dashLength() * projection.scale()));
  }

  private static boolean isLongAndSquare(List<Point> points) {
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      double dx = Math.abs(points.get(i).x() - points.get(i - 1).x());
      double dy = Math.abs(points.get(i).y() - points.get(i - 1).y());
      if (dx != 0 && dy != 0) {
        return false;
      }
      length += dx + dy;
    }
    return length >= SHARP_FROM_POINTS;
  }

  private void paintSharply(List<Point> points, Style style) {
    long width = Math.max(1, Math.round(style.width() * projection.scale()));
    double half = width / 2.0;
    for (int i = 1; i < points.size(); i++) {
      Point a = projection.toScreen(points.get(i - 1));
      Point b = projection.toScreen(points.get(i));
      boolean level = a.y() == b.y();
      double start = level ? a.x() : a.y();
      double end = level ? b.x() : b.y();
      double outwards = end > start ? half : -half;
      start -= i > 1 ? outwards : 0;
      end += i < points.size() - 1 ? outwards : 0;
      long from = Math.round(Math.min(start, end));
      long to = Math.max(from + 1, Math.round(Math.max(start, end)));
      long across = Math.round((level ? a.y() : a.x()) - half);
      paintRun(level, from, to, across, width, style.dashed() ? dashPixels(style) : 0);
    }
  }

  /**
   * Fills the part of a straight run that is in the window; without dashes if their length is 0.
   */
  private void paintRun(boolean level, long from, long to, long across, long width, int dash) {
    long first = Math.max(from, (long) (level ? window.x() : window.y()));
    long last = Math.min(to, (long) (level ? window.right() : window.bottom()));
    if (across < (level ? window.y() : window.x())
        || across > (level ? window.bottom() : window.right())) {
      return;
    }
    long period = dash == 0 ? last - first : 2L * dash;
    for (long at = dash == 0 ? first : first - (first - from) % period; at < last; at += period) {
      int length = (int) (dash == 0 ? period : Math.min(dash, last - at));
      if (level) {
        gc.fillRectangle((int) at, (int) across, length, (int) width);
      } else {
        gc.fillRectangle((int) across, (int) at, (int) width, length);
      }
    }
  }
}
