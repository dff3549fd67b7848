package org.conifer.diagram.internal.regions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.diagram.internal.scene.Svg;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Bus;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.PowerFlow;
import org.junit.jupiter.api.Test;

class RegionPlotsTest {

  private static BranchLimits degrees(double low, double high) {
    return BranchLimits.NONE.withAngleRad(new Interval(Math.toRadians(low), Math.toRadians(high)));
  }

  /** Equal lines in a row at 1 pu, with a load at the end. */
  private static Network chain(int size, double r, double x, BranchLimits limits, double load) {
    List<Bus> buses = new ArrayList<>();
    List<Branch> branches = new ArrayList<>();
    for (int bus = 0; bus < size; bus++) {
      buses.add(new Bus(bus == 0 ? "<b>&\"" : "b" + bus, 10, Interval.of(1)));
      if (bus > 0) {
        branches.add(Branch.line("L" + bus, bus - 1, bus, r, x).withLimits(limits));
      }
    }
    List<Device> devices =
        List.of(
            Device.of("S", Device.Kind.SOURCE, 0, Interval.ALL, Interval.ALL, Cost.NONE),
            Device.load("D", size - 1, load, 0));
    return new Network("t", 1, buses, branches, devices, List.of(), Network.Goal.LOSS, true);
  }

  private static Optional<OperatingPoint> flow(Network network) {
    return PowerFlow.solve(network) instanceof PowerFlow.Converged flow
        ? Optional.of(flow.point())
        : Optional.empty();
  }

  private static Scene plot(Network network) {
    return FlowRegionPlot.line(network, 0, flow(network));
  }

  private static String words(Scene scene) {
    return scene.texts().stream().map(Shape.Text::text).collect(Collectors.joining(" "));
  }

  /** The paths of a style in each panel; the legend's samples are in no group. */
  private static List<Shape.Path> paths(Scene scene, Style style) {
    List<Shape> panels = scene.shapes().stream().filter(Shape.Group.class::isInstance).toList();
    return new Scene("", scene.bounds(), panels)
        .leaves().stream()
            .filter(shape -> shape instanceof Shape.Path path && path.style().equals(style))
            .map(Shape.Path.class::cast)
            .toList();
  }

  @Test
  void figure3ShowsItsAnglesAndTheSolvedPointOnTheArc() {
    Scene scene = plot(chain(2, 1.0 / 26, 5.0 / 26, degrees(-60, 60), 2));
    for (String expected : List.of("holds", "±60°", "±78.7°", "24.7°", "2.183 MW", "Close-up")) {
      assertTrue(words(scene).contains(expected), expected);
    }
    List<Point> dots =
        scene.leaves().stream()
            .filter(shape -> shape instanceof Shape.Circle dot && dot.style().equals(Looks.SOLVED))
            .map(shape -> shape.bounds().centre())
            .skip(1)
            .toList();
    List<Shape.Path> arcs = paths(scene, Looks.ARC);
    assertEquals(3, dots.size());
    for (int panel = 0; panel < 3; panel++) {
      Point dot = dots.get(panel);
      assertTrue(arcs.get(panel).points().stream().anyMatch(at -> at.distanceTo(dot) < 3));
    }
    assertFalse(Svg.write(scene).contains("<b>"));
  }

  @Test
  void aShortArcFillsItsCloseUp() {
    List<Shape.Path> arcs = paths(plot(chain(2, 0.003, 0.006, degrees(-1, 1), 1)), Looks.ARC);
    assertTrue(arcs.get(0).bounds().width() < 10);
    assertTrue(arcs.get(1).bounds().width() > 150);
  }

  @Test
  void anArcPastTheCriticalAngleIsMarked() {
    Scene scene = plot(chain(2, 0.1, 0.1, degrees(-20, 110), 1));
    assertTrue(words(scene).contains("fails: −20° to 110°"));
    assertEquals(3, paths(scene, Looks.PAST_CRITICAL).size());
  }

  @Test
  void aLosslessLineIsASegment() {
    Scene scene = plot(chain(2, 0, 0.2, degrees(-30, 30), 1));
    assertTrue(words(scene).contains("lossless"));
    Shape.Path ellipse = paths(scene, Looks.ELLIPSE).get(0);
    List<Point> corners = Box.around(ellipse.points()).corners();
    for (Point at : ellipse.points()) {
      assertEquals(0, at.distanceToSegment(corners.get(0), corners.get(2)), 1e-9);
    }
  }

  @Test
  void anInjectionRegionSaysWhenItIsEmpty() {
    Network possible = chain(3, 1.0 / 26, 5.0 / 26, degrees(-60, 60), 2);
    String solved = words(InjectionRegionPlot.of(possible, 0, 2, flow(possible)));
    assertTrue(solved.contains("b2 injects -2 MW") && !solved.contains("empty"), solved);
    Network overloaded = chain(3, 1.0 / 26, 5.0 / 26, degrees(-5, 5), 2);
    assertTrue(words(InjectionRegionPlot.of(overloaded, 0, 2, Optional.empty())).contains("empty"));
  }

  @Property(tries = 150, seed = "7")
  void everythingStaysOnThePaperAndNoWordsOverlap(@ForAll long seed) {
    Random random = new Random(seed);
    double size = Math.pow(10, random.nextDouble(-7, 1));
    double r = random.nextInt(5) == 0 ? 0 : size * random.nextDouble();
    double x = random.nextInt(5) == 0 ? 0 : size * random.nextDouble(-0.2, 1);
    double reach = Math.pow(10, random.nextDouble(-2, 2.3));
    BranchLimits limits =
        random.nextInt(4) == 0
            ? BranchLimits.NONE
            : degrees(-reach * random.nextInt(2), reach * random.nextInt(2));
    Network network = chain(3, r, x, limits, random.nextInt(3) * 0.1);
    Optional<OperatingPoint> point = random.nextBoolean() ? flow(network) : Optional.empty();
    double width = random.nextDouble(0, 1500);
    double height = random.nextDouble(0, 900);
    assertTidy(FlowRegionPlot.line(network, 1, point, width, height));
    if (InjectionRegionPlot.obstacle(network).isEmpty()) {
      assertTidy(InjectionRegionPlot.of(network, random.nextInt(2), 2, point, width, height));
    }
  }

  private static void assertTidy(Scene scene) {
    for (Shape shape : scene.leaves()) {
      assertTrue(scene.bounds().contains(shape.bounds()), shape::toString);
    }
    List<Shape.Text> texts = scene.texts();
    for (int k = 0; k < texts.size(); k++) {
      Shape.Text text = texts.get(k);
      for (Shape.Text other : texts.subList(0, k)) {
        assertFalse(text.bounds().grown(-1).overlaps(other.bounds()), () -> text + " on " + other);
      }
    }
  }
}
