package org.conifer.diagram.internal.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.conifer.diagram.internal.regions.Sheet.Mark;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.grid.Branch;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.grid.internal.AngleCondition.Cause;
import org.conifer.grid.internal.geometry.FlowRegion;
import org.conifer.grid.internal.geometry.PowerPair;
import org.conifer.report.internal.Figures;

/**
 * A branch's flow region, as in Figures 1 and 3 of the paper: the whole ellipse, a close-up of the
 * arc within its limits, and that arc's loss. A real arc looks straight even in the close-up; its
 * bend is the loss, so the third panel is where the convex hull can be seen.
 */
public final class FlowRegionPlot {
  private static final Interval TURN = new Interval(-Math.PI, Math.PI);
  private static final int SEGMENTS = 120;

  /** Half the angle in the close-up of an arc that is a single point. */
  private static final double LEAST_HALF_ANGLE = 1e-4;

  private final Network network;
  private final FlowRegion region;
  private final AngleCondition.Line limits;
  private final Interval arc;
  private final Optional<SolvedFlow> solved;
  private final Panel.Axes axes;
  private final Interval focus;

  private FlowRegionPlot(
      Network network, int index, AngleCondition.Line limits, Optional<OperatingPoint> point) {
    this.network = network;
    this.limits = limits;
    region =
        point
            .map(at -> FlowRegion.at(network, index, at))
            .orElseGet(() -> FlowRegion.nominal(network, index));
    arc = new Interval(limits.minRad(), limits.maxRad());
    solved = point.map(at -> SolvedFlow.of(network, index, at));
    axes = BranchWords.axes(network, region.branch());
    focus = focus();
  }

  /** At a size that suits a page. */
  public static Scene line(Network network, int branch, Optional<OperatingPoint> point) {
    return line(network, branch, point, 1000, 430);
  }

  /**
   * The region at the point's voltages, or without one at those nearest to 1 pu.
   *
   * @param branch its index in the network
   */
  public static Scene line(
      Network network, int branch, Optional<OperatingPoint> point, double width, double height) {
    return line(network, AngleCondition.of(network), branch, point, width, height);
  }

  /** The same, with the network's angle condition at hand. */
  public static Scene line(
      Network network,
      AngleCondition condition,
      int branch,
      Optional<OperatingPoint> point,
      double width,
      double height) {
    Optional<OperatingPoint> live = point.filter(at -> Double.isFinite(at.pFrom(branch)));
    Sheet sheet =
        network.branches().get(branch).impedance() == 0
            ? SwitchPlot.sheet(network, branch, live)
            : new FlowRegionPlot(network, branch, condition.line(branch), live).sheet();
    return sheet.scene(width, height);
  }

  /** The angles that the close-up shows: the arc, or if that is all, those around the solution. */
  private Interval focus() {
    double angle = solved.map(SolvedFlow::angleRad).orElse(arc.clamp(0));
    if (arc.equals(TURN)) {
      double half = solved.isPresent() ? 2 * Math.abs(angle) : region.criticalRad();
      half = Math.min(Math.PI, Math.max(LEAST_HALF_ANGLE, half));
      return new Interval(-half, half);
    }
    return arc.isFixed() && arc.contains(angle)
        ? new Interval(angle - LEAST_HALF_ANGLE, angle + LEAST_HALF_ANGLE)
        : new Interval(Math.min(arc.low(), angle), Math.max(arc.high(), angle));
  }

  private Sheet sheet() {
    Branch branch = region.branch();
    Sheet sheet = new Sheet(BranchWords.title(network, branch));
    sheet.note(BranchWords.condition(limits), limits.holds() ? Ink.TEXT : Ink.RED);
    sheet.remark(BranchWords.shape(network, region, solved.isPresent()));
    solved.ifPresent(flow -> sheet.remark(flow.sentence()));
    sheet.key(Mark.LINE, Looks.ELLIPSE, "any angle");
    sheet.key(Mark.LINE, Looks.FRONT, "Pareto front");
    sheet.key(Mark.DOT, Looks.CRITICAL, "critical angles");
    sheet.key(Mark.LINE, Looks.ARC, "within limits");
    if (arc.magnitude() > region.criticalRad()) {
      sheet.key(Mark.LINE, Looks.PAST_CRITICAL, "within limits, off the front");
    }
    sheet.key(Mark.AREA, Looks.HULL, "convex hull");
    solved.ifPresent(flow -> sheet.key(Mark.DOT, Looks.SOLVED, "solved point"));
    sheet.panel(this::whole);
    sheet.panel(this::closeUp);
    if (branch.r() > 0) {
      sheet.panel(this::loss);
    }
    return sheet;
  }

  private Panel whole(Box box) {
    Window window = Window.around(region.trace(TURN, SEGMENTS)).toScale(box);
    Panel panel = new Panel("Whole region", box, window, axes);
    paint(panel, UnaryOperator.identity());
    Window enlarged = Window.around(region.trace(focus, SEGMENTS)).toScale(box);
    if (enlarged.halfWidth() < window.halfWidth() / 2) {
      panel.outline(enlarged, Looks.ENLARGED, "The close-up");
    }
    for (double angle : criticalAngles()) {
      panel.label(region.flows(angle), BranchWords.degrees(angle), Ink.AMBER);
    }
    return panel;
  }

