package org.conifer.diagram.internal.regions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.conifer.diagram.internal.regions.Sheet.Mark;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.grid.internal.geometry.InjectionRegion;
import org.conifer.grid.internal.geometry.InjectionRegion.Patch;
import org.conifer.grid.internal.geometry.PowerPair;
import org.conifer.report.internal.Figures;

/** The injection region of two buses of a three-bus feeder with fixed voltages. */
public final class InjectionRegionPlot {
  private static final Style LINES_ALLOW = Looks.solid(Ink.GRID.towards(Ink.PAPER, 0.45));
  private static final Style FEASIBLE = Looks.solid(Ink.SKY.towards(Ink.PAPER, 0.3));
  private static final Style FRONT = Style.stroke(Ink.GREEN, 4);

  /** Fixed loads leave one point; its close-up shows this share of the whole. */
  private static final double LEAST_CLOSE_UP = 1e-3;

  private final Network network;
  private final String firstName;
  private final String secondName;
  private final List<Patch> withinLineLimits;
  private final List<Patch> feasible;
  private final Optional<PowerPair> solved;

  private InjectionRegionPlot(
      Network network, int firstBus, int secondBus, Optional<OperatingPoint> point) {
    this.network = network;
    firstName = network.buses().get(firstBus).name();
    secondName = network.buses().get(secondBus).name();
    InjectionRegion region = new InjectionRegion(network, firstBus, secondBus);
    withinLineLimits = region.withinLineLimits();
    feasible = region.feasible();
    solved = point.map(region::injections);
  }

  /** Why the network has no injection region to draw, in a sentence, if it has none. */
  public static Optional<String> obstacle(Network network) {
    return InjectionRegion.obstacle(network);
  }

  /** At a size that suits a page. */
  public static Scene of(Network network, int busX, int busY, Optional<OperatingPoint> point) {
    return of(network, busX, busY, point, 760, 450);
  }

  /**
   * The region of two different buses, given by index.
   *
   * @throws IllegalArgumentException if the network has an {@link #obstacle}
   */
  public static Scene of(
      Network network,
      int busX,
      int busY,
      Optional<OperatingPoint> point,
      double width,
      double height) {
    return new InjectionRegionPlot(network, busX, busY, point).sheet().scene(width, height);
  }

  private Sheet sheet() {
    Sheet sheet = new Sheet("Injection region of " + firstName + " and " + secondName);
    if (AngleCondition.of(network).holds()) {
      sheet.note("The angle condition holds on both lines.", Ink.TEXT);
    } else {
      sheet.note("The angle condition fails, so the convex hull may mislead.", Ink.RED);
    }
    if (feasible.isEmpty()) {
      sheet.note("The region is empty: no flows meet the limits of all three buses.", Ink.RED);
    }
    sheet.remark(
        "The third bus makes up the balance. The front is that of these two injections alone"
            + (network.reactiveIgnored() ? "." : ", and limits on reactive power are left out."));
    solved.ifPresent(at -> sheet.remark(sentence(at)));
    sheet.key(Mark.AREA, LINES_ALLOW, "within the lines' limits");
    sheet.key(Mark.AREA, FEASIBLE, "within the buses' limits too");
    sheet.key(Mark.LINE, FRONT, "Pareto front");
    solved.ifPresent(at -> sheet.key(Mark.DOT, Looks.SOLVED, "solved point"));
    Window whole = window(withinLineLimits);
    sheet.panel(box -> panel("Whole region", box, whole));
    if (!feasible.isEmpty()) {
      sheet.panel(box -> panel("Close-up", box, window(feasible).atLeast(LEAST_CLOSE_UP, whole)));
    }
    return sheet;
  }

  private String sentence(PowerPair at) {
    return "Solved: "
        + firstName
        + " injects "
        + Figures.active(at.first() * network.baseMva())
        + ", and "
        + secondName
        + " injects "
        + Figures.active(at.second() * network.baseMva())
        + ".";
  }

  private static Window window(List<Patch> patches) {
    return Window.around(patches.stream().flatMap(patch -> outline(patch).stream()).toList());
  }

  private Panel panel(String title, Box box, Window window) {
    Panel.Axes axes =
        new Panel.Axes("Injected at " + firstName, "Injected at " + secondName, network.baseMva());
    Panel panel = new Panel(title, box, window.toScale(box), axes);
    for (Patch patch : withinLineLimits) {
      panel.area(outline(patch), LINES_ALLOW, "Injections that the lines' limits allow");
    }
    for (Patch patch : feasible) {
      panel.area(outline(patch), FEASIBLE, "Injections that all limits allow");
    }
    for (List<PowerPair> stretch : InjectionRegion.front(feasible)) {
      panel.curve(stretch, FRONT, "The Pareto front of the two injections");
    }
    solved.ifPresent(at -> panel.dot(at, Looks.SOLVED, sentence(at)));
    return panel;
  }

  private static List<PowerPair> outline(Patch patch) {
    List<PowerPair> back = new ArrayList<>(patch.highEdge());
    Collections.reverse(back);
    return Stream.concat(patch.lowEdge().stream(), back.stream()).toList();
  }
}
