package org.conifer.diagram.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.conifer.diagram.internal.layout.Cell.Inlet;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;

/**
 * Joins each inlet to the busbar at its branch's other end. The best wire is straight, to a busbar
 * that stretches to meet it; then comes one with a bend or two, then one found by search, and last
 * a slanting line that takes no notice of what is in its way.
 */
final class Router {
  /** The room that wires leave around labels and symbols. */
  private static final double CLEARANCE = 2;

  /** The most that a busbar stretches at a time towards a bus that the user has placed. */
  private static final double LONGEST_STRETCH = 3.0 * Metrics.COLUMN;

  /** Longer wires to placed buses are drawn slanting, which bounds the work on stray positions. */
  private static final double LONGEST_WIRE = 20_000;

  private static final int LANES = 4;

  private final Forest forest;
  private final Placement placement;
  private final List<Cell> cells;
  private final Space space = new Space();
  private final List<Busbar> bars = new ArrayList<>();
  private final List<BranchPlace> branches = new ArrayList<>();

  private record Wire(int bus, Inlet inlet, int other) {}

  Router(Forest forest, Placement placement) {
    this.forest = forest;
    this.placement = placement;
    cells = placement.cells();
    cells.forEach(this::occupy);
    List<Wire> bent = new ArrayList<>();
    List<Wire> ties = new ArrayList<>();
    for (int bus : forest.order()) {
      for (Inlet inlet : cells.get(bus).inlets()) {
        Wire wire = new Wire(bus, inlet, forest.otherEnd(inlet.branch(), bus));
        if (wire.other() == Forest.NONE) {
          finish(wire, List.of(inlet.port()));
        } else if (wire.other() != forest.parent(bus)) {
          ties.add(wire);
        } else if (!layStraight(wire)) {
          bent.add(wire);
        }
      }
    }
    ties.stream().filter(wire -> !layStraight(wire)).forEachOrdered(bent::add);
    WireSearch search =
        new WireSearch(space, Math.min(2_000_000, 1_000_000 + 200L * forest.size()));
    bent.forEach(wire -> layBent(wire, search));
  }

  List<BusPlace> buses() {
    List<BusPlace> buses = new ArrayList<>();
    for (int bus = 0; bus < cells.size(); bus++) {
      Cell cell = cells.get(bus);
      buses.add(
          new BusPlace(
              forest.bus(bus), cell.anchor(), bars.get(bus).box(), cell.label(), cell.extent()));
    }
    return List.copyOf(buses);
  }

  List<BranchPlace> branches() {
    return List.copyOf(branches);
  }

  private void occupy(Cell cell) {
    Busbar bar = new Busbar(cell.anchor().x() - Cell.OVERHANG, cell.barRight(), cell.anchor().y());
    bars.add(bar);
    space.add(bar.box(), Space.BAR);
    space.add(cell.label().grown(CLEARANCE), Space.SOLID);
    for (DevicePlace device : cell.devices()) {
      space.add(device.label().union(device.symbol()).grown(CLEARANCE), Space.SOLID);
      space.add(Box.around(List.of(device.tap(), device.centre())).grown(1), Space.SOLID);
    }
    for (Inlet inlet : cell.inlets()) {
      space.add(inlet.label().grown(CLEARANCE), Space.SOLID);
      space.add(
          Box.centred(inlet.symbol(), 2 * Metrics.SYMBOL_RADIUS, 2 * Metrics.SYMBOL_RADIUS),
          Space.SOLID);
      Point nearPort = inlet.port().plus(-5.0 * inlet.side().dx(), -5.0 * inlet.side().dy());
      space.add(Box.around(List.of(inlet.tap(), nearPort)).grown(1), Space.SOLID);
      space.add(Box.centred(inlet.port(), 2, 2), Space.WIRE_ACROSS | Space.WIRE_DOWN);
    }
  }

  private boolean layStraight(Wire wire) {
    Point port = wire.inlet().port();
    Side side = wire.inlet().side();
    Busbar bar = bars.get(wire.other());
    Point tap = side.isHorizontal() ? bar.nearestTo(port) : new Point(port.x(), bar.y());
    double ahead = (tap.x() - port.x()) * side.dx() + (tap.y() - port.y()) * side.dy();
    boolean inLine = !side.isHorizontal() || bar.y() == port.y();
    if (ahead <= 0 || !inLine || isTooLong(wire) || !isClear(List.of(port, tap))) {
      return false;
    }
    if (!side.isHorizontal() && !stretch(wire, tap.x())) {
      return false;
    }
    finish(wire, List.of(port, tap));
    return true;
  }

  /** Stretches the far busbar past a tap, if it has to and there is room. */
  private boolean stretch(Wire wire, double x) {
    Busbar bar = bars.get(wire.other());
    if (bar.left() < x && x < bar.right()) {
      return true;
    }
    Busbar added =
        x <= bar.left()
            ? new Busbar(x - Cell.OVERHANG, bar.left(), bar.y())
            : new Busbar(bar.right(), x + Cell.OVERHANG, bar.y());
    Box box = added.box();
    Box withGap =
        new Box(x <= bar.left() ? box.x() - 5 : box.x(), box.y(), box.width() + 5, box.height());
    boolean planned = isAutomatic(wire) && wire.other() == forest.parent(wire.bus());
    if ((!planned && box.width() > LONGEST_STRETCH) || !space.isFree(withGap, Space.ANYTHING)) {
      return false;
    }
    space.add(box, Space.BAR);
    bars.set(
        wire.other(),
        new Busbar(
            Math.min(bar.left(), added.left()), Math.max(bar.right(), added.right()), bar.y()));
    return true;
  }

