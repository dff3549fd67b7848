package org.conifer.diagram.internal.regions;

import org.conifer.grid.Branch;
import org.conifer.grid.Network;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.grid.internal.AngleCondition.Cause;
import org.conifer.grid.internal.geometry.FlowRegion;
import org.conifer.report.internal.Figures;

/** The words around a flow region. */
final class BranchWords {
  private BranchWords() {}

  static String title(Network network, Branch branch) {
    return "Flow region of "
        + branch.name()
        + ", from "
        + name(network, branch.from())
        + " to "
        + name(network, branch.to());
  }

  static Panel.Axes axes(Network network, Branch branch) {
    return new Panel.Axes(
        "Sent from " + name(network, branch.from()),
        "Sent from " + name(network, branch.to()),
        network.baseMva());
  }

  static String degrees(double angleRad) {
    double rounded = Math.rint(Math.toDegrees(angleRad) * 1e6) / 1e6;
    return Figures.significant(rounded, 3).replace('-', '−') + "°";
  }

  static String condition(AngleCondition.Line line) {
    String critical = "the critical ±" + degrees(line.criticalRad());
    if (line.limitedBy() == Cause.DEAD) {
      return "No source reaches it, so it carries nothing.";
    }
    if (line.limitedBy() == Cause.NOTHING) {
      return "The angle condition fails: nothing keeps its angle inside " + critical + ".";
    }
    String range =
        degrees(-line.minRad()).equals(degrees(line.maxRad()))
            ? "±" + degrees(line.maxRad())
            : degrees(line.minRad()) + " to " + degrees(line.maxRad());
    return "The angle condition "
        + (line.holds() ? "holds: " : "fails: ")
        + range
        + ", set by "
        + line.limitedBy().phrase()
        + (line.holds() ? ", is inside " : ", is not inside ")
        + critical
        + ".";
  }

  static String shape(Network network, FlowRegion region, boolean solved) {
    Branch branch = region.branch();
    boolean fixed =
        network.buses().get(branch.from()).voltage().isFixed()
            && network.buses().get(branch.to()).voltage().isFixed()
            && branch.tap().ratio().isFixed();
    String voltages =
        Figures.significant(region.fromVoltage(), 5)
            + " and "
            + Figures.significant(region.toVoltage(), 5)
            + " pu";
    String source = fixed ? "fixed" : solved ? "solved" : "nominal";
    String flat =
        branch.r() == 0
            ? " It is lossless, so its ellipse is a segment."
            : branch.x() == 0 ? " It has no reactance, so its ellipse is a segment." : "";
    return "Drawn at the "
        + source
        + " voltages across its impedance, "
        + voltages
        + (fixed ? "." : "; the limits are for the worst voltages in range.")
        + flat;
  }

  private static String name(Network network, int bus) {
    return network.buses().get(bus).name();
  }
}
