package org.conifer.opf.internal.relax;

import org.conifer.grid.Branch;
import org.conifer.grid.Network;
import org.conifer.grid.internal.Complex;
import org.conifer.grid.internal.Groups;
import org.jspecify.annotations.Nullable;

/**
 * Parallel branches as the bus that they feed sees them: a multiple of the parent's voltage, behind
 * an impedance in the network's per unit.
 */
record Equivalent(Complex factor, Complex impedance) {
  /** A sum of admittances below this share of the greatest is too near resonance to invert. */
  private static final double RESONANT = 1e-3;

  /** Null where there is none of use; the branch of least impedance then stands for all. */
  static @Nullable Equivalent of(
      Network network, Groups feeding, int bus, int parent, Branch least) {
    Complex transfer = Complex.ZERO;
    Complex own = Complex.ZERO;
    for (int k = 0; k < feeding.size(bus); k++) {
      Branch branch = network.branches().get(feeding.get(bus, k));
      if (!branch.tap().ratio().isFixed()) {
        throw new IllegalArgumentException(
            branch.name() + " is a regulator with a branch in parallel");
      }
      Complex atBus = Share.inward(branch, bus);
      Complex admittance = atBus.conjugate().over(new Complex(branch.r(), branch.x()));
      transfer = transfer.plus(admittance.times(Share.inward(branch, parent)));
      own = own.plus(admittance.times(atBus));
    }
    double smaller = Math.sqrt(Math.min(own.absSquared(), transfer.absSquared()));
    boolean usable = least.impedance() > 0 && smaller * least.impedance() > RESONANT;
    return usable ? new Equivalent(transfer.over(own), Complex.ONE.over(own)) : null;
  }
}
