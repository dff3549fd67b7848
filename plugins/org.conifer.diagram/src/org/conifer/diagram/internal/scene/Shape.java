package org.conifer.diagram.internal.scene;

import java.util.List;

/** One thing to draw. */
public sealed interface Shape {

  /** A box around all that the shape paints. */
  Box bounds();

  /** Whether a point is on the shape or within reach of it. */
  default boolean isAt(Point point, double reach) {
    return bounds().grown(reach).contains(point);
  }

  static Path line(double x1, double y1, double x2, double y2, Style style) {
    return new Path(List.of(new Point(x1, y1), new Point(x2, y2)), false, style);
  }

  static Path polyline(List<Point> points, Style style) {
    return new Path(points, false, style);
  }

  static Path polygon(List<Point> points, Style style) {
    return new Path(points, true, style);
  }

  static Path rectangle(Box box, Style style) {
    return new Path(box.corners(), true, style);
  }

  static Circle circle(Point centre, double radius, Style style) {
    return new Circle(centre, radius, style);
  }

  /** Level text with its baseline at y. */
  static Text text(String text, double x, double y, Anchor anchor, Font font, Ink ink) {
    return new Text(text, new Point(x, y), anchor, font, ink, false);
  }

  /** Straight segments through points; a curve is many short ones. */
  record Path(List<Point> points, boolean closed, Style style) implements Shape {
    public Path {
      points = List.copyOf(points);
    }

    @Override
    public Box bounds() {
      return Box.around(points).grown(style.width() / 2);
    }

    @Override
    public boolean isAt(Point point, double reach) {
      boolean inside = false;
      for (int i = 0; i < points.size(); i++) {
        Point a = points.get(i);
        Point b = points.get((i + 1) % points.size());
        if ((closed || i + 1 < points.size())
            && point.distanceToSegment(a, b) <= reach + style.width() / 2) {
          return true;
        }
        if ((a.y() > point.y()) != (b.y() > point.y())) {
          inside ^= point.x() < a.towards(b, (point.y() - a.y()) / (b.y() - a.y())).x();
        }
      }
      return inside && style.fill() != null;
    }
  }

  /** A circle or a disc. */
  record Circle(Point centre, double radius, Style style) implements Shape {
    @Override
    public Box bounds() {
      return Box.centred(centre, 2 * radius, 2 * radius).grown(style.width() / 2);
    }
  }

  /** The part of a text that sits at its point. */
  enum Anchor {
    START,
    MIDDLE,
    END;

    /** The share of the text that comes before the point. */
    public double share() {
      return switch (this) {
        case START -> 0;
        case MIDDLE -> 0.5;
        case END -> 1;
      };
    }
  }

  /**
   * One line of text.
   *
   * @param at a point on the baseline
   * @param upwards turned a quarter to the left about that point, as beside a vertical axis
   */
  record Text(String text, Point at, Anchor anchor, Font font, Ink ink, boolean upwards)
      implements Shape {

    public Text turnedUpwards() {
      return new Text(text, at, anchor, font, ink, true);
    }

    @Override
    public Box bounds() {
      double width = font.width(text);
      double before = anchor.share() * width;
      return upwards
          ? new Box(at.x() - font.ascent(), at.y() + before - width, font.height(), width)
          : new Box(at.x() - before, at.y() - font.ascent(), width, font.height());
    }
  }

  /**
   * Shapes that stand for one thing.
   *
   * @param tooltip shown when the pointer rests on them; may be empty or have several lines
   */
  record Group(String tooltip, List<Shape> shapes) implements Shape {
    public Group {
      shapes = List.copyOf(shapes);
    }

    @Override
    public Box bounds() {
      return shapes.stream().map(Shape::bounds).reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    }

    @Override
    public boolean isAt(Point point, double reach) {
      return shapes.stream().anyMatch(shape -> shape.isAt(point, reach));
    }
  }

  /** This shape, enlarged about the origin, with its strokes and its text. */
  default Shape scaled(double factor) {
    if (this instanceof Path path) {
      List<Point> points = path.points().stream().map(point -> point.times(factor)).toList();
      return new Path(points, path.closed(), path.style().scaled(factor));
    }
    if (this instanceof Circle c) {
      return new Circle(c.centre().times(factor), c.radius() * factor, c.style().scaled(factor));
    }
    if (this instanceof Text t) {
      Font font = new Font(t.font().size() * factor, t.font().bold());
      return new Text(t.text(), t.at().times(factor), t.anchor(), font, t.ink(), t.upwards());
    }
    Group group = (Group) this;
    return new Group(
        group.tooltip(), group.shapes().stream().map(shape -> shape.scaled(factor)).toList());
  }

  /** This shape, shifted. */
  default Shape moved(double dx, double dy) {
    if (this instanceof Path path) {
      List<Point> points = path.points().stream().map(point -> point.plus(dx, dy)).toList();
      return new Path(points, path.closed(), path.style());
    }
    if (this instanceof Circle circle) {
      return new Circle(circle.centre().plus(dx, dy), circle.radius(), circle.style());
    }
    if (this instanceof Text t) {
      return new Text(t.text(), t.at().plus(dx, dy), t.anchor(), t.font(), t.ink(), t.upwards());
    }
    Group group = (Group) this;
    return new Group(
        group.tooltip(), group.shapes().stream().map(shape -> shape.moved(dx, dy)).toList());
  }
}
