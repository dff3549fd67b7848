package org.conifer.sirius.internal;

import static org.conifer.sirius.internal.Fixture.MAPLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.conifer.dsl.FeederText;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Element;
import org.conifer.model.internal.ElementId;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeederResourceTest {
  @Property(seed = "4", tries = 60)
  void theModelBecomesThatOfAnyTextAndKeepsItsObjects(@ForAll long seed) {
    Random random = new Random(seed);
    Fixture fixture = new Fixture(randomFeeder(random));
    for (int step = 0; step < 4; step++) {
      List<Element> before = List.copyOf(fixture.resource.feeder().getElements());
      List<ElementId> ids = before.stream().map(ElementId::of).toList();
      String text = randomFeeder(random);
      fixture.type(text);

      assertTrue(EcoreUtil.equals(FeederText.parse(text, "").feeder(), fixture.resource.feeder()));
      for (int i = 0; i < before.size(); i++) {
        Element old = before.get(i);
        fixture
            .resource
            .element(ids.get(i))
            .filter(now -> now.eClass().equals(old.eClass()))
            .ifPresent(now -> assertSame(old, now));
      }
    }
  }

  /** Statements in any order, drawn from so few names that two such texts have much in common. */
  private static String randomFeeder(Random random) {
    List<String> statements = new ArrayList<>();
    statements.add(random.nextBoolean() ? "feeder F { minimize cost }" : "feeder { base 4 kV }");
    int buses = 2 + random.nextInt(5);
    for (int i = 0; i < buses; i++) {
      statements.add("bus B" + i + (random.nextBoolean() ? " { voltage 1 pu }" : ""));
      String kind = random.nextBoolean() ? "line" : "switch";
      String properties = random.nextBoolean() ? "open" : "r " + random.nextInt(3) + " ohm";
      if (i > 0) {
        statements.add(
            "%s L%d from B%d to B%d { %s }".formatted(kind, i, random.nextInt(i), i, properties));
      }
      if (random.nextBoolean()) {
        statements.add("load D%d at B%d { p %d kW }".formatted(i, random.nextInt(buses), i));
      }
    }
    Collections.shuffle(statements, random);
    return String.join("\n", statements);
  }

  @Test
  void anElementRenamedInTheTextStaysTheSameObject() {
    Fixture fixture = new Fixture(MAPLE);
    Bus farm = fixture.bus("Farm");
    fixture.type(MAPLE.replace("Farm", "Ranch"));
    assertSame(farm, fixture.bus("Ranch"));
  }

  /** Users' .aird files hold these. */
  @Test
  void referencesGoByNameAndNotByPlace() {
    FeederResource resource = new Fixture("bus First\nbus \"a/b é%\"\n" + MAPLE).resource;
    Map<String, String> names =
        Map.of(
            "bus/Red+Barn", "Red Barn",
            "bus/a%2Fb+%C3%A9%25", "a/b é%",
            "branch/Spur", "Spur",
            "device/Solar", "Solar",
            "conductor/ACSR336", "ACSR336");
    names.forEach(
        (fragment, name) -> {
          assertEquals(name, ((Element) resource.getEObject(fragment)).getName());
          assertEquals(fragment, resource.getURIFragment(resource.getEObject(fragment)));
        });
    assertSame(resource.feeder(), resource.getEObject("/0"));
    assertNull(resource.getEObject("bus/Gone"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus A\nbus B {{", "bus A\nload L at B", "bus A\nbus A"})
  void aTextThatWouldLoseShapesIsNotShown(String text) {
    assertTrue(Obstacles.in(FeederText.parse(text, "")).orElseThrow().startsWith("line 2 "));
    FeederResource resource = new Fixture(text).resource;
    assertFalse(resource.hasText());
    assertEquals(List.of(), resource.feeder().getElements());
  }

  @Test
  void savingNeverTouchesTheFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("maple.feeder"), MAPLE);
    FeederResource resource = new FeederResource(URI.createFileURI(file.toString()));
    resource.load(Map.of());
    assertEquals(MAPLE, resource.text());

    Files.writeString(file, "bus {{ half typed");
    resource.save(Map.of());
    assertEquals("bus {{ half typed", Files.readString(file));
  }
}
