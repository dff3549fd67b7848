package org.conifer.sirius.ui.internal.drawing;

import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gmf.runtime.diagram.ui.figures.IBorderItemLocator;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.description.DiagramElementMapping;
import org.eclipse.sirius.diagram.ui.tools.api.figure.locator.DBorderItemLocator;
import org.eclipse.sirius.diagram.ui.tools.api.graphical.edit.styles.IStyleConfigurationProvider;
import org.eclipse.sirius.diagram.ui.tools.api.graphical.edit.styles.SimpleStyleConfiguration;
import org.eclipse.sirius.diagram.ui.tools.api.graphical.edit.styles.StyleConfiguration;
import org.eclipse.sirius.viewpoint.Style;

/** Leaves the label of a bus or device where it is put. Sirius would pull it against a side. */
public final class FreeLabels implements IStyleConfigurationProvider {
  @Override
  public boolean provides(DiagramElementMapping mapping, Style style) {
    return mapping != null
        && mapping.eResource() != null
        && mapping.eResource().getURI().segmentsList().contains("org.conifer.sirius")
        && ("bus".equals(mapping.getName()) || "device".equals(mapping.getName()));
  }

  @Override
  public StyleConfiguration createStyleConfiguration(DiagramElementMapping mapping, Style style) {
    return new SimpleStyleConfiguration() {
      @Override
      public IBorderItemLocator getNameBorderItemLocator(DNode node, IFigure shape) {
        return new FreeLocator(shape);
      }
    };
  }

  private static final class FreeLocator extends DBorderItemLocator {
    FreeLocator(IFigure shape) {
      super(shape);
    }

    @Override
    public Rectangle getValidLocation(Rectangle proposed, IFigure label) {
      return proposed.getCopy();
    }

    @Override
    public void relocate(IFigure label) {
      label.setBounds(new Rectangle(getPreferredLocation(label), label.getPreferredSize()));
    }
  }
}