  private Panel closeUp(Box box) {
    Window window = Window.around(region.trace(focus, SEGMENTS)).toScale(box);
    return detail(new Panel("Close-up", box, window, axes), UnaryOperator.identity());
  }

  private Panel loss(Box box) {
    UnaryOperator<PowerPair> view = flows -> new PowerPair(flows.first(), flows.sum());
    Window window = Window.around(trace(focus, view));
    Panel.Axes lossAxes = new Panel.Axes(axes.first(), "Loss", network.baseMva());
    return detail(new Panel("Close-up of the loss", box, window, lossAxes), view);
  }

  private Panel detail(Panel panel, UnaryOperator<PowerPair> view) {
    paint(panel, view);
    solved.ifPresent(
        flow ->
            panel.label(
                view.apply(flow.flows()), BranchWords.degrees(flow.angleRad()), Ink.PURPLE));
    for (double end : arc.isFixed() ? List.of(arc.low()) : List.of(arc.low(), arc.high())) {
      boolean rests = solved.filter(flow -> Math.abs(flow.angleRad() - end) < 1e-6).isPresent();
      if (Math.abs(end) < Math.PI && !rests && limits.limitedBy() != Cause.DEAD) {
        panel.label(view.apply(region.flows(end)), BranchWords.degrees(end), Ink.BLUE);
      }
    }
    return panel;
  }

  private void paint(Panel panel, UnaryOperator<PowerPair> view) {
    double critical = region.criticalRad();
    List<PowerPair> allowed = trace(arc, view);
    panel.area(allowed, Looks.HULL, "The convex hull of the arc, which the relaxation may use");
    panel.curve(
        trace(new Interval(-critical, critical), view),
        Looks.FRONT,
        "The Pareto front: one end can send less only if the other sends more");
    panel.curve(trace(TURN, view), Looks.ELLIPSE, "The flows at any angle");
    if (!arc.equals(TURN)) {
      List<PowerPair> ends = List.of(allowed.get(0), allowed.get(allowed.size() - 1));
      panel.curve(ends, Looks.CHORD, "The chord that closes the hull");
    }
    String beyond = "Allowed, but past the critical angle";
    if (arc.low() < -critical) {
      Interval part = new Interval(arc.low(), arc.clamp(-critical));
      panel.curve(trace(part, view), Looks.PAST_CRITICAL, beyond);
    }
    if (arc.high() > critical) {
      Interval part = new Interval(arc.clamp(critical), arc.high());
      panel.curve(trace(part, view), Looks.PAST_CRITICAL, beyond);
    }
    region
        .front(arc)
        .ifPresent(part -> panel.curve(trace(part, view), Looks.ARC, "The arc within limits"));
    for (double angle : criticalAngles()) {
      String tooltip = "Critical angle " + BranchWords.degrees(angle);
      panel.dot(view.apply(region.flows(angle)), Looks.CRITICAL, tooltip);
    }
    solved.ifPresent(flow -> panel.dot(view.apply(flow.flows()), Looks.SOLVED, flow.sentence()));
  }

  private List<Double> criticalAngles() {
    double critical = region.criticalRad();
    return critical == 0 ? List.of(0.0) : List.of(-critical, critical);
  }

  /** Traces some angles, finely in and near the focus, where the close-ups magnify any corner. */
  private List<PowerPair> trace(Interval angles, UnaryOperator<PowerPair> view) {
    double reach = focus.high() - focus.low();
    double[] cuts = {
      angles.low(),
      angles.clamp(focus.low() - reach),
      angles.clamp(focus.high() + reach),
      angles.high()
    };
    List<PowerPair> points = new ArrayList<>(List.of(region.flows(angles.low())));
    for (int k = 1; k < cuts.length; k++) {
      if (cuts[k - 1] < cuts[k]) {
        List<PowerPair> part = region.trace(new Interval(cuts[k - 1], cuts[k]), SEGMENTS);
        points.addAll(part.subList(1, part.size()));
      }
    }
    return points.stream().map(view).toList();
  }

  /** Where a branch is at an operating point. */
  record SolvedFlow(PowerPair flows, double angleRad, String sentence) {
    static SolvedFlow of(Network network, int index, OperatingPoint point) {
      Branch branch = network.branches().get(index);
      PowerPair flows = new PowerPair(point.pFrom(index), point.pTo(index));
      double angle = FlowRegion.angleRad(branch, point);
      boolean forward = flows.first() >= flows.second();
      String sentence =
          "Solved at "
              + BranchWords.degrees(angle)
              + ": "
              + network.buses().get(forward ? branch.from() : branch.to()).name()
              + " sends "
              + Figures.active(Math.max(flows.first(), flows.second()) * network.baseMva())
              + ", and "
              + Figures.active(flows.sum() * network.baseMva())
              + " is lost.";
      return new SolvedFlow(flows, angle, sentence);
    }
  }
}
