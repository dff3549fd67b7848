package org.conifer.model.internal.units;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A property of the feeder or of one kind of element.
 *
 * @param keyword as the language spells it
 * @param dimensions the kinds of unit that it takes, the commonest first
 * @param meaning one sentence for users
 */
public record Property(
    String keyword,
    EStructuralFeature feature,
    Shape shape,
    List<Dimension> dimensions,
    String meaning) {

  /** What is written after the keyword. */
  public enum Shape {
    /** One finite value. */
    VALUE,
    /** One positive value, or Inf for no limit. */
    LIMIT,
    /** One value or a range. */
    RANGE,
    COST,
    POSITION,
    /** The name of another element. */
    REFERENCE,
    /** One of a few words. */
    CHOICE,
    /** Nothing. */
    FLAG
  }

  /** The units worth offering, the commonest first. */
  public List<String> units() {
    return dimensions.stream().flatMap(dimension -> dimension.spellings().stream()).toList();
  }
}
