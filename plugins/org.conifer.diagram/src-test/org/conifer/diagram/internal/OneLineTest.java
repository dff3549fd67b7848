package org.conifer.diagram.internal;

import static org.conifer.diagram.internal.Builder.MAKE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Generator;
import org.conifer.model.feeder.Line;
import org.conifer.model.feeder.Load;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.units.Amounts;
import org.conifer.report.internal.Results;
import org.junit.jupiter.api.Test;

/**
 * With 0.5 MW and 0.2 Mvar drawn through 0.05 + j0.05 pu, the closed form gives 0.963555 pu at the
 * load, 0.515618 MW and 0.215618 Mvar (0.5589 MVA) sent, an angle of 0.892 degrees and a price of
 * 21.1126.
 */
class OneLineTest {
  private final Builder two = Builder.twoBuses(0.5, 0.2);
  private final Line line = two.first(Line.class);

  private static Figure figure(OneLine diagram, Element element) {
    return diagram.figure(ElementId.of(element)).orElseThrow();
  }

  private static List<String> texts(Scene scene) {
    return scene.texts().stream().map(Shape.Text::text).toList();
  }

  @Test
  void aSolveIsWrittenAtEachElement() {
    line.setRating(Amounts.quantity(1, "MVA"));
    List<String> texts = texts(two.drawSolved(Colouring.VOLTAGE).scene());
    for (String expected :
        List.of(
            "1.0000 pu · 20.00 /MWh",
            "0.9636 pu · 21.11 /MWh",
            "515.6 kW · 56 % · 0.89°",
            "515.6 kW",
            "215.6 kvar",
            "500 kW",
            "200 kvar",
            "Voltage, pu")) {
      assertTrue(texts.contains(expected), () -> expected + " is not in " + texts);
    }
    assertTrue(texts.get(0).startsWith("Optimal: the least cost is 10.312"), texts.get(0));
  }

  @Test
  void theArrowPointsAtTheLoadWhicheverWayTheLineIsWritten() {
    for (int from = 0; from < 2; from++) {
      line.setFrom(two.buses.get(from));
      line.setTo(two.buses.get(1 - from));
      assertTrue(pointsDown(figure(two.drawSolved(Colouring.NONE), line)));
    }
    two.first(Load.class).setP(Amounts.quantity(-0.5, "MW"));
    assertFalse(pointsDown(figure(two.drawSolved(Colouring.NONE), line)));
  }

  /** An arrow's tip is the corner on its wire that lies furthest from its middle. */
  private static boolean pointsDown(Figure wire) {
    List<Point> corners = ((Shape.Path) wire.symbol().get(0)).points();
    return corners.stream()
        .anyMatch(p -> p.x() == wire.focus().x() && p.y() > wire.focus().y() + 5);
  }

  @Test
  void aLineThatFailsTheAngleConditionIsMarkedBeforeAnySolve() {
    assertEquals(List.of(), figure(two.draw(), line).label().marks());
    two.first(Load.class).setP(Amounts.range(0, 100, "MW"));
    line.setAngle(Amounts.range(-60, 60, "deg"));
    OneLine diagram = two.draw();
    assertEquals(List.of(Mark.ANGLE_CONDITION), figure(diagram, line).label().marks());
    assertEquals(List.of("limit 60.0°, critical 45.0°"), figure(diagram, line).label().figures());
    assertTrue(
        texts(diagram.scene())
            .containsAll(
                List.of("Fails the angle condition", "The angle condition fails on 1 line.")));
  }

  @Test
  void anInfeasibleFeederShowsTheLimitAtFaultAndNoFigures() {
    Builder heavy = Builder.twoBuses(1, 0.4);
    heavy.buses.get(1).setVoltage(Amounts.range(0.95, 1.1, "pu"));
    OneLine diagram = heavy.drawSolved(Colouring.VOLTAGE);
    Label label = figure(diagram, heavy.buses.get(1)).label();
    assertEquals(List.of(Mark.CONFLICT), label.marks());
    assertTrue(label.figures().get(0).startsWith("min needs 0.923"), label::toString);
    assertTrue(Verdicts.of(diagram).headline().startsWith("Infeasible"));
    assertTrue(
        Verdicts.of(diagram).details().get(0).contains("cannot get above 0.924 pu"),
        Verdicts.of(diagram)::toString);
    assertTrue(diagram.colours().scale().isEmpty());
    Legibility.assertNothingClippedAndNoTextOverlaps(diagram.scene());
  }

  @Test
  void aBindingLimitAndAnInexactLineAreMarked() {
    two.source.getCost().getTerms().get(0).setValue(0);
    two.buses.get(1).setVoltage(Amounts.range(0.9, 1.05, "pu"));
    Generator solar = two.attach(MAKE.createGenerator(), 1);
    solar.setP(Amounts.range(0, 3, "MW"));
    solar.setCost(MAKE.createCost());
    solar.getCost().getTerms().add(Amounts.quantity(-1, "/MWh"));
    OneLine diagram = two.drawSolved(Colouring.PRICE);
    assertEquals("1.804 MW", figure(diagram, solar).label().figures().get(0));
    assertEquals(List.of(Mark.BINDING), figure(diagram, two.buses.get(1)).label().marks());
    assertEquals(List.of(Mark.INEXACT), figure(diagram, line).label().marks());
    assertTrue(texts(diagram.scene()).containsAll(List.of("at max voltage", "not exact")));
  }

