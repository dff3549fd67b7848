package org.conifer.opf.internal.relax;

import org.conifer.grid.Branch;
import org.conifer.grid.internal.Complex;

/**
 * How a branch follows from its {@link Feed}. Both see the same two buses, so its inner voltages
 * are multiples of A and U, and its current is linear in U and J:
 *
 * <pre>
 * A' = atParent A      U' = atBus U      J' = (A' - U') / z' = perVoltage U + perCurrent J
 * </pre>
 *
 * Branches of no impedance share the current equally.
 */
record Share(Complex atParent, Complex atBus, Complex perVoltage, Complex perCurrent) {
  static final Share WHOLE = new Share(Complex.ONE, Complex.ONE, Complex.ZERO, Complex.ONE);

  static Share of(Feed feed, int branchIndex, Branch branch, double powerBase) {
    if (feed.describes(branchIndex)) {
      return WHOLE;
    }
    Complex atParent = inward(branch, feed.parent).over(feed.toA(feed.branch.tap().ratio().low()));
    Complex atBus = inward(branch, feed.bus).over(feed.toU(feed.branch.tap().ratio().low()));
    if (branch.impedance() == 0) {
      return new Share(atParent, atBus, Complex.ZERO, Complex.ONE);
    }
    Complex z = new Complex(branch.r(), branch.x()).times(powerBase);
    return new Share(
        atParent,
        atBus,
        atParent.minus(atBus).over(z),
        atParent.times(new Complex(feed.r, feed.x)).over(z));
  }

  static Complex inward(Branch branch, int bus) {
    return inward(branch, bus, branch.tap().ratio().low());
  }

  /** The factor from the voltage of a bus to that inside the branch at that end. */
  static Complex inward(Branch branch, int bus, double ratio) {
    return branch.from() == bus ? Complex.polar(1 / ratio, -branch.tap().shiftRad()) : Complex.ONE;
  }
}
