package org.conifer.diagram.internal.layout;

import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Point;

/** The sizes that layout and drawing agree on, in points. */
public final class Metrics {
  /** Buses and wires lie on a grid of this pitch. */
  public static final int GRID = 10;

  /** The distance from a bus to the next one down. */
  public static final int ROW = 120;

  /** The distance from a plain bus to the next one across. */
  public static final int COLUMN = 160;

  public static final double BAR_THICKNESS = 5;

  /** Half the width of any symbol. */
  public static final double SYMBOL_RADIUS = 10;

  /** Half the length of a transformer or switch along its wire. */
  public static final double SYMBOL_REACH = 14;

  public static final Font BUS_NAME = Font.bold(11);
  public static final Font NAME = Font.plain(10);
  public static final Font FIGURES = Font.plain(9);

  /** The room after a name for a warning sign or another mark. */
  public static final double MARK_WIDTH = 14;

  /** Longer names are shortened. */
  public static final double LONGEST_NAME = 220;

  private Metrics() {}

  /** The nearest point of the grid. */
  public static Point snapped(Point point) {
    return new Point(snapped(point.x()), snapped(point.y()));
  }

  static double snapped(double length) {
    return (double) Math.round(length / GRID) * GRID;
  }

  static double roundedUp(double length) {
    return Math.ceil(length / GRID) * GRID;
  }
}
