package org.conifer.sirius.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.conifer.diagram.internal.Mark;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.model.feeder.FeederPackage;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** All that feeder.odesign names exists. Sirius itself would say nothing until a user met it. */
class OdesignTest {
  private static final Path PLUGINS = Fixture.ROOT.resolve("plugins");
  private static final List<Element> TAGS = new ArrayList<>();
  private static final List<Node> ATTRIBUTES = new ArrayList<>();

  @BeforeAll
  static void read() throws Exception {
    Path file = PLUGINS.resolve("org.conifer.sirius/description/feeder.odesign");
    NodeList all =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getElementsByTagName("*");
    for (int i = 0; i < all.getLength(); i++) {
      TAGS.add((Element) all.item(i));
      for (int j = 0; j < all.item(i).getAttributes().getLength(); j++) {
        ATTRIBUTES.add(all.item(i).getAttributes().item(j));
      }
    }
  }

  private static List<MatchResult> matches(String regex) {
    Pattern pattern = Pattern.compile(regex);
    List<MatchResult> found =
        ATTRIBUTES.stream()
            .flatMap(each -> pattern.matcher(each.getNodeValue()).results())
            .toList();
    assertFalse(found.isEmpty(), regex);
    return found;
  }

  private static List<String> values(String tag, String attribute) {
    return TAGS.stream()
        .filter(each -> each.getTagName().equals(tag))
        .map(each -> each.getAttribute(attribute))
        .toList();
  }

  private static EClass type(String qualified) {
    return (EClass) FeederPackage.eINSTANCE.getEClassifier(qualified.replace("feeder::", ""));
  }

  @Test
  void classesExist() {
    assertEquals(List.of(FeederPackage.eNS_URI + "#/"), values("metamodel", "href"));
    matches("feeder::\\w+").forEach(name -> assertNotNull(type(name.group()), name.group()));
  }

  @Test
  void featuresBelongToTheClassTheyAreAskedOf() {
    int checked = 0;
    for (Node attribute : ATTRIBUTES) {
      if (attribute.getNodeValue().startsWith("feature:")) {
        String feature = attribute.getNodeValue().substring("feature:".length());
        assertNotNull(receiver((Attr) attribute).getEStructuralFeature(feature), feature);
        checked++;
      }
    }
    assertTrue(checked > 0);
  }

  /** The class of self: the diagram's for candidates, else the mapping's or its source's. */
  private static EClass receiver(Attr expression) {
    if (expression.getName().equals("semanticCandidatesExpression")) {
      return FeederPackage.Literals.FEEDER;
    }
    Element tag = expression.getOwnerElement();
    if (tag.getTagName().equals("ownedTools")) {
      return FeederPackage.Literals.ELEMENT;
    }
    while (!tag.hasAttribute("domainClass")) {
      tag =
          tag.hasAttribute("sourceMapping")
              ? resolve(tag.getAttribute("sourceMapping"))
              : (Element) tag.getParentNode();
    }
    return type(tag.getAttribute("domainClass"));
  }

  @Test
  void theServicesCalledAreTheServicesOffered() throws ClassNotFoundException {
    Set<String> offered = new TreeSet<>();
    for (String name : values("ownedJavaExtensions", "qualifiedClassName")) {
      for (Method method : Class.forName(name).getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers())) {
          offered.add(method.getName() + "/" + (method.getParameterCount() - 1));
        }
      }
    }
    Set<String> called = new TreeSet<>();
    for (MatchResult call : matches("\\.(\\w+)\\(([^()]*)\\)")) {
      int arguments = call.group(2).isEmpty() ? 0 : call.group(2).split(",", -1).length;
      called.add(call.group(1) + "/" + arguments);
    }
    called.remove("oclIsKindOf/1");
    assertEquals(offered, called);
  }

  @Test
  void everyKindOfElementHasAMappingAndATool() {
    List<String> mapped = new ArrayList<>(values("nodeMappings", "domainClass"));
    mapped.addAll(values("edgeMappings", "domainClass"));
    mapped.remove("");
    for (Kind kind : Kind.values()) {
      assertTrue(mapped.stream().anyMatch(c -> type(c).isSuperTypeOf(kind.type())), kind.name());
      assertEquals(kind != Kind.FEEDER, values("ownedTools", "name").contains(kind.keyword()));
    }
    for (MatchResult call : matches("(addDevice|connect)\\('(\\w+)'")) {
      Kind kind = Kind.valueOf(call.group(2).toUpperCase(Locale.ROOT));
      assertTrue(call.group(1).equals("connect") ? kind.isBranch() : kind.isDevice());
    }
  }

  @Test
  void layersHaveTheNamesThatTheServicesKnow() {
    assertEquals(
        List.of(Layers.ANGLE_CONDITION, Layers.RESULTS), values("additionalLayers", "name"));
  }

  @Test
  void referencesWithinTheFileLeadSomewhere() {
    matches("(?<![#\\S])//@\\S+").forEach(path -> assertNotNull(resolve(path.group())));
  }

  /** Follows steps such as {@code @style}, {@code @toolSections.3}, {@code @entries[name='x']}. */
  private static Element resolve(String path) {
    Element here = TAGS.get(0);
    Pattern step = Pattern.compile("@(\\w+)(?:\\.(\\d+)|\\[name='(\\w+)'])?");
    for (MatchResult next : step.matcher(path).results().toList()) {
      Element parent = here;
      here =
          TAGS.stream()
              .filter(tag -> parent.equals(tag.getParentNode()))
              .filter(tag -> tag.getTagName().equals(next.group(1)))
              .filter(
                  tag -> next.group(3) == null || next.group(3).equals(tag.getAttribute("name")))
              .skip(next.group(2) == null ? 0 : Integer.parseInt(next.group(2)))
              .findFirst()
              .orElseThrow(() -> new AssertionError(path));
    }
    return here;
  }

  @Test
  void iconsExist() {
    List<String> icons = new ArrayList<>();
    matches("^/(org\\.conifer\\S+)$").forEach(path -> icons.add(path.group(1)));
    for (Mark mark : Mark.values()) {
      String name = mark.name().toLowerCase(Locale.ROOT).replace('_', '-');
      icons.add("org.conifer.sirius/icons/" + name + ".svg");
    }
    icons.forEach(icon -> assertTrue(Files.exists(PLUGINS.resolve(icon)), icon));
  }
}
