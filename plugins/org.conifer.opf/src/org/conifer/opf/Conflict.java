package org.conifer.opf;

import java.util.OptionalDouble;

/**
 * A limit that cannot be met. Values are per unit, or radians.
 *
 * @param value the limit as given
 * @param needed what an AC-feasible point reaches, if one was found. With every conflict's limit
 *     moved to its needed value, that point meets all limits
 */
public record Conflict(Limit limit, double value, OptionalDouble needed) {}
