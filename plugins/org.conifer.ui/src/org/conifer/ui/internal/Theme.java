package org.conifer.ui.internal;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.PlatformUI;

/** The colours of the theme in use. */
public final class Theme {
  private static final float MID_BRIGHTNESS = 0.5f;

  private static final String PREFIX = Ids.BUNDLE + ".color.";

  private Theme() {}

  /** Whether a property of the workbench's theme is one of these colours. */
  public static boolean isOurs(String property) {
    return property.startsWith(PREFIX);
  }

  /** Whether the workbench draws light on dark. */
  public static boolean isDark() {
    RGB paper = color("paper").getRGB();
    return paper.getHSB()[2] < MID_BRIGHTNESS;
  }

  /** A colour that plugin.xml defines, and css/dark.css defines again for the dark theme. */
  public static Color color(String name) {
    String key = PREFIX + name;
    Color color =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry().get(key);
    return color != null ? color : JFaceResources.getColorRegistry().get(key);
  }
}
