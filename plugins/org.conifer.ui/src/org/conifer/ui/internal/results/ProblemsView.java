package org.conifer.ui.internal.results;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's list of problems, without folded groups and with room for whole messages. */
public final class ProblemsView extends MarkerSupportView {
  public ProblemsView() {
    super("org.conifer.ui.problems");
  }

  /** The first column: errors before warnings. */
  public static final class Message extends MarkerField {
    private static final int WIDTH = 640;

    @Override
    public String getValue(MarkerItem item) {
      return item.getAttributeValue(IMarker.MESSAGE, "");
    }

    @Override
    public int compare(MarkerItem first, MarkerItem second) {
      return severity(second) - severity(first);
    }

    @Override
    public int getDefaultColumnWidth(Control control) {
      return WIDTH;
    }

    @Override
    public void update(ViewerCell cell) {
      super.update(cell);
      String icon =
          switch (severity((MarkerItem) cell.getElement())) {
            case IMarker.SEVERITY_ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
            case IMarker.SEVERITY_WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
            default -> ISharedImages.IMG_OBJS_INFO_TSK;
          };
      cell.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
    }

    private static int severity(MarkerItem item) {
      return item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_INFO);
    }
  }
}
