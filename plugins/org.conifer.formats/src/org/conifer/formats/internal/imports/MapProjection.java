package org.conifer.formats.internal.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Position;

/**
 * Turns map coordinates, in any unit and with y growing upwards, into diagram positions. The map
 * keeps its shape, and is scaled so that most branches have room for their labels.
 */
public final class MapProjection {
  /** The length in points that the median branch is given. */
  private static final double BRANCH_POINTS = 300;

  /** Buses closer than this, in points, are at one place. */
  private static final double TWIN_POINTS = 40;

  private static final double MARGIN = 100;
  private static final double GRID = 10;

  /** No side of a diagram is longer than this, in points. */
  private static final double GREATEST_EXTENT = 5e7;

  private record Point(double x, double y) {}

  private final Map<Bus, Point> points = new LinkedHashMap<>();

  public void put(Bus bus, double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      points.put(bus, new Point(x, y));
    }
  }

  /** Sets the position of each bus that has coordinates. */
  public void apply(Feeder feeder) {
    dropPlaceholders();
    flattenDegrees();
    double left = points.values().stream().mapToDouble(Point::x).min().orElse(0);
    double top = points.values().stream().mapToDouble(Point::y).max().orElse(0);
    double extent =
        points.values().stream()
            .mapToDouble(p -> Math.max(p.x() - left, top - p.y()))
            .max()
            .orElse(0);
    double scale = Math.min(BRANCH_POINTS / medianBranch(feeder, extent), GREATEST_EXTENT / extent);
    if (!(scale > 0 && Double.isFinite(scale))) {
      return;
    }
    partTwins(feeder, scale);
    points.forEach(
        (bus, p) -> place(bus, MARGIN + (p.x() - left) * scale, MARGIN + (top - p.y()) * scale));
  }

  /** Tools write 0, 0 for a place they do not know: it is one if it lies far from all the rest. */
  private void dropPlaceholders() {
    Predicate<Point> isOrigin = p -> p.x() == 0 && p.y() == 0;
    List<Point> others = points.values().stream().filter(isOrigin.negate()).toList();
    var xs = others.stream().mapToDouble(Point::x).summaryStatistics();
    var ys = others.stream().mapToDouble(Point::y).summaryStatistics();
    double size = Math.hypot(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    boolean far = size > 0 && Math.hypot(xs.getAverage(), ys.getAverage()) > 5 * size;
    if (far || points.size() - others.size() > 2) {
      points.values().removeIf(isOrigin);
    }
  }

  /** Shortens longitudes where the coordinates can only be those of a small patch of the globe. */
  private void flattenDegrees() {
    var xs = points.values().stream().mapToDouble(Point::x).summaryStatistics();
    var ys = points.values().stream().mapToDouble(Point::y).summaryStatistics();
    boolean small = xs.getMax() - xs.getMin() < 2 && ys.getMax() - ys.getMin() < 2;
    if (small && Math.abs(xs.getAverage()) <= 180 && Math.abs(ys.getAverage()) < 80) {
      double factor = Math.cos(Math.toRadians(ys.getAverage()));
      points.replaceAll((bus, p) -> new Point(p.x() * factor, p.y()));
    }
  }

  private double medianBranch(Feeder feeder, double extent) {
    List<Double> lengths = new ArrayList<>();
    for (Element element : feeder.getElements()) {
      if (element instanceof Branch branch && distance(branch.getFrom(), branch.getTo()) > 0) {
        lengths.add(distance(branch.getFrom(), branch.getTo()));
      }
    }
    lengths.sort(null);
    return lengths.isEmpty() ? extent / points.size() : lengths.get(lengths.size() / 2);
  }

  /**
   * The two sides of a regulator or switch are often at one place. The second moves some way along
   * the branch that leaves it.
   */
  private void partTwins(Feeder feeder, double scale) {
    Map<Bus, Bus> onward = new HashMap<>();
    List<Bus> twins = new ArrayList<>();
    for (Element element : feeder.getElements()) {
      if (element instanceof Branch branch) {
        double length = distance(branch.getFrom(), branch.getTo()) * scale;
        if (length < TWIN_POINTS) {
          twins.add(branch.getTo());
        } else if (length >= TWIN_POINTS) {
          onward.putIfAbsent(branch.getFrom(), branch.getTo());
        }
      }
    }
    for (Bus twin : twins) {
      Bus next = onward.remove(twin);
      Point a = points.get(twin);
      Point b = points.get(next);
      if (next != null && a != null && b != null) {
        double share = Math.min(0.5, BRANCH_POINTS / (distance(twin, next) * scale));
        points.put(
            twin, new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y())));
      }
    }
  }

  /** NaN unless both buses have coordinates. */
  private double distance(Bus first, Bus second) {
    Point a = points.get(first);
    Point b = points.get(second);
    return a == null || b == null ? Double.NaN : Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  private static void place(Bus bus, double x, double y) {
    Position position = FeederFactory.eINSTANCE.createPosition();
    position.setX(snap(x));
    position.setY(snap(y));
    bus.setPosition(position);
  }

  private static double snap(double points) {
    return Math.rint(points / GRID) * GRID + 0.0;
  }
}
