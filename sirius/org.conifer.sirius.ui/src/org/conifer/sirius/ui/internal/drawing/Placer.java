package org.conifer.sirius.ui.internal.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Device;
import org.conifer.sirius.internal.FeederResource;
import org.conifer.sirius.internal.Plan;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gmf.runtime.draw2d.ui.geometry.PointListUtilities;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.IdentityAnchor;
import org.eclipse.gmf.runtime.notation.Location;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.gmf.runtime.notation.NotationFactory;
import org.eclipse.gmf.runtime.notation.RelativeBendpoints;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.gmf.runtime.notation.datatype.RelativeBendpoint;
import org.eclipse.sirius.diagram.ui.internal.edit.parts.locator.EdgeLabelQuery;
import org.jspecify.annotations.Nullable;

/** Writes a {@link Plan} into a diagram's notation. It must run in a transaction. */
final class Placer {
  /** How far a busbar reaches beyond a wire that meets it. */
  private static final int OVERHANG = 10;

  private final Plan plan;

  private Placer(Plan plan) {
    this.plan = plan;
  }

  /**
   * Places some shapes and wires, and the wires that end at those shapes.
   *
   * @param pinned those of them that the user has put down: a shape keeps its top left corner, and
   *     a wire its ends
   */
  static void place(Diagram diagram, FeederResource resource, Set<View> views, Set<View> pinned) {
    List<View> all =
        Views.in(diagram).stream()
            .filter(view -> FeederResource.of(Views.target(view)).isPresent())
            .toList();
    Map<EObject, Box> fixed = new HashMap<>();
    Map<EObject, Point> corners = new HashMap<>();
    for (View view : all) {
      if (view instanceof Node node && pinned.contains(node)) {
        corners.put(target(node), new Point(box(node).x(), box(node).y()));
      } else if (view instanceof Node node && !views.contains(node)) {
        fixed.put(target(node), box(node));
      }
    }
    Placer placer =
        new Placer(new Plan(resource.feeder(), resource.looks().layout(), fixed, corners));
    for (View view : all) {
      if (view instanceof Node node && views.contains(node)) {
        placer.place(node);
      } else if (view instanceof Edge edge
          && (views.contains(edge)
              || views.contains(edge.getSource())
              || views.contains(edge.getTarget()))) {
        placer.route(edge, pinned.contains(edge));
      }
    }
  }

  private static EObject target(View view) {
    return Objects.requireNonNull(Views.target(view));
  }

  private static Box box(Node node) {
    Bounds bounds = (Bounds) node.getLayoutConstraint();
    return new Box(bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight());
  }

  private static void setBox(Node node, Box box) {
    Bounds bounds = (Bounds) node.getLayoutConstraint();
    bounds.setX((int) Math.round(box.x()));
    bounds.setY((int) Math.round(box.y()));
    bounds.setWidth((int) Math.round(box.width()));
    bounds.setHeight((int) Math.round(box.height()));
  }

  private void place(Node node) {
    Plan.Spot spot = plan.spot(target(node));
    setBox(node, spot.box());
    moveLabel(node, spot.label().x() - spot.box().x(), spot.label().y() - spot.box().y());
  }

  private static void moveLabel(View view, double x, double y) {
    if (Views.label(view).map(Node::getLayoutConstraint).orElse(null) instanceof Location at) {
      at.setX((int) Math.round(x));
      at.setY((int) Math.round(y));
    }
  }

  private Plan.Wire wire(Edge edge, boolean pinned) {
    if (!(target(edge) instanceof Branch branch)) {
      return plan.lead((Device) target(edge));
    }
    return pinned
        ? plan.elbow(
            branch,
            anchorX(box((Node) edge.getSource()), edge.getSourceAnchor()),
            anchorX(box((Node) edge.getTarget()), edge.getTargetAnchor()))
        : plan.wire(branch);
  }

  /** An anchor such as "(0.25,0.5)" gives shares of the box; without one, it is the middle. */
  private static double anchorX(Box box, @Nullable Object anchor) {
    String id = anchor instanceof IdentityAnchor known ? String.valueOf(known.getId()) : "";
    int comma = id.indexOf(',');
    return box.x() + box.width() * (comma < 0 ? 0.5 : Double.parseDouble(id.substring(1, comma)));
  }

  private void route(Edge edge, boolean pinned) {
    Plan.Wire wire = wire(edge, pinned);
    Point start = wire.route().get(0);
    Point end = wire.route().get(wire.route().size() - 1);
    edge.setSourceAnchor(anchor((Node) edge.getSource(), start));
    edge.setTargetAnchor(anchor((Node) edge.getTarget(), end));
    List<RelativeBendpoint> bends = new ArrayList<>();
    PointList points = new PointList();
    for (Point point : wire.route()) {
      int x = (int) point.x();
      int y = (int) point.y();
      points.addPoint(x, y);
      bends.add(
          new RelativeBendpoint(
              x - (int) start.x(), y - (int) start.y(), x - (int) end.x(), y - (int) end.y()));
    }
    RelativeBendpoints bendpoints = NotationFactory.eINSTANCE.createRelativeBendpoints();
    bendpoints.setPoints(bends);
    edge.setBendpoints(bendpoints);

    // A wire's label is placed from the wire's middle, along and across its direction there.
    var centre =
        new org.eclipse.draw2d.geometry.Point(
            (int) wire.labelCentre().x(), (int) wire.labelCentre().y());
    var middle = PointListUtilities.calculatePointRelativeToLine(points, 0, 50, true);
    var offset = EdgeLabelQuery.offsetFromRelativeCoordinate(centre, points, middle);
    moveLabel(edge, offset.x, offset.y);
  }

  /** The anchor at a point of a shape. A busbar that is too short is first made longer. */
  private static IdentityAnchor anchor(Node node, Point point) {
    Box before = box(node);
    if (point.x() < before.x() || point.x() > before.right()) {
      lengthen(
          node, before, before.union(new Box(point.x() - OVERHANG, before.y(), 2 * OVERHANG, 0)));
    }
    Box box = box(node);
    IdentityAnchor anchor = NotationFactory.eINSTANCE.createIdentityAnchor();
    anchor.setId(anchorId((point.x() - box.x()) / box.width()));
    return anchor;
  }

  /** Anchors are shares of the width, so those of the other wires must change for them to stay. */
  private static void lengthen(Node bar, Box before, Box after) {
    setBox(bar, after);
    List<?> starting = bar.getSourceEdges();
    List<?> ending = bar.getTargetEdges();
    List<Object> anchors = new ArrayList<>();
    starting.forEach(edge -> anchors.add(((Edge) edge).getSourceAnchor()));
    ending.forEach(edge -> anchors.add(((Edge) edge).getTargetAnchor()));
    for (Object each : anchors) {
      if (each instanceof IdentityAnchor anchor) {
        anchor.setId(anchorId((anchorX(before, anchor) - after.x()) / after.width()));
      }
    }
    if (Views.label(bar).map(Node::getLayoutConstraint).orElse(null) instanceof Location at) {
      at.setX(at.getX() + (int) (before.x() - after.x()));
    }
  }

  private static String anchorId(double share) {
    return "(" + share + ",0.5)";
  }
}
