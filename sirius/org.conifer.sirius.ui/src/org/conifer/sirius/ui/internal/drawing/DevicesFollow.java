package org.conifer.sirius.ui.internal.drawing;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.sirius.internal.FeederResource;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.transaction.NotificationFilter;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.gmf.runtime.notation.NotationPackage.Literals;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.business.api.session.ModelChangeTrigger;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.ext.base.Option;
import org.eclipse.sirius.ext.base.Options;

/** Moves the devices of a bus that is dragged, unless they were dragged with it. */
@SuppressWarnings("removal") // Sirius 7 still asks for its own Option.
public final class DevicesFollow implements ModelChangeTrigger {
  private static final int PRIORITY = 90;

  private final Session session;
  private final FeederResource resource;

  private DevicesFollow(Session session, FeederResource resource) {
    this.session = session;
    this.resource = resource;
  }

  public static void install(Session session, FeederResource resource) {
    NotificationFilter boundsChanges =
        NotificationFilter.createNotifierTypeFilter(Bounds.class).and(NotificationFilter.NOT_TOUCH);
    session.getEventBroker().addLocalTrigger(boundsChanges, new DevicesFollow(session, resource));
  }

  @Override
  public int priority() {
    return PRIORITY;
  }

  @Override
  public Option<Command> localChangesAboutToCommit(Collection<Notification> changes) {
    Map<Node, Point> moves = new HashMap<>();
    Set<Node> resized = new HashSet<>();
    for (Notification change : changes) {
      if (((Bounds) change.getNotifier()).eContainer() instanceof Node node
          && change.getEventType() == Notification.SET) {
        int step = change.getNewIntValue() - change.getOldIntValue();
        Point move = moves.computeIfAbsent(node, unused -> new Point());
        if (Literals.LOCATION__X.equals(change.getFeature())) {
          move.translate(step, 0);
        } else if (Literals.LOCATION__Y.equals(change.getFeature())) {
          move.translate(0, step);
        } else {
          resized.add(node);
        }
      }
    }
    Map<Edge, Point> leads = new HashMap<>();
    moves.forEach(
        (node, move) -> {
          if (!resized.contains(node) && isBus(node)) {
            leadsOf(node).stream()
                .filter(lead -> !moves.containsKey((Node) lead.getSource()))
                .forEach(lead -> leads.put(lead, move));
          }
        });
    return leads.isEmpty() ? Options.newNone() : Options.newSome(follow(leads));
  }

  private boolean isBus(Node node) {
    return Views.target(node) instanceof Bus bus && resource.equals(bus.eResource());
  }

  private static List<Edge> leadsOf(Node bus) {
    List<?> edges = bus.getTargetEdges();
    return edges.stream()
        .map(Edge.class::cast)
        .filter(e -> Views.target(e) instanceof Device)
        .toList();
  }

  private Command follow(Map<Edge, Point> leads) {
    return new RecordingCommand(session.getTransactionalEditingDomain()) {
      @Override
      protected void doExecute() {
        leads.forEach(
            (lead, move) -> {
              Bounds device = (Bounds) ((Node) lead.getSource()).getLayoutConstraint();
              device.setX(device.getX() + move.x);
              device.setY(device.getY() + move.y);
            });
        Set<View> wires = Set.copyOf(leads.keySet());
        Placer.place(wires.iterator().next().getDiagram(), resource, wires, Set.of());
      }
    };
  }
}