  @Test
  void staleResultsArePaleAndColourNothing() {
    Results old = two.solve();
    two.first(Load.class).setP(Amounts.quantity(0.1, "MW"));
    OneLine diagram = two.draw(Optional.of(old), true, Colouring.VOLTAGE);
    assertEquals(Ink.FAINT, figure(diagram, two.buses.get(1)).label().ink());
    assertTrue(diagram.colours().scale().isEmpty());
    assertTrue(Verdicts.of(diagram).headline().startsWith("Stale"));
  }

  @Test
  void aBusBehindAnOpenLineHasNoSupply() {
    two.bus();
    two.line(1, 2, 1).setOpen(true);
    two.load(2, 0.3, 0);
    OneLine diagram = two.drawSolved(Colouring.VOLTAGE);
    assertEquals(List.of("no supply"), figure(diagram, two.buses.get(2)).label().figures());
    assertEquals(Ink.FAINT, diagram.colours().of(two.buses.get(2)));
    assertTrue(Verdicts.of(diagram).details().get(0).contains("Unserved load 300 kW"));
  }

  @Test
  void eachColouringPutsAnElementInTheClassThatHoldsItsValue() {
    line.setRating(Amounts.quantity(1, "MVA"));
    line.setAngle(Amounts.range(-1, 1, "deg"));
    assertClass(Colouring.VOLTAGE, two.buses.get(1), 0.963555);
    assertClass(Colouring.PRICE, two.buses.get(1), 21.1126);
    assertClass(Colouring.LOADING, line, 55.89);
    assertClass(Colouring.ANGLE_MARGIN, line, 44);
    OneLine voltages = two.drawSolved(Colouring.VOLTAGE);
    assertNotEquals(
        voltages.colours().of(two.buses.get(0)), voltages.colours().of(two.buses.get(1)));
  }

  private void assertClass(Colouring colouring, Element element, double value) {
    OneLine diagram = two.drawSolved(colouring);
    Colours.Scale scale = diagram.colours().scale().orElseThrow();
    int index = scale.inks().indexOf(figure(diagram, element).spine().style().stroke());
    assertTrue(
        index >= 0
            && scale.ticks().value(index) - 1e-9 <= value
            && value <= scale.ticks().value(index + 1) + 1e-9,
        () -> value + " is not in class " + index + " of " + scale);
  }

  /** The weights of red, green and blue: the usual ones, then with far less and far more of red. */
  @Test
  void theColoursKeepTheirOrderOfLightnessHoweverMuchRedCounts() {
    double[][] weights = {{0.2126, 0.7152, 0.0722}, {0.1, 0.8, 0.1}, {0.3, 0.65, 0.05}};
    for (double[] weight : weights) {
      for (int i = 1; i < Colours.RAMP.size(); i++) {
        Ink calmer = Colours.RAMP.get(i - 1);
        Ink stronger = Colours.RAMP.get(i);
        assertTrue(
            lightness(calmer.light(), weight) - lightness(stronger.light(), weight) > 5,
            "light " + i);
        assertTrue(
            lightness(stronger.dark(), weight) - lightness(calmer.dark(), weight) > 5, "dark " + i);
      }
    }
  }

  /** CIE L*, from 0 to 100. */
  private static double lightness(int rgb, double[] weight) {
    double luminance = 0;
    for (int channel = 0; channel < 3; channel++) {
      double value = ((rgb >> (16 - 8 * channel)) & 0xff) / 255.0;
      luminance += weight[channel] * Math.pow((value + 0.055) / 1.055, 2.4);
    }
    return 116 * Math.cbrt(luminance) - 16;
  }

  @Test
  void theProfileNamesTheExtremesAndFitsAnySize() {
    assertTrue(
        texts(VoltageProfile.scene(two.solve(), 500, 300))
            .containsAll(List.of("B0: 1.0000 pu", "B1: 0.9636 pu", "lower limit")));
    assertTrue(texts(VoltageProfile.prices(two.solve(), 500, 300)).contains("B1: 21.11 /MWh"));
    Random random = new Random(7);
    for (int size : new int[] {1, 2, 40, 300}) {
      Builder tree = Builder.tree(size, 0.8, random);
      Results results = tree.solve();
      Optional<ElementId> selected = Optional.of(ElementId.of(tree.buses.get(size / 2)));
      for (int width = 300; width < 1500; width += 350) {
        Legibility.assertNothingClippedAndNoTextOverlaps(
            VoltageProfile.scene(results, selected, width, width / 2.0));
        Legibility.assertNothingClippedAndNoTextOverlaps(
            VoltageProfile.prices(results, width, 200));
      }
    }
  }
}
