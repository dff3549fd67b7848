package org.conifer.sirius.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.conifer.diagram.internal.layout.BranchPlace;
import org.conifer.diagram.internal.layout.Layout;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Conductor;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.ElementId;
import org.eclipse.emf.ecore.EObject;

/**
 * Where the shapes of a Sirius diagram go, in pixels. With no shape fixed this is the one-line
 * diagram's layout. Otherwise each other shape goes where that layout has it relative to the bus it
 * hangs from, or to the right of there if the place is taken.
 */
public final class Plan {
  /** Pixels per point of the layout, which leaves room for Sirius's larger type. */
  public static final double SCALE = 1.3;

  public static final int BAR_HEIGHT = 10;
  public static final int SYMBOL_SIZE = 28;

  private static final Box HEADING = new Box(20, 10, 640, 110);
  private static final Box FIRST_SCREEN = new Box(0, 0, 640, 400);
  private static final Box CONDUCTOR = new Box(0, 0, 150, 70);
  private static final double GAP = 14;

  /** A shape, and the room for its label. */
  public record Spot(Box box, Box label) {
    Spot moved(double dx, double dy) {
      return new Spot(box.moved(dx, dy), label.moved(dx, dy));
    }

    boolean overlaps(Spot other) {
      return box.overlaps(other.box)
          || box.overlaps(other.label)
          || label.overlaps(other.box)
          || label.overlaps(other.label);
    }
  }

  /** The course of a branch from its from bus, or of a lead from its device. */
  public record Wire(List<Point> route, Point labelCentre) {}

  private final Layout layout;
  private final Point origin;
  private final Map<EObject, Spot> ideal = new HashMap<>();
  private final Map<EObject, Spot> spots = new HashMap<>();
  private final boolean fresh;

  /**
   * @param fixed the shapes that stay where they are; the feeder stands for the heading
   * @param corners the top left corners of new shapes that the user has put down
   */
  public Plan(Feeder feeder, Layout layout, Map<EObject, Box> fixed, Map<EObject, Point> corners) {
    this.layout = layout;
    Box bounds = layout.bounds();
    origin =
        new Point(
            Math.rint(HEADING.x() - SCALE * bounds.x()),
            Math.rint(HEADING.bottom() + GAP - SCALE * bounds.y()));
    fresh = fixed.isEmpty() && corners.isEmpty();
    findIdealSpots(feeder);
    fixed.forEach(this::keep);
    corners.forEach(
        (object, at) -> {
          Box size = idealOf(object).box();
          keep(object, new Box(at.x(), at.y(), size.width(), size.height()));
        });
    placeBuses();
    for (Element element : feeder.getElements()) {
      if (element instanceof Device device) {
        place(device, shift(device.getBus()));
      } else if (element instanceof Conductor) {
        place(element, new Point(0, 0));
      }
    }
    spots.putIfAbsent(feeder, idealOf(feeder));
  }

  /** The place of a bus, a device, a conductor or the heading. */
  public Spot spot(EObject object) {
    return Objects.requireNonNull(spots.get(object));
  }

  /** A device's lead, which may end beyond its busbar: that must then be made longer. */
  public Wire lead(Device device) {
    Box symbol = spot(device).box();
    Box bar = spot(device.getBus()).box();
    Point start = symbol.centre();
    Point end = new Point(start.x(), bar.centre().y());
    return new Wire(List.of(start, end), start.towards(end, 0.5));
  }

  /** A branch's wire: that of the layout if its buses lie as they do there, else an elbow. */
  public Wire wire(Branch branch) {
    Point shift = shift(branch.getFrom());
    Optional<BranchPlace> place = layout.branch(ElementId.of(branch));
    if (place.isPresent() && shift.distanceTo(shift(branch.getTo())) < 1) {
      List<Point> route = new ArrayList<>();
      place.get().route().forEach(point -> route.add(pixel(point).plus(shift.x(), shift.y())));
      Box room = pixels(place.get().label()).moved(shift.x(), shift.y());
      // Sirius centres a label, and that of an open branch is too short to fill its room.
      boolean hugs = branch.isOpen() && !place.get().heading().isHorizontal();
      return new Wire(
          route, hugs ? new Point(room.x() + 2 * GAP, room.centre().y()) : room.centre());
    }
    // The left end of a busbar is clear of its name and its devices.
    double fromX = spot(branch.getFrom()).box().x() + GAP;
    return elbow(branch, fromX, spot(branch.getTo()).box().x() + GAP);
  }

