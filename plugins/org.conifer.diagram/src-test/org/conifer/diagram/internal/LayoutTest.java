package org.conifer.diagram.internal;

import static org.conifer.diagram.internal.Builder.MAKE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.conifer.diagram.internal.layout.BranchPlace;
import org.conifer.diagram.internal.layout.BusPlace;
import org.conifer.diagram.internal.layout.Layout;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Line;
import org.conifer.model.feeder.Switch;
import org.conifer.model.internal.ElementId;
import org.junit.jupiter.api.Test;

class LayoutTest {

  @Property(tries = 40, seed = "11", shrinking = ShrinkingMode.OFF)
  void solvedTreesAreLegible(@ForAll long seed) {
    Random random = new Random(seed);
    int size = random.nextInt(8) == 0 ? 320 + random.nextInt(100) : 1 + random.nextInt(90);
    Colouring colouring = Colouring.values()[random.nextInt(Colouring.values().length)];
    OneLine diagram =
        Builder.tree(size, Math.sqrt(random.nextDouble()), random).drawSolved(colouring);
    assertLegible(diagram);
    Legibility.assertWiresKeepClear(diagram);
  }

  @Property(tries = 80, seed = "12", shrinking = ShrinkingMode.OFF)
  void anyModelIsLegibleWhereverItsBusesAre(@ForAll long seed) {
    Random random = new Random(seed);
    Builder builder = Builder.tree(2 + random.nextInt(30), random.nextDouble(), random);
    addOddities(builder, random);
    double share = List.of(0.0, 0.2, 0.8, 1.0).get(random.nextInt(4));
    double span = List.of(0.01, 300.0, 3000.0).get(random.nextInt(3));
    for (int bus = 0; bus < builder.buses.size(); bus++) {
      if (random.nextDouble() < share) {
        builder.place(bus, span * random.nextDouble(), span * random.nextDouble());
      }
    }
    OneLine diagram = builder.draw();
    assertLegible(diagram);
    assertEquals(
        builder.feeder.getElements().size(),
        diagram.figures().size() + diagram.layout().undrawn().size());
  }

  /** Islands, loops, ties, parallel lines, every kind of element, long names and missing buses. */
  private static void addOddities(Builder builder, Random random) {
    for (int islands = random.nextInt(3); islands > 0; islands--) {
      builder.bus();
    }
    int size = builder.buses.size();
    for (int extra = random.nextInt(6); extra > 0; extra--) {
      List<Branch> kinds =
          List.of(
              MAKE.createLine(),
              MAKE.createSwitch(),
              MAKE.createTransformer(),
              MAKE.createRegulator());
      Branch branch =
          builder.join(kinds.get(random.nextInt(4)), random.nextInt(size), random.nextInt(size));
      branch.setOpen(random.nextBoolean());
      branch.setFrom(random.nextInt(8) == 0 ? null : branch.getFrom());
      branch.setTo(random.nextInt(8) == 0 ? MAKE.createBus() : branch.getTo());
    }
    builder.line(0, 1, 1);
    for (Device device :
        List.of(
            MAKE.createSource(),
            MAKE.createGenerator(),
            MAKE.createCapacitor(),
            MAKE.createShunt())) {
      builder
          .attach(device, random.nextInt(size))
          .setBus(random.nextInt(8) == 0 ? null : device.getBus());
    }
    for (Element element : builder.feeder.getElements()) {
      if (random.nextInt(8) == 0) {
        element.setName(random.nextInt(5) == 0 ? null : "Wide 変電所 ".repeat(random.nextInt(9)));
      }
    }
  }

  private static void assertLegible(OneLine diagram) {
    Legibility.assertNothingClippedAndNoTextOverlaps(diagram.scene());
    Legibility.assertLabelsAreClear(diagram);
    Legibility.assertWiresEndOnTheirBusbars(diagram);
  }

  @Property(tries = 20, seed = "13", shrinking = ShrinkingMode.OFF)
  void captionsAreReadableAndApartAtAnyScale(@ForAll long seed) {
    Random random = new Random(seed);
    OneLine diagram = Builder.tree(40, 0.7, random).drawSolved(Colouring.VOLTAGE);
    double scale = 0.1 + 0.6 * random.nextDouble();
    Scene seen = Scene.around("", new View(diagram, scale).shapesIn(diagram.layout().bounds()), 1);
    Legibility.assertNothingClippedAndNoTextOverlaps(seen);
    assertTrue(seen.texts().size() >= 10);
    seen.texts().forEach(text -> assertTrue(text.font().size() * scale >= 7.99, text::toString));
  }

  @Test
  void aViewHoldsOnlyWhatIsInItsWindow() {
    OneLine diagram = Builder.tree(2000, 0.85, new Random(1)).draw();
    List<String> texts =
        Scene.around(
                "",
                new View(diagram, 1)
                    .shapesIn(Box.centred(anchors(diagram.layout()).get("B900"), 600, 400)),
                0)
            .texts()
            .stream()
            .map(text -> text.text())
            .toList();
    assertTrue(texts.contains("B900"));
    assertTrue(texts.size() < 200, () -> texts.size() + " texts");
  }

