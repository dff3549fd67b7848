package org.conifer.model.internal.io;

import java.util.HashMap;
import java.util.Map;
import org.conifer.model.Location;
import org.conifer.model.Locator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** A locator that a reader fills in. A property is found by the object that is its value. */
public final class MapLocator implements Locator {
  private final Location start;
  private final Map<EObject, Location> places = new HashMap<>();

  public MapLocator(String file) {
    start = Location.at(file, 1, 1);
  }

  public void put(EObject object, Location location) {
    places.put(object, location);
  }

  @Override
  public Location locate(EObject object, @Nullable EStructuralFeature feature) {
    EObject current = object;
    if (feature instanceof EReference reference
        && reference.isContainment()
        && object.eGet(reference) instanceof EObject value) {
      current = value;
    }
    for (; current != null; current = current.eContainer()) {
      Location place = places.get(current);
      if (place != null) {
        return place;
      }
    }
    return start;
  }
}
