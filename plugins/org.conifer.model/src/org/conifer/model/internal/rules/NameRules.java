package org.conifer.model.internal.rules;

import static org.conifer.model.internal.rules.Findings.kind;
import static org.conifer.model.internal.rules.Findings.subject;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederPackage;
import org.conifer.model.internal.ElementId;

/** Every element has a name, unique in its name space. */
final class NameRules {
  private NameRules() {}

  static void check(Feeder feeder, Findings findings) {
    Map<ElementId.Category, Map<String, Element>> spaces = new EnumMap<>(ElementId.Category.class);
    for (ElementId.Category category : ElementId.Category.values()) {
      spaces.put(category, new HashMap<>());
    }
    for (Element element : feeder.getElements()) {
      ElementId id = ElementId.of(element);
      Map<String, Element> space = spaces.getOrDefault(id.category(), Map.of());
      if (id.name().isBlank()) {
        findings.error(
            "missing-name",
            element,
            FeederPackage.Literals.ELEMENT__NAME,
            "this " + kind(element) + " has no name; give it one");
        continue;
      }
      Element first = space.putIfAbsent(id.name(), element);
      if (first != null) {
        findings.error(
            "duplicate-name",
            element,
            FeederPackage.Literals.ELEMENT__NAME,
            subject(element) + " has the name of an earlier " + kind(first) + "; rename one");
      }
    }
  }
}
