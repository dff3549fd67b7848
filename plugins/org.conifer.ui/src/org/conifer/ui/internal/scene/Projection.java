package org.conifer.ui.internal.scene;

import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;

/**
 * How a scene lies on the screen.
 *
 * @param scale pixels per point
 * @param x the pixel of the scene's origin
 */
public record Projection(double scale, double x, double y) {

  /** The projection that puts a point of the scene on a pixel. */
  public static Projection placing(Point point, Point pixel, double scale) {
    return new Projection(scale, pixel.x() - scale * point.x(), pixel.y() - scale * point.y());
  }

  /** The projection that shows all of a box in the middle of an area, at no more than a scale. */
  public static Projection fitting(Box box, Box pixels, double greatestScale) {
    double across = Math.max(1, pixels.width()) / Math.max(1, box.width());
    double down = Math.max(1, pixels.height()) / Math.max(1, box.height());
    return placing(box.centre(), pixels.centre(), Math.min(greatestScale, Math.min(across, down)));
  }

  public Projection moved(double dx, double dy) {
    return new Projection(scale, x + dx, y + dy);
  }

  public Point toScreen(Point point) {
    return new Point(x + scale * point.x(), y + scale * point.y());
  }

  public Box toScreen(Box box) {
    return new Box(
        x + scale * box.x(), y + scale * box.y(), scale * box.width(), scale * box.height());
  }

  public Point toScene(double pixelX, double pixelY) {
    return new Point((pixelX - x) / scale, (pixelY - y) / scale);
  }

  public Box toScene(Box pixels) {
    Point corner = toScene(pixels.x(), pixels.y());
    return new Box(corner.x(), corner.y(), pixels.width() / scale, pixels.height() / scale);
  }
}
