package org.conifer.diagram.internal.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Shape.Anchor;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.grid.internal.geometry.PowerPair;

/** One plot of a power against another: its frame and axes, and what is drawn inside them. */
final class Panel {
  /** The room that a panel needs around its plot. */
  static final double LEFT = 62;

  static final double RIGHT = 12;
  static final double ABOVE = 22;
  static final double BELOW = 37;

  private static final Font SMALL = Font.plain(10.5);
  private static final Font CAPTION = Font.plain(11);
  private static final Font TITLE = Font.bold(11.5);
  private static final double DOT = 4;

  /** A label may cross curves, at 1 each, but is left out rather than cover a mark or an edge. */
  private static final int COVERS = 100;

  /** What the two powers are, and the power that is 1 per unit. */
  record Axes(String first, String second, double baseMva) {}

  private record Label(Point at, String text, Ink ink) {}

  private final Box box;
  private final PowerAxis x;
  private final PowerAxis y;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<List<Point>> strokes = new ArrayList<>();
  private final List<Box> taken = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private int areas;

  Panel(String title, Box box, Window window, Axes axes) {
    this.box = box;
    PowerPair low = window.lowCorner();
    PowerPair high = window.highCorner();
    x = new PowerAxis(axes.first(), low.first(), high.first(), axes.baseMva());
    y = new PowerAxis(axes.second(), low.second(), high.second(), axes.baseMva());
    String heading = TITLE.shorten(title, box.width());
    shapes.add(Shape.text(heading, box.x(), box.y() - 7, Anchor.START, TITLE, Ink.TEXT));
    drawAxes();
  }

  private void drawAxes() {
    double written = Double.NEGATIVE_INFINITY;
    for (PowerAxis.Tick tick : x.ticks(box.width() / 40)) {
      double at = place(new PowerPair(tick.power(), 0)).x();
      shapes.add(Shape.line(at, box.y(), at, box.bottom(), gridStyle(tick)));
      double half = SMALL.width(tick.text()) / 2;
      if (at - half > written + 3) {
        shapes.add(Shape.text(tick.text(), at, box.bottom() + 15, Anchor.MIDDLE, SMALL, Ink.MUTED));
        written = at + half;
      }
    }
    double widest = 0;
    for (PowerAxis.Tick tick : y.ticks(box.height() / 30)) {
      double at = place(new PowerPair(0, tick.power())).y();
      shapes.add(Shape.line(box.x(), at, box.right(), at, gridStyle(tick)));
      double baseline = Math.min(at + 3.5, box.bottom() + 2);
      shapes.add(Shape.text(tick.text(), box.x() - 4, baseline, Anchor.END, SMALL, Ink.MUTED));
      widest = Math.max(widest, SMALL.width(tick.text()));
    }
    shapes.add(caption(x, box.width(), box.centre().x(), box.bottom() + 30));
    shapes.add(caption(y, box.height(), box.x() - widest - 11, box.centre().y()).turnedUpwards());
  }

  private static Style gridStyle(PowerAxis.Tick tick) {
    return Style.stroke(tick.power() == 0 ? Ink.FAINT : Ink.GRID, 0.7);
  }

  private static Shape.Text caption(PowerAxis axis, double room, double atX, double atY) {
    String unit = " (" + axis.unit() + ")";
    String text = CAPTION.shorten(axis.name(), room + 20 - CAPTION.width(unit)) + unit;
    return Shape.text(text, atX, atY, Anchor.MIDDLE, CAPTION, Ink.TEXT);
  }

  private Point place(PowerPair pair) {
    return new Point(
        box.x() + box.width() * x.share(pair.first()),
        box.bottom() - box.height() * y.share(pair.second()));
  }

