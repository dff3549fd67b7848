package org.conifer.formats.internal.xmi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conifer.model.Location;
import org.conifer.model.Locator;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.io.LineIndex;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** The tag of the feeder, of each element and of each of their properties. */
final class XmiLocator implements Locator {
  private final LineIndex lines;
  private final List<EObject> objects = new ArrayList<>();
  private int[] offsets = new int[64];

  /** Made when first asked for. An element's properties follow it, so they need no entry. */
  private @Nullable Map<EObject, Integer> positions;

  XmiLocator(LineIndex lines) {
    this.lines = lines;
  }

  /** Adds an object that is in its container already, in the order of the file. */
  void add(EObject object, int offset) {
    if (isIndexed(object) || object.eContainer() instanceof Element) {
      if (objects.size() == offsets.length) {
        offsets = Arrays.copyOf(offsets, 2 * offsets.length);
      }
      offsets[objects.size()] = offset;
      objects.add(object);
    }
  }

  private static boolean isIndexed(EObject object) {
    return object instanceof Feeder || object.eContainer() instanceof Feeder;
  }

  private synchronized int position(EObject object) {
    if (positions == null) {
      positions = new HashMap<>();
      for (int k = 0; k < objects.size(); k++) {
        if (isIndexed(objects.get(k))) {
          positions.put(objects.get(k), k);
        }
      }
    }
    return positions.getOrDefault(object, 0);
  }

  @Override
  public Location locate(EObject object, @Nullable EStructuralFeature feature) {
    EObject owner =
        feature != null
                && object.eGet(feature) instanceof EObject value
                && object.equals(value.eContainer())
            ? value
            : object;
    EObject property = null;
    while (!isIndexed(owner) && owner.eContainer() != null) {
      property = owner;
      owner = owner.eContainer();
    }
    int found = position(owner);
    for (int k = found + 1; k < objects.size() && !isIndexed(objects.get(k)); k++) {
      found = objects.get(k).equals(property) ? k : found;
    }
    return lines.locate(offsets[found], 0);
  }
}
