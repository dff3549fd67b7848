package org.conifer.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.conifer.grid.Network;
import org.conifer.grid.internal.AngleCondition;

/** The angle condition on one closed branch, in degrees. */
public record AngleRow(
    int index,
    String name,
    double minDeg,
    double maxDeg,
    double criticalDeg,
    double marginDeg,
    AngleCondition.Cause limitedBy,
    boolean holds) {

  /** A row for each branch, in file order. */
  public static List<AngleRow> of(Network network, AngleCondition condition) {
    List<AngleRow> rows = new ArrayList<>(condition.lines().size());
    for (AngleCondition.Line line : condition.lines()) {
      rows.add(
          new AngleRow(
              rows.size(),
              network.branches().get(rows.size()).name(),
              Math.toDegrees(line.minRad()),
              Math.toDegrees(line.maxRad()),
              Math.toDegrees(line.criticalRad()),
              Math.toDegrees(line.marginRad()),
              line.limitedBy(),
              line.holds()));
    }
    return rows;
  }

  /** Such as "The angle condition fails on 2 of 32 branches." */
  public static String summary(AngleCondition condition) {
    int count = condition.lines().size();
    if (condition.holds()) {
      return count < 2
          ? "The angle condition holds."
          : "The angle condition holds on all " + Figures.count(count, "", "branches.");
    }
    return "The angle condition fails on "
        + condition.failing().size()
        + " of "
        + Figures.count(count, "branch.", "branches.")
        + " It is sufficient, not necessary: every answer is checked all the same.";
  }
}
