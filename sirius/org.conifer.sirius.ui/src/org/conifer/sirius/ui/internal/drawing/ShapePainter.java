package org.conifer.sirius.ui.internal.drawing;

import java.util.List;
import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.sirius.internal.Plan;
import org.conifer.ui.internal.scene.ScenePainter;
import org.eclipse.draw2d.Graphics;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;

/** Paints the shapes of a scene with Draw2D, so that they zoom, print and export. */
final class ShapePainter {
  private static final int CIRCLE_STEPS = 36;

  private final Graphics graphics;

  private ShapePainter(Graphics graphics) {
    this.graphics = graphics;
  }

  /** Paints shapes, given in points, with their origin at a pixel. */
  static void paint(Graphics graphics, List<Shape> shapes, double x, double y) {
    graphics.pushState();
    graphics.setAntialias(SWT.ON);
    ShapePainter painter = new ShapePainter(graphics);
    shapes.forEach(shape -> painter.paint(shape.scaled(Plan.SCALE).moved(x, y)));
    graphics.popState();
  }

  private void paint(Shape shape) {
    if (shape instanceof Shape.Path path) {
      paint(path.points(), path.closed(), path.style());
    } else if (shape instanceof Shape.Circle circle) {
      Point[] rim = new Point[CIRCLE_STEPS];
      for (int i = 0; i < rim.length; i++) {
        double angle = 2 * Math.PI * i / rim.length;
        rim[i] =
            circle
                .centre()
                .plus(circle.radius() * Math.cos(angle), circle.radius() * Math.sin(angle));
      }
      paint(List.of(rim), true, circle.style());
    } else if (shape instanceof Shape.Text text) {
      graphics.setFont(font(text.font()));
      graphics.setForegroundColor(ScenePainter.color(text.ink(), false));
      graphics.drawString(text.text(), (int) text.bounds().x(), (int) text.bounds().y());
    } else if (shape instanceof Shape.Group group) {
      group.shapes().forEach(this::paint);
    }
  }

  private void paint(List<Point> points, boolean closed, Style style) {
    Path path = new Path(Display.getCurrent());
    path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
    if (closed) {
      path.close();
    }
    Ink fill = style.fill();
    if (fill != null) {
      graphics.setBackgroundColor(ScenePainter.color(fill, false));
      graphics.fillPath(path);
    }
    Ink stroke = style.stroke();
    if (stroke != null) {
      graphics.setForegroundColor(ScenePainter.color(stroke, false));
      graphics.setLineStyle(SWT.LINE_SOLID);
      graphics.setLineWidthFloat((float) style.width());
      graphics.drawPath(path);
    }
    path.dispose();
  }

  /** The largest Arial that is no larger than a scene's font, whose widths are Arial's. */
  private static org.eclipse.swt.graphics.Font font(Font font) {
    int points = (int) (font.size() * 72 / Display.getCurrent().getDPI().y);
    String key = "org.conifer.sirius.font." + points;
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(key)) {
      fonts.put(key, new FontData[] {new FontData("Arial", points, SWT.NORMAL)});
    }
    return font.bold() ? fonts.getBold(key) : fonts.get(key);
  }
}
