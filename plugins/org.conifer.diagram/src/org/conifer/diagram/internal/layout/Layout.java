package org.conifer.diagram.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.ElementId;

/**
 * The geometry of a feeder's one-line diagram. It does not depend on results, so nothing moves when
 * they come or go. Any model can be laid out, whatever rules it breaks.
 */
public final class Layout {
  private final Forest forest;
  private final List<BusPlace> buses;
  private final List<BranchPlace> branches;
  private final List<DevicePlace> devices = new ArrayList<>();
  private final double spread;
  private final Box bounds;
  private final Map<ElementId, Object> places = new HashMap<>();

  private Layout(Forest forest) {
    this.forest = forest;
    Placement placement = new Placement(forest, Map.of());
    Router router = new Router(forest, placement);
    buses = router.buses();
    branches = router.branches();
    placement.cells().forEach(cell -> devices.addAll(cell.devices()));
    spread = placement.spread();
    Box all = buses.isEmpty() ? new Box(0, 0, 0, 0) : buses.get(0).cell();
    for (BusPlace place : buses) {
      places.putIfAbsent(ElementId.of(place.bus()), place);
      all = all.union(place.cell()).union(place.bar());
    }
    for (BranchPlace place : branches) {
      places.putIfAbsent(ElementId.of(place.branch()), place);
      all = all.union(Box.around(place.route()));
    }
    devices.forEach(place -> places.putIfAbsent(ElementId.of(place.device()), place));
    bounds = all;
  }

  public static Layout of(Feeder feeder) {
    return new Layout(new Forest(feeder));
  }

  /**
   * The positions to write so that buses are drawn at new anchors. They are those buses' own, and
   * those of any buses without a position that would otherwise leave their place to follow them.
   */
  public Map<ElementId, Point> positionsToMove(Map<ElementId, Point> anchors) {
    Map<ElementId, Point> positions = new LinkedHashMap<>();
    anchors.forEach((bus, anchor) -> positions.put(bus, positionOf(anchor)));
    Placement after = new Placement(forest, Map.copyOf(positions));
    for (int i = 0; i < forest.size(); i++) {
      Point before = buses.get(i).anchor();
      if (after.follows(i) && !after.cells().get(i).anchor().equals(before)) {
        positions.put(ElementId.of(forest.bus(i)), positionOf(before));
      }
    }
    return positions;
  }

  /** The position that puts a bus's anchor at a point of the diagram. */
  public Point positionOf(Point anchor) {
    Point snapped = Metrics.snapped(anchor);
    return new Point(
        Math.round(100 * snapped.x() / spread) / 100.0,
        Math.round(100 * snapped.y() / spread) / 100.0);
  }

  /** In file order. */
  public List<BusPlace> buses() {
    return buses;
  }

  public List<BranchPlace> branches() {
    return branches;
  }

  public List<DevicePlace> devices() {
    return Collections.unmodifiableList(devices);
  }

  /** The branches and devices that have no bus to be drawn at. */
  public List<Element> undrawn() {
    return forest.undrawn();
  }

  public Box bounds() {
    return bounds;
  }

  public Optional<BusPlace> bus(ElementId id) {
    return find(id, BusPlace.class);
  }

  public Optional<BranchPlace> branch(ElementId id) {
    return find(id, BranchPlace.class);
  }

  public Optional<DevicePlace> device(ElementId id) {
    return find(id, DevicePlace.class);
  }

  private <T> Optional<T> find(ElementId id, Class<T> type) {
    return Optional.ofNullable(places.get(id)).filter(type::isInstance).map(type::cast);
  }
}
