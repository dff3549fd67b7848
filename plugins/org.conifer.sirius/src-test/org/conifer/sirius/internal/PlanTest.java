package org.conifer.sirius.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Element;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
  private static Plan plan(Fixture fixture, Map<EObject, Box> fixed) {
    return new Plan(fixture.resource.feeder(), fixture.resource.looks().layout(), fixed, Map.of());
  }

  private static Map<EObject, Box> boxes(Fixture fixture, Plan plan) {
    Map<EObject, Box> boxes = new HashMap<>();
    boxes.put(fixture.resource.feeder(), plan.spot(fixture.resource.feeder()).box());
    for (Element element : fixture.resource.feeder().getElements()) {
      if (!(element instanceof Branch)) {
        boxes.put(element, plan.spot(element).box());
      }
    }
    return boxes;
  }

  private static void assertTidy(Fixture fixture, Plan plan) {
    Map<EObject, Box> boxes = boxes(fixture, plan);
    boxes.forEach(
        (one, box) ->
            boxes.forEach(
                (other, next) ->
                    assertFalse(!one.equals(other) && box.overlaps(next), one + " " + other)));
    for (Element element : fixture.resource.feeder().getElements()) {
      if (element instanceof Branch branch) {
        List<Point> route = plan.wire(branch).route();
        assertEquals(boxes.get(branch.getFrom()).centre().y(), route.get(0).y(), 1);
        assertEquals(boxes.get(branch.getTo()).centre().y(), route.get(route.size() - 1).y(), 1);
        for (int i = 1; i < route.size(); i++) {
          Point a = route.get(i - 1);
          Point b = route.get(i);
          assertTrue(a.x() == b.x() || a.y() == b.y(), route.toString());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"maple.feeder", "baran-wu-33.feeder", "ieee123.feeder"})
  void aNewDiagramIsTidy(String example) {
    Fixture fixture = new Fixture(Fixture.example(example));
    assertTidy(fixture, plan(fixture, Map.of()));
  }

  @Test
  void newShapesFollowTheirBusAndMoveNoOther() {
    Fixture maple = new Fixture(Fixture.MAPLE);
    Map<EObject, Box> before = boxes(maple, plan(maple, Map.of()));
    before.compute(maple.bus("632"), (bus, box) -> box.moved(3000, 2000));
    maple.type(
        Fixture.MAPLE
            + "bus Dairy\nswitch Lane from 632 to Dairy\nload Milk at Dairy\nload Fan at Mill\n"
            + "bus Alone\nconductor Thin\n");

    Plan plan = plan(maple, before);
    assertTrue(boxes(maple, plan).entrySet().containsAll(before.entrySet()));
    Point neighbour = before.get(maple.bus("632")).centre();
    assertTrue(plan.spot(maple.bus("Dairy")).box().centre().distanceTo(neighbour) < 400);
    assertTrue(plan.spot(maple.device("Milk")).box().centre().distanceTo(neighbour) < 400);
    assertTidy(maple, plan);
  }
}
