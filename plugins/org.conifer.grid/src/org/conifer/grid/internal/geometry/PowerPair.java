package org.conifer.grid.internal.geometry;

/** Two active powers, per unit: the flows into a line's ends, or the injections of two buses. */
public record PowerPair(double first, double second) {
  public double sum() {
    return first + second;
  }

  public PowerPair swapped() {
    return new PowerPair(second, first);
  }
}
