package org.conifer.diagram.internal.scene;

import org.jspecify.annotations.Nullable;

/** How a shape is outlined and filled; either colour may be absent. */
public record Style(@Nullable Ink stroke, double width, boolean dashed, @Nullable Ink fill) {

  public static Style stroke(Ink ink, double width) {
    return new Style(ink, width, false, null);
  }

  public static Style fill(Ink ink) {
    return new Style(null, 0, false, ink);
  }

  public Style withFill(Ink ink) {
    return new Style(stroke, width, dashed, ink);
  }

  public Style withDashes() {
    return new Style(stroke, width, true, fill);
  }

  Style scaled(double factor) {
    return new Style(stroke, width * factor, dashed, fill);
  }

  /** The length of a dash and of the gap after it. */
  public double dashLength() {
    return 2 + 2 * width;
  }
}