  private void layBent(Wire wire, WireSearch search) {
    Point port = wire.inlet().port();
    Busbar bar = bars.get(wire.other());
    List<Point> corners = List.of();
    if (!isTooLong(wire)) {
      corners = withFewBends(wire);
      if (corners.isEmpty()) {
        corners = search.find(port, wire.inlet().side(), bar);
      }
    }
    finish(wire, corners.isEmpty() ? List.of(port, bar.nearestTo(port)) : corners);
  }

  /** The first of a few plain shapes that is clear, if any is. */
  private List<Point> withFewBends(Wire wire) {
    Point port = wire.inlet().port();
    Side side = wire.inlet().side();
    Point anchor = cells.get(wire.other()).anchor();
    Point end = bars.get(wire.other()).nearestTo(port);
    List<List<Point>> shapes = new ArrayList<>();
    for (int shift : new int[] {0, -Metrics.GRID, Metrics.GRID}) {
      Point tap = anchor.plus(shift, 0);
      if (side.isHorizontal()) {
        shapes.add(List.of(port, new Point(tap.x(), port.y()), tap));
      }
      for (int lane = 1; !side.isHorizontal() && lane <= LANES; lane++) {
        double y = port.y() + lane * Metrics.GRID * side.dy();
        shapes.add(List.of(port, new Point(port.x(), y), new Point(tap.x(), y), tap));
      }
    }
    double turn = port.x() + Metrics.GRID * side.dx();
    shapes.add(
        side.isHorizontal()
            ? List.of(port, new Point(turn, port.y()), new Point(turn, end.y()), end)
            : List.of(port, new Point(port.x(), end.y()), end));
    return shapes.stream()
        .filter(corners -> isWellFormed(corners, side) && isClear(corners))
        .findFirst()
        .orElse(List.of());
  }

  /** Whether a wire leaves its port outwards, and has no segment too short to see. */
  private static boolean isWellFormed(List<Point> corners, Side side) {
    for (int i = 1; i < corners.size(); i++) {
      if (corners.get(i - 1).distanceTo(corners.get(i)) < (i == 1 ? 1 : 2) * Metrics.GRID) {
        return false;
      }
    }
    Point port = corners.get(0);
    Point first = corners.get(1);
    return (first.x() - port.x()) * side.dx() + (first.y() - port.y()) * side.dy() > 0;
  }

  private boolean isAutomatic(Wire wire) {
    return placement.isAutomatic(wire.bus()) && placement.isAutomatic(wire.other());
  }

  private boolean isTooLong(Wire wire) {
    boolean planned = isAutomatic(wire) && wire.other() == forest.parent(wire.bus());
    Point port = wire.inlet().port();
    return !planned && port.distanceTo(bars.get(wire.other()).nearestTo(port)) > LONGEST_WIRE;
  }

  /** Whether a wire touches nothing but the port at its start and the busbar at its end. */
  private boolean isClear(List<Point> corners) {
    for (int i = 1; i < corners.size(); i++) {
      Point a = corners.get(i - 1);
      Point b = corners.get(i);
      double trim = 4 / a.distanceTo(b);
      Point from = i == 1 ? a.towards(b, trim) : a;
      Point to = i == corners.size() - 1 ? b.towards(a, trim) : b;
      if (!space.isFree(Box.around(List.of(from, to)).grown(0.5), Space.ANYTHING)) {
        return false;
      }
    }
    return true;
  }

  /** Records a wire, given from the port outwards. */
  private void finish(Wire wire, List<Point> corners) {
    Inlet inlet = wire.inlet();
    for (int i = 1; i < corners.size(); i++) {
      Box box = Box.around(corners.subList(i - 1, i + 1));
      if ((box.width() == 0 || box.height() == 0) && !isTooLong(wire)) {
        space.add(box.grown(1), box.height() == 0 ? Space.WIRE_ACROSS : Space.WIRE_DOWN);
      }
    }
    List<Point> route = new ArrayList<>();
    route.add(inlet.tap());
    boolean straightOn =
        corners.size() > 1
            && (inlet.side().isHorizontal()
                ? corners.get(1).y() == inlet.tap().y()
                : corners.get(1).x() == inlet.tap().x());
    route.addAll(corners.subList(straightOn ? 1 : 0, corners.size()));
    boolean startsHere = forest.number(inlet.branch().getFrom()) == wire.bus();
    if (!startsHere) {
      Collections.reverse(route);
    }
    Side heading = startsHere ? inlet.side() : inlet.side().opposite();
    branches.add(
        new BranchPlace(
            inlet.branch(),
            forest.bus(wire.bus()),
            route,
            inlet.symbol(),
            inlet.arrow(),
            heading,
            inlet.label()));
  }
}
