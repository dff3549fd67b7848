package org.conifer.opf;

import java.util.OptionalDouble;

/**
 * A limit that cannot be met. Values are per unit, or radians.
 *
 * @param value the limit as given
 * @param needed what an AC-feasible point reaches, if one was found
 * @param alternative false: one of a set of limits that, all moved to their needed values, let one
 *     point meet every limit. True: a limit that opposes that set, and whose move alone would do
 */
public record Conflict(Limit limit, double value, OptionalDouble needed, boolean alternative) {
  public Conflict(Limit limit, double value, OptionalDouble needed) {
    this(limit, value, needed, false);
  }
}
