package org.conifer.formats.internal.opendss.circuit;

/** The options of a circuit. */
public final class Settings {
  public double frequencyHz = 60;

  /** Line to line. */
  public double[] voltageBasesKv = {};

  public double loadMultiplier = 1;
  public double generatorMultiplier = 1;
  public double leastVoltagePu = Double.NEGATIVE_INFINITY;
  public double greatestVoltagePu = Double.POSITIVE_INFINITY;
  public boolean controlsOff;
  public boolean duplicatesAllowed;
}
