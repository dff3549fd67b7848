package org.conifer.sirius.ui.internal.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.jspecify.annotations.Nullable;

/** Finds things in GMF's notation model, which holds a diagram's geometry. */
public final class Views {
  // The types of view, as .aird files spell them.
  private static final String NODE_LABEL = "5002";
  private static final String WIRE_LABEL = "6001";

  private Views() {}

  /** The feeder or element that a view shows. */
  public static @Nullable EObject target(View view) {
    return view.getElement() instanceof DSemanticDecorator shape ? shape.getTarget() : null;
  }

  /** The shapes, then the wires. */
  public static List<View> in(Diagram diagram) {
    List<?> nodes = diagram.getChildren();
    List<?> edges = diagram.getEdges();
    return Stream.concat(nodes.stream(), edges.stream()).map(View.class::cast).toList();
  }

  static boolean isWireLabel(View view) {
    return WIRE_LABEL.equals(view.getType());
  }

  static Optional<Node> label(View view) {
    List<?> children = view.getChildren();
    return children.stream()
        .map(Node.class::cast)
        .filter(child -> isWireLabel(child) || NODE_LABEL.equals(child.getType()))
        .findFirst();
  }
}
