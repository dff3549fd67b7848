package org.conifer.grid.internal;

import java.util.Arrays;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;

/** An operating point that its maker fills in, and then hands on as an {@link OperatingPoint}. */
public final class ArrayPoint implements OperatingPoint {
  public final double[] voltage;
  public final double[] angleRad;
  public final double[] p;
  public final double[] q;
  public final double[] ratio;
  public final double[] pFrom;
  public final double[] qFrom;
  public final double[] pTo;
  public final double[] qTo;

  /** A point at which every figure is NaN. */
  public ArrayPoint(Network network) {
    voltage = unknown(network.buses().size());
    angleRad = voltage.clone();
    p = unknown(network.devices().size());
    q = p.clone();
    ratio = unknown(network.branches().size());
    pFrom = ratio.clone();
    qFrom = ratio.clone();
    pTo = ratio.clone();
    qTo = ratio.clone();
  }

  private static double[] unknown(int size) {
    double[] values = new double[size];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  @Override
  public double voltage(int bus) {
    return voltage[bus];
  }

  @Override
  public double angleRad(int bus) {
    return angleRad[bus];
  }

  @Override
  public double p(int device) {
    return p[device];
  }

  @Override
  public double q(int device) {
    return q[device];
  }

  @Override
  public double ratio(int branch) {
    return ratio[branch];
  }

  @Override
  public double pFrom(int branch) {
    return pFrom[branch];
  }

  @Override
  public double qFrom(int branch) {
    return qFrom[branch];
  }

  @Override
  public double pTo(int branch) {
    return pTo[branch];
  }

  @Override
  public double qTo(int branch) {
    return qTo[branch];
  }
}
