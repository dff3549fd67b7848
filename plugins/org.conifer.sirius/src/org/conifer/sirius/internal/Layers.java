package org.conifer.sirius.internal;

import java.util.Collection;

/** Which of the optional layers of a diagram are on. */
public record Layers(boolean angleCondition, boolean results) {
  public static final String ANGLE_CONDITION = "angleCondition";
  public static final String RESULTS = "results";

  /** From the names, in feeder.odesign, of the layers that are on. */
  public static Layers of(Collection<String> names) {
    return new Layers(names.contains(ANGLE_CONDITION), names.contains(RESULTS));
  }
}
