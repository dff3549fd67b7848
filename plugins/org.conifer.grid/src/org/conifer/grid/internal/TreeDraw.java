package org.conifer.grid.internal;

import java.util.Arrays;
import org.conifer.grid.Branch;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.Shunt;

/**
 * Bounds the current that each subtree can draw or give: the sum of |S|max / Vmin over its devices
 * and of its shunts' currents, through the ratios of its transformers.
 */
final class TreeDraw {
  private final Network network;
  private final Groups feeding;
  private final double[] current;
  private final double[] drop;

  private TreeDraw(Network network, Topology tree) {
    this.network = network;
    feeding = tree.feeding();
    current = new double[network.buses().size()];
    drop = new double[network.branches().size()];
  }

  /** For each live branch, the most voltage across its impedance; infinite if nothing bounds it. */
  static double[] voltageDrops(Network network, Topology tree) {
    TreeDraw draw = new TreeDraw(network, tree);
    draw.addOwnCurrents();
    for (int position = tree.liveCount() - 1; position >= 0; position--) {
      int bus = tree.busAt(position);
      if (tree.parent(bus) >= 0) {
        draw.current[tree.parent(bus)] += draw.passUp(bus);
      }
    }
    return draw.drop;
  }

  private void addOwnCurrents() {
    if (network.reactiveIgnored()) {
      Arrays.fill(current, Double.POSITIVE_INFINITY);
    }
    for (Device device : network.devices()) {
      double power = greatestPower(device);
      if (power > 0) {
        current[device.bus()] += power / AngleLimits.magnitudes(network, device.bus()).low();
      }
    }
    for (Shunt shunt : network.shunts()) {
      Interval voltage = AngleLimits.magnitudes(network, shunt.bus());
      current[shunt.bus()] += AngleLimits.current(shunt.admittance(), voltage);
    }
    for (Branch branch : network.branches()) {
      Interval behindTap = AngleLimits.behindTap(network, branch);
      current[branch.from()] +=
          AngleLimits.current(branch.fromShunt(), behindTap) / branch.tap().ratio().low();
      current[branch.to()] +=
          AngleLimits.current(branch.toShunt(), AngleLimits.magnitudes(network, branch.to()));
    }
  }

  private static double greatestPower(Device device) {
    double p = device.p().magnitude();
    double q = device.q().magnitude();
    if (device.qPerP().isPresent()) {
      double factor = Math.abs(device.qPerP().getAsDouble());
      q = factor == 0 ? 0 : Math.min(q, factor * p);
    }
    return Math.sqrt(p * p + q * q);
  }

  /** Sets the drops of the branches that feed a bus, and returns the current at their far end. */
  private double passUp(int bus) {
    Branch first = branch(bus, 0);
    double series = Double.POSITIVE_INFINITY;
    double across = Double.POSITIVE_INFINITY;
    if (haveOneTap(network, feeding, bus)) {
      series = first.to() == bus ? current[bus] : current[bus] * first.tap().ratio().high();
      double impedance = parallelImpedance(bus);
      across = impedance == 0 || series == 0 ? 0 : impedance * series;
    }
    for (int k = 0; k < feeding.size(bus); k++) {
      drop[feeding.get(bus, k)] = across;
    }
    if (Double.isFinite(series)) {
      return atParent(first, bus, series);
    }
    double rated = 0;
    for (int k = 0; k < feeding.size(bus); k++) {
      Branch branch = branch(bus, k);
      rated += atParent(branch, bus, new AngleLimits(network, branch).ratedCurrent());
    }
    return rated;
  }

  private static double atParent(Branch branch, int child, double series) {
    return branch.to() == child ? series / branch.tap().ratio().low() : series;
  }

  /** Whether the branches that feed a bus all have the same voltage across their impedances. */
  static boolean haveOneTap(Network network, Groups feeding, int bus) {
    Branch first = network.branches().get(feeding.get(bus, 0));
    Interval ratio = first.tap().ratio();
    boolean plain = ratio.low() == 1 && ratio.high() == 1 && first.tap().shiftRad() == 0;
    for (int k = 1; k < feeding.size(bus); k++) {
      Branch other = network.branches().get(feeding.get(bus, k));
      if (!ratio.isFixed()
          || !other.tap().ratio().equals(ratio)
          || other.tap().shiftRad() != first.tap().shiftRad()
          || (other.to() != first.to() && !plain)) {
        return false;
      }
    }
    return true;
  }

  private double parallelImpedance(int bus) {
    if (feeding.size(bus) == 1) {
      return branch(bus, 0).impedance();
    }
    double g = 0;
    double b = 0;
    for (int k = 0; k < feeding.size(bus); k++) {
      Branch branch = branch(bus, k);
      double squared = branch.r() * branch.r() + branch.x() * branch.x();
      if (squared == 0) {
        return 0;
      }
      g += branch.r() / squared;
      b += branch.x() / squared;
    }
    return 1 / Math.hypot(g, b);
  }

  private Branch branch(int bus, int position) {
    return network.branches().get(feeding.get(bus, position));
  }
}
