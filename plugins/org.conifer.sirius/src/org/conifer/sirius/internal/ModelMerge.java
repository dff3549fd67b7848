package org.conifer.sirius.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.internal.ElementId;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Makes one model equal to another while keeping its objects, to which the shapes of a diagram are
 * tied. An element is the same as one of its kind and name. If exactly one element goes and one of
 * its kind comes in the same place, it was renamed.
 */
final class ModelMerge {
  /** From the elements of the source to those of the target. */
  private final Map<Element, Element> twins = new HashMap<>();

  private ModelMerge() {}

  /** Changes only what differs, and nothing in the source. Names must be unique. */
  static void merge(Feeder source, Feeder target) {
    ModelMerge merge = new ModelMerge();
    merge.match(source, target);
    List<Element> elements = new ArrayList<>();
    for (Element element : source.getElements()) {
      elements.add(
          merge.twins.computeIfAbsent(element, e -> (Element) EcoreUtil.create(e.eClass())));
    }
    target.getElements().retainAll(Set.copyOf(elements));
    ECollections.setEList(target.getElements(), elements);
    for (int i = 0; i < elements.size(); i++) {
      merge.copy(source.getElements().get(i), elements.get(i));
    }
    merge.copy(source, target);
  }

  private void match(Feeder source, Feeder target) {
    Map<ElementId, Element> known = new HashMap<>();
    target.getElements().forEach(element -> known.put(ElementId.of(element), element));
    Set<Element> gone = new LinkedHashSet<>(target.getElements());
    List<Element> come = new ArrayList<>();
    for (Element element : source.getElements()) {
      Element twin = known.get(ElementId.of(element));
      if (twin != null && twin.eClass().equals(element.eClass())) {
        twins.put(element, twin);
        gone.remove(twin);
      } else {
        come.add(element);
      }
    }
    if (gone.size() == 1 && come.size() == 1) {
      Element before = gone.iterator().next();
      Element after = come.get(0);
      if (before.eClass().equals(after.eClass())
          && target.getElements().indexOf(before) == source.getElements().indexOf(after)) {
        twins.put(after, before);
      }
    }
  }

  private void copy(EObject source, EObject target) {
    for (EStructuralFeature feature : source.eClass().getEAllStructuralFeatures()) {
      if (feature.equals(Literals.FEEDER__ELEMENTS)) {
        continue;
      }
      Object value = source.eGet(feature);
      if (!source.eIsSet(feature)) {
        if (target.eIsSet(feature)) {
          target.eUnset(feature);
        }
      } else if (feature instanceof EReference reference && reference.isContainment()) {
        if (!EcoreUtil.equals((EObject) value, (EObject) target.eGet(feature))) {
          target.eSet(feature, EcoreUtil.copy((EObject) value));
        }
      } else {
        Object wanted = value instanceof Element element ? twins.get(element) : value;
        if (!target.eIsSet(feature) || !Objects.equals(wanted, target.eGet(feature))) {
          target.eSet(feature, wanted);
        }
      }
    }
  }
}
