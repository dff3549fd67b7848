package org.conifer.sirius.ui.internal.drawing;

import org.conifer.diagram.internal.Symbols;
import org.conifer.diagram.internal.layout.Side;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.model.feeder.Branch;
import org.conifer.sirius.internal.Plan;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Locator;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.editpolicies.GraphicalEditPolicy;
import org.eclipse.gmf.runtime.common.core.service.AbstractProvider;
import org.eclipse.gmf.runtime.common.core.service.IOperation;
import org.eclipse.gmf.runtime.diagram.ui.services.editpolicy.CreateEditPoliciesOperation;
import org.eclipse.gmf.runtime.diagram.ui.services.editpolicy.IEditPolicyProvider;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.diagram.ui.edit.api.part.IDiagramEdgeEditPart;

/** Puts the symbol of a transformer, regulator or switch on its wire, next to the label. */
public final class WireSymbol extends GraphicalEditPolicy implements Locator {
  private static final int REACH = Plan.SYMBOL_SIZE * 3 / 4;

  /** Gives each branch's edit part this policy. */
  public static final class Provider extends AbstractProvider implements IEditPolicyProvider {
    @Override
    public boolean provides(IOperation operation) {
      return operation instanceof CreateEditPoliciesOperation create
          && create.getEditPart() instanceof IDiagramEdgeEditPart part
          && Views.target(part.getNotationView()) instanceof Branch;
    }

    @Override
    public void createEditPolicies(EditPart part) {
      part.installEditPolicy(WireSymbol.class.getName(), new WireSymbol());
    }
  }

  private final IFigure symbol = new Symbol();
  private Side heading = Side.BOTTOM;

  @Override
  public void activate() {
    getHostFigure().add(symbol, this);
  }

  @Override
  public void deactivate() {
    if (symbol.getParent() != null) {
      getHostFigure().remove(symbol);
    }
  }

  /** Finds the point nearest to the label where the wire is straight for long enough. */
  @Override
  public void relocate(IFigure figure) {
    PointList wire = ((Connection) getHostFigure()).getPoints();
    Point label = wire.getMidpoint();
    for (EditPart child : getHost().getChildren()) {
      if (child.getModel() instanceof View view && Views.isWireLabel(view)) {
        label = ((GraphicalEditPart) child).getFigure().getBounds().getCenter();
      }
    }
    Point best = wire.getMidpoint();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < wire.size(); i++) {
      Point a = wire.getPoint(i - 1);
      Point b = wire.getPoint(i);
      double length = a.getDistance(b);
      if (length >= 2 * REACH) {
        double along =
            ((label.x - a.x) * (double) (b.x - a.x) + (label.y - a.y) * (double) (b.y - a.y))
                / length;
        double share = Math.max(REACH, Math.min(length - REACH, along)) / length;
        Point near = a.getTranslated((int) (share * (b.x - a.x)), (int) (share * (b.y - a.y)));
        if (near.getDistance(label) < least) {
          least = near.getDistance(label);
          best = near;
          heading = Math.abs(b.x - a.x) > Math.abs(b.y - a.y) ? Side.RIGHT : Side.BOTTOM;
        }
      }
    }
    figure.setBounds(new Rectangle(best.x - REACH, best.y - REACH, 2 * REACH, 2 * REACH));
  }

  private final class Symbol extends Figure {
    @Override
    public boolean containsPoint(int x, int y) {
      return false;
    }

    @Override
    protected void paintFigure(Graphics graphics) {
      if (Views.target((Edge) getHost().getModel()) instanceof Branch branch) {
        var origin = new org.conifer.diagram.internal.scene.Point(0, 0);
        Ink ink = branch.isOpen() ? Ink.MUTED : Ink.TEXT;
        Point centre = getBounds().getCenter();
        ShapePainter.paint(
            graphics,
            Symbols.branch(branch.eClass(), branch.isOpen(), origin, heading, ink),
            centre.x,
            centre.y);
      }
    }
  }
}
