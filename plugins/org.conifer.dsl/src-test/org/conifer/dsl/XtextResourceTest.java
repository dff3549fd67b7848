package org.conifer.dsl;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.conifer.dsl.internal.xtext.FeederInjector;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Load;
import org.conifer.model.internal.units.Amounts;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/** An EMF program that loads a .feeder file as a resource sees what the rest of Conifer sees. */
class XtextResourceTest {

  private static Resource load(byte[] bytes) throws IOException {
    Resource resource =
        FeederInjector.get()
            .getInstance(XtextResourceSet.class)
            .createResource(URI.createURI("test.feeder"));
    resource.load(new ByteArrayInputStream(bytes), null);
    EcoreUtil.resolveAll(resource);
    return resource;
  }

  private static Feeder feeder(Resource resource) {
    return (Feeder) resource.getContents().get(0);
  }

  private static String save(Resource resource) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    resource.save(out, null);
    return out.toString(UTF_8);
  }

  @Property(tries = 60, seed = "31", shrinking = ShrinkingMode.OFF)
  void readsTheSameModel(@ForAll long seed) throws IOException {
    RandomFeeders random = new RandomFeeders(seed);
    Feeder expected = random.feeder();
    Resource resource = load(random.scramble(FeederText.write(expected)).getBytes(UTF_8));
    assertEquals(List.of(), resource.getErrors());
    Samples.assertSameFeeder(expected, feeder(resource));
  }

  @Example
  void readsTheSampleOfTheFirstReleaseInAnyEncoding() throws IOException {
    Samples.assertSameFeeder(
        Samples.clean(Samples.frozen()), feeder(load(Samples.frozen().getBytes(UTF_16))));
  }

  @Example
  void linksToAnElementSurviveAnInsertion() throws IOException {
    Resource before = load(Samples.SMALL.getBytes(UTF_8));
    String fragment = before.getURIFragment(Samples.find(feeder(before), Bus.class, "Red Barn"));
    Resource after = load(("bus New\n" + Samples.SMALL).getBytes(UTF_8));
    assertEquals("Red Barn", ((Bus) after.getEObject(fragment)).getName());
  }

  @Example
  void validatesByTheRules() throws IOException {
    Resource resource = load(Samples.SMALL.replace("x 3 ohm", "x 0.1 ohm").getBytes(UTF_8));
    List<Issue> issues =
        FeederInjector.get()
            .getInstance(IResourceValidator.class)
            .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
    assertEquals(List.of("angle-condition"), issues.stream().map(Issue::getCode).toList());
    assertEquals(16, issues.get(0).getLineNumber());
  }

  @Example
  void savesChangesAndComments() throws IOException {
    Resource resource = load(Samples.SMALL.getBytes(UTF_8));
    Feeder feeder = feeder(resource);
    Samples.find(feeder, Bus.class, "Mill").setName("Old Mill");
    Samples.find(feeder, Load.class, "Saw").setP(Amounts.range(0, 1, "MW"));
    Bus added = FeederFactory.eINSTANCE.createBus();
    added.setName("New");
    feeder.getElements().add(added);
    String saved = save(resource);
    Samples.assertSameFeeder(feeder, Samples.clean(saved));
    assertEquals(
        Samples.SMALL.replace("Mill", "\"Old Mill\"").replace("500 kW", "0 .. 1 MW") + "bus New\n",
        saved);
  }

  @Example
  void neverSavesOverABrokenText() throws IOException {
    Resource resource = load("bus A { base 1,5 kV }\nbus B".getBytes(UTF_8));
    assertTrue(resource.getErrors().get(0).getMessage().contains("decimal comma"));
    assertThrows(IOException.class, () -> save(resource));
  }
}
