package org.conifer.sirius.ui.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.conifer.diagram.internal.Symbols;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Generator;
import org.conifer.model.feeder.Source;
import org.conifer.sirius.internal.FeederResource;
import org.conifer.sirius.internal.Looks;
import org.conifer.sirius.internal.Plan;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gmf.runtime.diagram.ui.services.editpart.AbstractEditPartProvider;
import org.eclipse.gmf.runtime.gef.ui.figures.DefaultSizeNodeFigure;
import org.eclipse.gmf.runtime.gef.ui.figures.NodeFigure;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.diagram.CustomStyle;
import org.eclipse.sirius.diagram.ui.edit.api.part.AbstractNotSelectableShapeNodeEditPart;
import org.eclipse.sirius.diagram.ui.edit.api.part.IStyleEditPart;
import org.jspecify.annotations.Nullable;

/** The custom styles of feeder.odesign: a device's symbol, and the verdict with the legend. */
@SuppressWarnings("unchecked") // GMF's getAdapter is raw.
public final class DrawnStyle extends AbstractNotSelectableShapeNodeEditPart
    implements IStyleEditPart {

  /** Gives GMF this edit part for those styles. */
  public static final class Provider extends AbstractEditPartProvider {
    @Override
    protected @Nullable Class<?> getNodeEditPartClass(View view) {
      return view.getElement() instanceof CustomStyle style
              && String.valueOf(style.getId()).startsWith("org.conifer.sirius.")
          ? DrawnStyle.class
          : null;
    }
  }

  public DrawnStyle(View view) {
    super(view);
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return getParent().getDragTracker(request);
  }

  @Override
  protected void createDefaultEditPolicies() {
    // All requests are for the node that has this style.
  }

  @Override
  protected NodeFigure createNodeFigure() {
    return new DefaultSizeNodeFigure(Plan.SYMBOL_SIZE, Plan.SYMBOL_SIZE) {
      /** Fills the node, whose layout would leave a margin. */
      @Override
      public void setBounds(Rectangle proposed) {
        super.setBounds(getParent() == null ? proposed : getParent().getBounds());
      }

      @Override
      protected void paintFigure(Graphics graphics) {
        EObject target = Views.target(node());
        FeederResource.of(target)
            .ifPresent(resource -> draw(graphics, getBounds(), target, resource.looks()));
      }
    };
  }

  private View node() {
    return (View) getParent().getModel();
  }

  private static void draw(
      Graphics graphics, Rectangle box, @Nullable EObject target, Looks looks) {
    if (target instanceof Device device) {
      Ink ink = looks.facts().isIdle(device) ? Ink.FAINT : Ink.TEXT;
      List<Shape> shapes = new ArrayList<>();
      // Sirius ends a lead at the box, and some symbols begin further in.
      double top = -box.height / 2.0 / Plan.SCALE;
      if (!(device instanceof Source || device instanceof Generator)) {
        shapes.add(
            Shape.line(0, top, 0, 0, Style.stroke(looks.plainColour(device), 2 / Plan.SCALE)));
      }
      shapes.addAll(Symbols.device(device.eClass(), new Point(0, 0), ink));
      ShapePainter.paint(graphics, shapes, box.x + box.width / 2.0, box.y + box.height / 2.0);
    } else {
      ShapePainter.paint(graphics, looks.heading(box.width / Plan.SCALE), box.x, box.y);
    }
  }
}