  /** A line through the points, or a dot if they all but coincide. */
  void curve(List<PowerPair> pairs, Style style, String tooltip) {
    List<Shape> parts = new ArrayList<>();
    for (List<Point> stretch : Clipping.curve(pairs.stream().map(this::place).toList(), box)) {
      Box extent = Box.around(stretch);
      Ink ink = style.stroke();
      if (ink != null && extent.width() + extent.height() < style.width()) {
        parts.add(Shape.circle(extent.centre(), 0.7 * style.width(), Style.fill(ink)));
      } else {
        parts.add(Shape.polyline(stretch, style));
      }
      strokes.add(stretch);
    }
    add(tooltip, parts);
  }

  /** An area, under the grid and all curves. */
  void area(List<PowerPair> outline, Style style, String tooltip) {
    List<Point> inside = Clipping.area(outline.stream().map(this::place).toList(), box);
    if (!inside.isEmpty()) {
      shapes.add(areas++, new Shape.Group(tooltip, List.of(Shape.polygon(inside, style))));
    }
  }

  /** Marks the part that another panel enlarges, at a size that can be seen. */
  void outline(Window window, Style style, String tooltip) {
    Box exact = Box.around(List.of(place(window.lowCorner()), place(window.highCorner())));
    Box shown =
        Box.centred(exact.centre(), Math.max(16, exact.width()), Math.max(16, exact.height()));
    if (box.contains(shown)) {
      add(tooltip, List.of(Shape.rectangle(shown, style)));
      taken.add(shown);
    }
  }

  /** A dot, if the point is in the panel. */
  void dot(PowerPair pair, Style style, String tooltip) {
    Point at = place(pair);
    if (box.contains(at)) {
      add(tooltip, List.of(Shape.circle(at, DOT, style)));
      taken.add(Box.centred(at, 2 * DOT, 2 * DOT));
    }
  }

  /** Words beside a point, if it is in the panel. Earlier labels get the better places. */
  void label(PowerPair pair, String text, Ink ink) {
    if (box.contains(place(pair))) {
      labels.add(new Label(place(pair), text, ink));
    }
  }

  private void add(String tooltip, List<Shape> parts) {
    if (!parts.isEmpty()) {
      shapes.add(new Shape.Group(tooltip, parts));
    }
  }

  /** Places the labels clear of all that was drawn, and returns the whole panel. */
  Shape finish() {
    for (Label label : labels) {
      Box spot = spots(label).stream().min(Comparator.comparingInt(this::clashes)).orElseThrow();
      if (clashes(spot) >= COVERS) {
        continue;
      }
      taken.add(spot);
      double baseline = spot.y() + SMALL.ascent();
      shapes.add(Shape.text(label.text(), spot.x(), baseline, Anchor.START, SMALL, label.ink()));
    }
    shapes.add(Shape.rectangle(box, Style.stroke(Ink.FAINT, 1)));
    return new Shape.Group("", shapes);
  }

  private static List<Box> spots(Label label) {
    double width = SMALL.width(label.text());
    int[][] sides = {{-1, 1}, {1, -1}, {-1, 0}, {0, 1}, {1, 0}, {0, -1}, {1, 1}, {-1, -1}};
    List<Box> spots = new ArrayList<>();
    for (double gap : new double[] {DOT + 2, 3 * DOT}) {
      for (int[] side : sides) {
        Point centre =
            label.at().plus(side[0] * (gap + width / 2), side[1] * (gap + SMALL.height() / 2));
        spots.add(Box.centred(centre, width, SMALL.height()));
      }
    }
    return spots;
  }

  private int clashes(Box spot) {
    int count = box.contains(spot) ? 0 : COVERS;
    for (Box other : taken) {
      count += other.overlaps(spot) ? COVERS : 0;
    }
    Box clear = spot.grown(1.5);
    for (List<Point> stroke : strokes) {
      for (int k = 1; k < stroke.size(); k++) {
        if (clear.isCrossedBy(stroke.get(k - 1), stroke.get(k))) {
          count++;
          break;
        }
      }
    }
    return count;
  }
}
