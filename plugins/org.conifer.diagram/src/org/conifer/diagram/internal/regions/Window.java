package org.conifer.diagram.internal.regions;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.grid.internal.geometry.PowerPair;

/** The part of a plane of two powers that a panel shows: its centre and half its size, per unit. */
record Window(PowerPair centre, double halfWidth, double halfHeight) {
  /** Room around what is shown, for labels. */
  private static final double MARGIN = 1.3;

  /** Ticks on a narrower range, relative to its distance from 0, would need too many digits. */
  private static final double NARROWEST = 1e-3;

  /** Half the range shown of a power that is always 0. */
  private static final double LEAST_HALF = 1e-12;

  /** Shows all the points. */
  static Window around(List<PowerPair> points) {
    DoubleSummaryStatistics x = points.stream().mapToDouble(PowerPair::first).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(PowerPair::second).summaryStatistics();
    return new Window(new PowerPair(middle(x), middle(y)), half(x), half(y));
  }

  private static double middle(DoubleSummaryStatistics values) {
    return (values.getMin() + values.getMax()) / 2;
  }

  private static double half(DoubleSummaryStatistics values) {
    double least = Math.max(LEAST_HALF, NARROWEST * Math.abs(middle(values)));
    return Math.max(least, MARGIN * (values.getMax() - values.getMin()) / 2);
  }

  /** Widened so that both powers have the same scale in the box, and shapes are true. */
  Window toScale(Box box) {
    double perPoint = Math.max(halfWidth / box.width(), halfHeight / box.height());
    return new Window(centre, perPoint * box.width(), perPoint * box.height());
  }

  /** This window, or if it is much smaller than another, a share of that one around it. */
  Window atLeast(double share, Window other) {
    double least = share * Math.max(other.halfWidth, other.halfHeight);
    return new Window(centre, Math.max(least, halfWidth), Math.max(least, halfHeight));
  }

  PowerPair lowCorner() {
    return new PowerPair(centre.first() - halfWidth, centre.second() - halfHeight);
  }

  PowerPair highCorner() {
    return new PowerPair(centre.first() + halfWidth, centre.second() + halfHeight);
  }
}