  /** A wire of up to three runs, between given points of its busbars. */
  public Wire elbow(Branch branch, double fromX, double toX) {
    Point start = new Point(Math.rint(fromX), spot(branch.getFrom()).box().centre().y());
    Point end = new Point(Math.rint(toX), spot(branch.getTo()).box().centre().y());
    double top = Math.min(start.y(), end.y());
    double bottom = Math.max(start.y(), end.y());
    double across = bottom - top > 8 * GAP ? bottom - 4 * GAP : top - 4 * GAP;
    if (Math.abs(start.x() - end.x()) < GAP && bottom > top) {
      return new Wire(
          List.of(start, new Point(start.x(), end.y())), start.towards(end, 0.5).plus(6 * GAP, 0));
    }
    Point first = new Point(start.x(), across);
    Point second = new Point(end.x(), across);
    return new Wire(
        List.of(start, first, second, end), first.towards(second, 0.5).plus(0, -2 * GAP));
  }

  private void findIdealSpots(Feeder feeder) {
    // A map may have nothing in its top left corner, so the heading goes above the topmost bus.
    double left =
        layout.buses().stream()
            .map(place -> pixels(place.cell()))
            .min(Comparator.comparingDouble(Box::y).thenComparingDouble(Box::x))
            .map(cell -> cell.x() - HEADING.width() / 2)
            .orElse(0.0);
    boolean cornerIsEmpty =
        layout.buses().stream().noneMatch(place -> pixels(place.cell()).overlaps(FIRST_SCREEN));
    Box heading = HEADING.moved(cornerIsEmpty ? Math.max(0, Math.rint(left)) : 0, 0);
    ideal.put(feeder, new Spot(heading, heading));
    for (var place : layout.buses()) {
      Box bar = pixels(place.bar());
      Box box = Box.centred(bar.centre(), bar.width(), BAR_HEIGHT);
      ideal.put(place.bus(), new Spot(box, pixels(place.label())));
    }
    for (var place : layout.devices()) {
      Box box = Box.centred(pixel(place.centre()), SYMBOL_SIZE, SYMBOL_SIZE);
      ideal.put(place.device(), new Spot(box, pixels(place.label())));
    }
    Box drawing = pixels(layout.bounds());
    Box box = CONDUCTOR.moved(drawing.right() + 2 * GAP, drawing.y());
    for (Element element : feeder.getElements()) {
      if (element instanceof Conductor) {
        ideal.put(element, new Spot(box, box));
        box = box.moved(0, box.height() + GAP);
      }
    }
  }

  private void keep(EObject object, Box box) {
    Spot wanted = idealOf(object);
    Box label = wanted.label().moved(box.x() - wanted.box().x(), box.y() - wanted.box().y());
    spots.put(object, new Spot(box, label));
  }

  /** Outwards from the buses that have a place, then the trees that have none. */
  private void placeBuses() {
    Map<Bus, List<Bus>> neighbours = new HashMap<>();
    for (BranchPlace place : layout.branches()) {
      Branch branch = place.branch();
      neighbours.computeIfAbsent(branch.getFrom(), bus -> new ArrayList<>()).add(branch.getTo());
      neighbours.computeIfAbsent(branch.getTo(), bus -> new ArrayList<>()).add(branch.getFrom());
    }
    Deque<Bus> placed = new ArrayDeque<>();
    layout.buses().stream().map(p -> p.bus()).filter(spots::containsKey).forEach(placed::add);
    for (var root : layout.buses()) {
      while (!placed.isEmpty()) {
        Bus bus = placed.remove();
        for (Bus next : neighbours.getOrDefault(bus, List.of())) {
          if (place(next, shift(bus))) {
            placed.add(next);
          }
        }
      }
      if (place(root.bus(), new Point(0, 0))) {
        placed.add(root.bus());
      }
    }
  }

  /** Gives an object a spot, unless it has one. */
  private boolean place(EObject object, Point shift) {
    if (spots.containsKey(object)) {
      return false;
    }
    Spot spot = idealOf(object).moved(shift.x(), shift.y());
    while (!fresh && spots.values().stream().anyMatch(spot::overlaps)) {
      spot = spot.moved(GAP, 0);
    }
    spots.put(object, spot);
    return true;
  }

  /** How far a bus is from where the layout has it. */
  private Point shift(Bus bus) {
    Box actual = spot(bus).box();
    Box wanted = idealOf(bus).box();
    return new Point(actual.x() - wanted.x(), actual.y() - wanted.y());
  }

  private Spot idealOf(EObject object) {
    return Objects.requireNonNull(ideal.get(object));
  }

  private Point pixel(Point point) {
    return new Point(
        origin.x() + Math.rint(SCALE * point.x()), origin.y() + Math.rint(SCALE * point.y()));
  }

  private Box pixels(Box box) {
    return Box.around(box.corners().stream().map(this::pixel).toList());
  }
}
