package org.conifer.sirius.ui.internal.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.conifer.model.feeder.Feeder;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;

/** Finds things in GMF's notation model, which holds a diagram's geometry. */
public final class Views {
  // The types of view, as .aird files spell them.
  private static final String NODE_LABEL = "5002";
  private static final String WIRE_LABEL = "6001";

  private static final int MARGIN = 20;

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

  /** Puts the verdict, with the top of the feeder below it, in an editor's top left corner. */
  public static void scrollToHeading(IEditorPart editor) {
    GraphicalViewer viewer = editor.getAdapter(GraphicalViewer.class);
    if (viewer == null || !(viewer.getControl() instanceof FigureCanvas canvas)) {
      return;
    }
    viewer.flush();
    for (EditPart part : viewer.getContents().getChildren()) {
      if (target((View) part.getModel()) instanceof Feeder) {
        IFigure heading = ((GraphicalEditPart) part).getFigure();
        Point corner = heading.getBounds().getLocation().translate(-MARGIN, -MARGIN);
        heading.translateToAbsolute(corner);
        corner.translate(canvas.getViewport().getViewLocation());
        canvas.scrollTo(corner.x, corner.y);
      }
    }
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
