package org.conifer.ui.diagram.internal;

import java.util.function.Consumer;
import org.conifer.diagram.internal.Colouring;
import org.conifer.report.internal.Figures;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The strip above the diagram: zoom, colouring and find. */
final class ViewBar {
  private final Composite strip;
  private final ToolBar bar;
  private final Text query;

  ViewBar(Composite parent) {
    strip = new Composite(parent, SWT.NONE);
    strip.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(0, 4, 1, 1).applyTo(strip);
    bar = new ToolBar(strip, SWT.FLAT | SWT.RIGHT);
    query = new Text(strip, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    query.setMessage("Find");
    GridData data = new GridData(SWT.END, SWT.CENTER, true, false);
    data.widthHint = 130;
    query.setLayoutData(data);
  }

  Text query() {
    return query;
  }

  void addZoom(DiagramCanvas canvas) {
    button("Zoom out (-)", () -> canvas.zoomTo(canvas.zoom() / Scrolling.ZOOM_STEP))
        .setImage(Pictures.image("zoom-out"));
    button("Zoom in (+)", () -> canvas.zoomTo(canvas.zoom() * Scrolling.ZOOM_STEP))
        .setImage(Pictures.image("zoom-in"));
    button("Fit the whole diagram (0)", canvas::fit).setImage(Pictures.image("fit"));
    ToolItem percent = button("Natural size (1)", () -> canvas.zoomTo(1));
    percent.setText("100 %");
    canvas.addListener(SWT.Modify, event -> relabel(percent, Figures.percent(canvas.zoom())));
  }

  void addColouring(Colouring first, Consumer<Colouring> onChoice) {
    Menu menu = new Menu(bar);
    ToolItem item = new ToolItem(bar, SWT.DROP_DOWN);
    item.setImage(Pictures.image("colour"));
    item.setToolTipText("Colour by");
    item.setText(first.title());
    item.setData(menu);
    item.addListener(
        SWT.Selection,
        event -> {
          Rectangle bounds = item.getBounds();
          menu.setLocation(bar.toDisplay(bounds.x, bounds.y + bounds.height));
          menu.setVisible(true);
        });
    bar.addListener(SWT.Dispose, event -> menu.dispose());
    for (Colouring colouring : Colouring.values()) {
      MenuItem choice = new MenuItem(menu, SWT.RADIO);
      choice.setText(colouring.title());
      choice.setSelection(colouring == first);
      choice.addListener(
          SWT.Selection,
          event -> {
            if (choice.getSelection()) {
              relabel(item, colouring.title());
              onChoice.accept(colouring);
            }
          });
    }
  }

  private void relabel(ToolItem item, String text) {
    if (!item.getText().equals(text)) {
      item.setText(text);
      strip.layout(true, true);
    }
  }

  private ToolItem button(String tooltip, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setToolTipText(tooltip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
