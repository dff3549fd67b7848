package org.conifer.model;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Finds where in its file a part of the model came from. */
@FunctionalInterface
public interface Locator {
  /** The place of the feature if it is known, else of the object or of what contains it. */
  Location locate(EObject object, @Nullable EStructuralFeature feature);
}
