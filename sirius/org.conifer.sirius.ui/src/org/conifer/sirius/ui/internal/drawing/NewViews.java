package org.conifer.sirius.ui.internal.drawing;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.conifer.model.feeder.Device;
import org.conifer.sirius.internal.FeederResource;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.transaction.NotificationFilter;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.gmf.runtime.notation.Anchor;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.IdentityAnchor;
import org.eclipse.gmf.runtime.notation.Location;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.ModelChangeTrigger;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.business.internal.dialect.NotYetOpenedDiagramAdapter;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager;
import org.eclipse.sirius.ext.base.Option;
import org.eclipse.sirius.ext.base.Options;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.description.AnnotationEntry;
import org.jspecify.annotations.Nullable;

/** Places each new shape and wire, within the transaction that makes it. */
@SuppressWarnings("removal") // Sirius 7 still asks for its own Option.
public final class NewViews implements ModelChangeTrigger {
  /** After Sirius has refreshed the diagram, made its notation and routed the new wires. */
  private static final int PRIORITY = 100;

  private final Session session;
  private final FeederResource resource;
  private final Set<View> known = Collections.newSetFromMap(new WeakHashMap<>());

  private NewViews(Session session, FeederResource resource) {
    this.session = session;
    this.resource = resource;
  }

  public static void install(Session session, FeederResource resource) {
    NewViews trigger = new NewViews(session, resource);
    trigger.diagrams().forEach(diagram -> trigger.known.addAll(Views.in(diagram)));
    NotificationFilter additions =
        new NotificationFilter.Custom() {
          @Override
          public boolean matches(Notification change) {
            return change.getNewValue() instanceof View
                || change.getNewValue() instanceof AnnotationEntry
                || change.getNewValue() instanceof DDiagram;
          }
        };
    session.getEventBroker().addLocalTrigger(additions, trigger);
  }

  @Override
  public int priority() {
    return PRIORITY;
  }

  @Override
  public Option<Command> localChangesAboutToCommit(Collection<Notification> changes) {
    return Options.newSome(
        new RecordingCommand(session.getTransactionalEditingDomain()) {
          @Override
          protected void doExecute() {
            diagrams().forEach(NewViews.this::placeNewViews);
          }
        });
  }

  private List<Diagram> diagrams() {
    Collection<DRepresentation> all =
        DialectManager.INSTANCE.getRepresentations(resource.feeder(), session);
    return all.stream()
        .filter(DDiagram.class::isInstance)
        .map(diagram -> SiriusGMFHelper.getGmfDiagram((DDiagram) diagram, session))
        .filter(Objects::nonNull)
        .toList();
  }

  private void placeNewViews(Diagram diagram) {
    Set<View> added = new HashSet<>();
    Set<View> clicked = new HashSet<>();
    for (View view : Views.in(diagram)) {
      if (known.add(view) && FeederResource.of(Views.target(view)).isPresent()) {
        added.add(view);
        if (wasPutByHand(view, diagram)) {
          clicked.add(view);
        }
      }
    }
    if (!added.isEmpty()) {
      Placer.place(diagram, resource, added, clicked);
      SiriusLayoutDataManager.INSTANCE.removeLayoutViews(diagram);
      diagram.getElement().eAdapters().remove(NotYetOpenedDiagramAdapter.INSTANCE);
    }
  }

  /**
   * Sirius lists for layout the shapes that it has no place for. A device's click is on its bus.
   */
  private static boolean wasPutByHand(View view, Diagram diagram) {
    if (view instanceof Edge edge) {
      return isClickedAnchor(edge.getSourceAnchor()) || isClickedAnchor(edge.getTargetAnchor());
    }
    SiriusLayoutDataManager sirius = SiriusLayoutDataManager.INSTANCE;
    return view instanceof Node node
        && node.getLayoutConstraint() instanceof Location at
        && (at.getX() != 0 || at.getY() != 0)
        && !(Views.target(view) instanceof Device)
        && !isListed(view, diagram, sirius.getCreatedViewForLayoutAll())
        && !isListed(view, diagram, sirius.getCreatedViewForInitPositionLayout());
  }

  private static boolean isClickedAnchor(@Nullable Anchor anchor) {
    return anchor instanceof IdentityAnchor known && !"(0.5,0.5)".equals(known.getId());
  }

  private static boolean isListed(View view, Diagram diagram, Map<Diagram, Set<View>> lists) {
    return lists.getOrDefault(diagram, Set.of()).contains(view);
  }
}
