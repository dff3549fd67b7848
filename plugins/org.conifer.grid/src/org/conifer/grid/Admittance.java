package org.conifer.grid;

/** A per-unit admittance g + jb to ground. At voltage V it draws (g - jb) |V|². */
public record Admittance(double g, double b) {
  public static final Admittance NONE = new Admittance(0, 0);
}
