package org.conifer.grid;

import java.util.OptionalDouble;

/**
 * What a device does in a power flow, per unit and in its own sign.
 *
 * @param voltage if present, the device holds its bus there and its q follows
 * @param angleRad a source's voltage angle, which is the reference of its tree in an optimum too
 */
public record SetPoint(double p, double q, OptionalDouble voltage, double angleRad) {
  public static SetPoint power(double p, double q) {
    return new SetPoint(p, q, OptionalDouble.empty(), 0);
  }
}
