package org.conifer.dsl.internal.syntax;

import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.ElementId.Category;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Keywords and their value, such as {@code from Mill} or {@code set p 1 MW}, as token indices.
 *
 * @param value the first token of the value; after {@code last} for a flag such as {@code open}
 */
public record Clause(EStructuralFeature feature, int first, int value, int last) {

  /** The name space into which a feature refers; null if it is no reference by name. */
  public static @Nullable Category categoryOf(EStructuralFeature feature) {
    if (feature.getEType().equals(Literals.BUS)) {
      return Category.BUS;
    }
    return feature.getEType().equals(Literals.CONDUCTOR) ? Category.CONDUCTOR : null;
  }

  public boolean hasValue() {
    return value <= last;
  }

  /** The element that it names, which need not exist; null if its value is no name. */
  public @Nullable ElementId target(Tokens tokens) {
    Category category = categoryOf(feature);
    return category == null ? null : new ElementId(category, Names.decode(tokens.text(last)));
  }
}
