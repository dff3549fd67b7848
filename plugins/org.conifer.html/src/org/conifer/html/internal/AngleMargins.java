package org.conifer.html.internal;

import java.util.Comparator;
import java.util.List;
import org.conifer.diagram.internal.regions.FlowRegionPlot;
import org.conifer.diagram.internal.scene.Svg;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.report.internal.AngleRow;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.Results;
import org.conifer.report.internal.Tables;

/** The angle condition: bars for the branches with the least margin, and a table of all. */
final class AngleMargins {
  private static final int BARS = 10;
  private static final double RIGHT_ANGLE = 90;

  private AngleMargins() {}

  static void write(Html html, Results results) {
    AngleCondition condition = results.angleCondition();
    List<AngleRow> rows = AngleRow.of(results.network(), condition);
    html.element("p", AngleRow.summary(condition));
    List<AngleRow> tightest =
        rows.stream()
            .filter(row -> row.limitedBy() != AngleCondition.Cause.DEAD)
            .filter(row -> row.limitedBy() != AngleCondition.Cause.NO_IMPEDANCE)
            .sorted(Comparator.comparingDouble(AngleRow::marginDeg))
            .limit(BARS)
            .toList();
    if (!tightest.isEmpty()) {
      html.note(
          "The branches with the least margin, from 0 to 90 degrees. The bar is the widest angle"
              + " that the limits allow; the condition holds if it ends before the mark, which is"
              + " the critical angle atan(x/r).");
      html.markup("<div class=\"margins\">\n");
      tightest.forEach(row -> bar(html, row, results));
      html.markup("</div>\n<figure>");
      int branch = tightest.get(0).index();
      html.markup(Svg.write(FlowRegionPlot.line(results.network(), branch, results.solvedPoint())));
      html.markup("</figure>\n");
    }
    HtmlTables.write(html, Tables.angles(rows), row -> !row.holds());
  }

  private static void bar(Html html, AngleRow row, Results results) {
    double widest = Math.max(Math.abs(row.minDeg()), Math.abs(row.maxDeg()));
    html.element("span", row.name());
    html.markup(row.holds() ? "<div>" : "<div class=\"fails\">");
    html.markup("<i style=\"width:" + share(widest) + "\"></i>");
    html.markup("<em style=\"left:" + share(row.criticalDeg()) + "\"></em></div>");
    String words = "limit " + degrees(widest) + ", critical " + degrees(row.criticalDeg());
    if (results.hasPoint()) {
      words += ", operating at " + degrees(results.branches().get(row.index()).angleDeg());
    }
    html.element("span", row.holds() ? words : words + ": fails").markup("\n");
  }

  private static String share(double degrees) {
    return Figures.fixed(100 * Math.min(1, degrees / RIGHT_ANGLE), 2) + "%";
  }

  private static String degrees(double angle) {
    return Figures.fixed(angle, 2) + "°";
  }
}
