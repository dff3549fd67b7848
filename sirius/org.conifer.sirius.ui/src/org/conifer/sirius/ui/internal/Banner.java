package org.conifer.sirius.ui.internal;

import java.util.Optional;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.ui.internal.scene.ScenePainter;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;

/** A strip across the top of a diagram, there only while it has something to say. */
public final class Banner {
  private static final int FLASH_MILLIS = 6000;

  private final Composite canvas;
  private final CLabel strip;
  private final Runnable endFlash = this::endFlash;
  private Optional<String> held = Optional.empty();

  private Banner(Composite canvas) {
    this.canvas = canvas;
    strip = new CLabel(canvas, SWT.NONE);
    strip.setMargins(10, 6, 10, 6);
    // The theme would otherwise colour it as any other label.
    strip.setData("org.eclipse.e4.ui.css.disabled", true);
    strip.setBackground(ScenePainter.color(Ink.RED.pale(), false));
    strip.setForeground(ScenePainter.color(Ink.TEXT, false));
    strip.setVisible(false);
    canvas.addListener(SWT.Resize, event -> fit());
    // Scrolling moves a canvas's children with its picture.
    strip.addListener(SWT.Move, event -> strip.setLocation(0, 0));
  }

  public static Banner of(IEditorPart editor) {
    Composite canvas = (Composite) editor.getAdapter(GraphicalViewer.class).getControl();
    if (canvas.getData(Banner.class.getName()) instanceof Banner banner) {
      return banner;
    }
    Banner banner = new Banner(canvas);
    canvas.setData(Banner.class.getName(), banner);
    return banner;
  }

  public Optional<String> message() {
    return strip.getVisible() ? Optional.of(strip.getText()) : Optional.empty();
  }

  /** Shows a message until it is withdrawn. */
  void hold(Optional<String> message) {
    held = message;
    show(message);
    canvas.redraw();
  }

  /** Shows a message for a few seconds. */
  void flash(String message) {
    show(Optional.of(message));
    canvas.getDisplay().timerExec(FLASH_MILLIS, endFlash);
  }

  private void endFlash() {
    if (!strip.isDisposed()) {
      show(held);
    }
  }

  private void show(Optional<String> message) {
    strip.setText(message.orElse("").replace("&", "&&"));
    strip.setVisible(message.isPresent());
    fit();
  }

  private void fit() {
    int height = strip.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    strip.setBounds(0, 0, canvas.getClientArea().width, height);
  }
}
