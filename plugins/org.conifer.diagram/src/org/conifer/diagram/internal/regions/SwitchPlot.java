package org.conifer.diagram.internal.regions;

import java.util.List;
import java.util.Optional;
import org.conifer.diagram.internal.regions.FlowRegionPlot.SolvedFlow;
import org.conifer.diagram.internal.regions.Sheet.Mark;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.internal.geometry.PowerPair;

/** The flow region of a branch without impedance: what enters at one end leaves at the other. */
final class SwitchPlot {
  private SwitchPlot() {}

  static Sheet sheet(Network network, int index, Optional<OperatingPoint> point) {
    Branch branch = network.branches().get(index);
    Optional<SolvedFlow> solved = point.map(at -> SolvedFlow.of(network, index, at));
    double voltage =
        point
            .map(at -> at.voltage(branch.to()))
            .orElse(network.buses().get(branch.to()).voltage().clamp(1));
    double limit = greatestFlow(branch.limits(), voltage);
    double carried = solved.map(flow -> Math.abs(flow.flows().first())).orElse(0.0);
    double shown = Double.isFinite(limit) ? Math.max(limit, carried) : 2 * carried;
    double reach = shown > 0 ? shown : 1;

    Sheet sheet = new Sheet(BranchWords.title(network, branch));
    sheet.note(
        "With no impedance it has no angle and no loss. Its region is straight, so it is its own"
            + " convex hull and its own Pareto front.",
        Ink.TEXT);
    solved.ifPresent(flow -> sheet.remark(flow.sentence()));
    sheet.key(Mark.LINE, Looks.FRONT, "Pareto front");
    sheet.key(Mark.LINE, Looks.ARC, "within limits");
    solved.ifPresent(flow -> sheet.key(Mark.DOT, Looks.SOLVED, "solved point"));
    sheet.panel(
        box -> {
          Window window = Window.around(segment(reach)).toScale(box);
          Panel panel = new Panel("Whole region", box, window, BranchWords.axes(network, branch));
          panel.curve(segment(4 * reach), Looks.FRONT, "The Pareto front");
          panel.curve(segment(Math.min(limit, 4 * reach)), Looks.ARC, "The flows within limits");
          solved.ifPresent(flow -> panel.dot(flow.flows(), Looks.SOLVED, flow.sentence()));
          return panel;
        });
    return sheet;
  }

  private static double greatestFlow(BranchLimits limits, double voltage) {
    double none = Double.POSITIVE_INFINITY;
    return Math.min(
        voltage * limits.current().orElse(none),
        Math.min(limits.apparentPower().orElse(none), limits.activePower().orElse(none)));
  }

  private static List<PowerPair> segment(double reach) {
    return List.of(new PowerPair(-reach, reach), new PowerPair(reach, -reach));
  }
}
