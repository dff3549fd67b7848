package org.conifer.ui.internal.scene;

import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Shape;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;

/**
 * Paints text at any size by scaling one large font. Whichever face the system supplies, no text
 * comes out wider than the layout has reckoned.
 */
final class TextPainter {
  private static final String KEY = "org.conifer.ui.scene.font";
  private static final int MASTER_POINTS = 48;
  private static final String SAMPLE = "0123456789";

  private final GC gc;
  private final Projection projection;

  /** The master font's size and ascent in pixels; 0 until there is text to paint. */
  private double masterSize;

  private int masterAscent;

  TextPainter(GC gc, Projection projection) {
    this.gc = gc;
    this.projection = projection;
  }

  void paint(Shape.Text text) {
    if (text.text().isEmpty()) {
      return;
    }
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (masterSize == 0) {
      measureMaster(fonts);
    }
    gc.setFont(text.font().bold() ? fonts.getBold(KEY) : fonts.get(KEY));
    double down = text.font().size() * projection.scale() / masterSize;
    double natural = Math.max(1, gc.stringExtent(text.text()).x);
    double across = Math.min(down, text.font().width(text.text()) * projection.scale() / natural);
    Point at = projection.toScreen(text.at());
    Transform transform = new Transform(gc.getDevice());
    transform.translate((float) Math.rint(at.x()), (float) Math.rint(at.y()));
    if (text.upwards()) {
      transform.rotate(-90);
    }
    transform.scale((float) across, (float) down);
    gc.setTransform(transform);
    gc.drawString(text.text(), (int) (-natural * text.anchor().share()), -masterAscent, true);
    gc.setTransform(null);
    transform.dispose();
  }

  private void measureMaster(FontRegistry fonts) {
    if (!fonts.hasValueFor(KEY)) {
      fonts.put(KEY, new FontData[] {new FontData("Arial", MASTER_POINTS, SWT.NORMAL)});
    }
    gc.setTextAntialias(SWT.ON);
    gc.setFont(fonts.get(KEY));
    masterSize = gc.stringExtent(SAMPLE).x / Font.plain(1).width(SAMPLE);
    FontMetrics metrics = gc.getFontMetrics();
    masterAscent = metrics.getAscent() + metrics.getLeading();
  }
}