  @Test
  void aChainIsFoldedIntoAPage() {
    for (int size : new int[] {30, 1000, 100_000}) {
      Builder builder = new Builder();
      for (int bus = 1; bus < size; bus++) {
        builder.bus();
        builder.join(MAKE.createLine(), bus - 1, bus);
      }
      Box bounds = Layout.of(builder.feeder).bounds();
      double shape = bounds.width() / bounds.height();
      assertTrue(0.8 < shape && shape < 2.5, () -> size + " buses in " + bounds);
    }
  }

  @Test
  void aBusWithThousandsOfLinesHasThemAllStraight() {
    Builder builder = new Builder();
    for (int bus = 1; bus <= 5000; bus++) {
      builder.bus();
      builder.join(MAKE.createLine(), 0, bus);
    }
    for (BranchPlace place : Layout.of(builder.feeder).branches()) {
      assertEquals(2, place.route().size());
      assertEquals(place.route().get(0).x(), place.route().get(1).x());
    }
  }

  @Test
  void busesWithRoomAreDrawnAtTheirPositions() {
    Builder builder = Builder.twoBuses(1, 0);
    builder.place(0, -400, 70);
    builder.place(1, 100, 70);
    Layout layout = Layout.of(builder.feeder);
    assertEquals(Map.of("B0", new Point(-400, 70), "B1", new Point(100, 70)), anchors(layout));
    layout.branches().get(0).route().forEach(point -> assertEquals(70, point.y()));
  }

  @Test
  void crowdedPositionsAreSpreadEvenlyAndCanStillBeMoved() {
    Builder builder = Builder.tree(10, 1, new Random(2));
    for (int bus = 0; bus < 10; bus++) {
      builder.place(bus, 0, 10 * bus);
    }
    Layout layout = Layout.of(builder.feeder);
    Map<String, Point> anchors = anchors(layout);
    for (int bus = 0; bus < 10; bus++) {
      assertEquals(new Point(0, 120 * bus), anchors.get("B" + bus));
    }
    move(builder, 9, new Point(500, 1200));
    assertEquals(new Point(500, 1200), anchors(Layout.of(builder.feeder)).get("B9"));
  }

  @Test
  void positionsThatAreAllTheSameOrNoNumbersAreIgnored() {
    Builder builder = Builder.tree(12, 0.6, new Random(3));
    Map<String, Point> automatic = anchors(Layout.of(builder.feeder));
    for (double value : new double[] {0, Double.NaN, Double.POSITIVE_INFINITY, 1e300}) {
      for (int bus = 0; bus < 12; bus++) {
        builder.place(bus, value, value);
      }
      assertEquals(automatic, anchors(Layout.of(builder.feeder)));
    }
  }

  @Test
  void aBusWithoutAPositionGoesBesideItsPlacedNeighbour() {
    Builder builder = Builder.tree(4, 1, new Random(4));
    for (int bus = 0; bus < 3; bus++) {
      builder.place(bus, 50_000, 50_000 + 200 * bus);
    }
    assertEquals(new Point(50_000, 50_520), anchors(Layout.of(builder.feeder)).get("B3"));
  }

  @Test
  void movingBusesOneByOneNeverMovesTheOthers() {
    Builder builder = Builder.tree(9, 0.6, new Random(5));
    Map<String, Point> expected = anchors(Layout.of(builder.feeder));
    for (int bus = 0; bus < 9; bus++) {
      Point target = new Point(3000 + 400 * bus, 300 * bus);
      move(builder, bus, target);
      expected.put("B" + bus, target);
      assertEquals(expected, anchors(Layout.of(builder.feeder)));
    }
  }

  @Test
  void openingASwitchLeavesEveryBusWhereItIs() {
    Builder builder = Builder.tree(6, 0.5, new Random(6));
    builder.bus();
    Switch feed = builder.join(MAKE.createSwitch(), 3, 6);
    Map<String, Point> closed = anchors(Layout.of(builder.feeder));
    feed.setOpen(true);
    assertEquals(closed, anchors(Layout.of(builder.feeder)));
  }

  @Test
  void parallelLinesHaveAWireEach() {
    Builder builder = Builder.twoBuses(1, 0);
    Line second = builder.line(0, 1, 5);
    Layout layout = Layout.of(builder.feeder);
    List<Point> one = layout.branch(ElementId.of(builder.first(Line.class))).orElseThrow().route();
    List<Point> other = layout.branch(ElementId.of(second)).orElseThrow().route();
    assertEquals(List.of(2, 2), List.of(one.size(), other.size()));
    assertNotEquals(one.get(0).x(), other.get(0).x());
  }

  @Test
  void anEmptyFeederIsAPageThatSaysSo() {
    Builder builder = new Builder();
    builder.feeder.getElements().clear();
    Scene scene = builder.draw().scene();
    assertEquals("The feeder is empty.", scene.texts().get(0).text());
    Legibility.assertNothingClippedAndNoTextOverlaps(scene);
  }

  private static void move(Builder builder, int bus, Point anchor) {
    Layout.of(builder.feeder)
        .positionsToMove(Map.of(ElementId.of(builder.buses.get(bus)), anchor))
        .forEach(
            (id, point) ->
                builder.place(Integer.parseInt(id.name().substring(1)), point.x(), point.y()));
  }

  private static Map<String, Point> anchors(Layout layout) {
    return layout.buses().stream()
        .collect(Collectors.toMap(place -> place.bus().getName(), BusPlace::anchor));
  }
}
