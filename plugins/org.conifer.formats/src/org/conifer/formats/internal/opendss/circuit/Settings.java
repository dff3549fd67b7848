package org.conifer.formats.internal.opendss.circuit;

/** The options of a circuit. */
public final class Settings {
  public double frequencyHz = 60;

  /** Line to line; OpenDSS's own list until the script gives one. */
  public double[] voltageBasesKv = {0.208, 0.48, 12.47, 24.9, 34.5, 115, 230};

  public double loadMultiplier = 1;
  public double generatorMultiplier = 1;
  public double leastVoltagePu = Double.NEGATIVE_INFINITY;
  public double greatestVoltagePu = Double.POSITIVE_INFINITY;
  public boolean controlsOff;
  public boolean duplicatesAllowed;
}
