package org.conifer.grid;

/**
 * A state of a {@link Network}, per unit, indexed as the network's lists are. Every figure of a
 * tree without a source is NaN.
 */
public interface OperatingPoint {
  /** The voltage magnitude. */
  double voltage(int bus);

  double angleRad(int bus);

  /** Active power in the device's own sign. */
  double p(int device);

  /** Reactive power in the device's own sign. */
  double q(int device);

  /** The ratio of the branch's tap. */
  double ratio(int branch);

  /** Active power entering the branch from its from bus. */
  double pFrom(int branch);

  double qFrom(int branch);

  /** Active power entering the branch from its to bus. */
  double pTo(int branch);

  double qTo(int branch);
}
