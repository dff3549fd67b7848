package org.conifer.opf.internal.relax;

import java.util.Arrays;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.Shunt;
import org.conifer.grid.internal.Topology;

/**
 * The units in which the solver works, chosen so that the total load and a usual price are 1. That
 * is why no answer depends on the network's base power or the size of its prices.
 *
 * @param power in the network's per unit
 * @param money per hour, or MW when loss is minimised
 * @param leastMoney what {@code power} costs at the lowest price that is not 0
 */
public record Scale(double power, double money, double leastMoney) {

  public static Scale of(Network network, Topology topology) {
    return of(network, topology, size(network, topology));
  }

  public static Scale of(Network network, Topology topology, double power) {
    if (network.goal() == Network.Goal.LOSS) {
      return new Scale(power, power * network.baseMva(), power * network.baseMva());
    }
    double[] prices = new double[network.devices().size()];
    int count = 0;
    double ofSources = 0;
    for (Device device : network.devices()) {
      double price = topology.isLive(device.bus()) ? price(device, power) : 0;
      if (price > 0) {
        prices[count++] = price;
        ofSources = device.kind() == Device.Kind.SOURCE ? Math.max(ofSources, price) : ofSources;
      }
    }
    if (count == 0) {
      return new Scale(power, 1, 1);
    }
    Arrays.sort(prices, 0, count);
    double median = prices[count / 2];
    return new Scale(power, power * Math.max(median, ofSources), power * prices[0]);
  }

  /** The steeper of the mean slopes over the two halves of the part of its range that matters. */
  private static double price(Device device, double power) {
    if (device.p().isFixed()) {
      return 0;
    }
    Cost cost = device.cost();
    double low = device.p().clamp(device.p().clamp(0) - power);
    double high = device.p().clamp(device.p().clamp(0) + power);
    double middle = cost.at((low + high) / 2);
    return 2
        * Math.max(Math.abs(middle - cost.at(low)), Math.abs(cost.at(high) - middle))
        / (high - low);
  }

  /** What must flow; failing that, what may. */
  private static double size(Network network, Topology topology) {
    double must = 0;
    double may = 0;
    for (Device device : network.devices()) {
      if (topology.isLive(device.bus()) && device.kind() != Device.Kind.SOURCE) {
        double p = device.p().clamp(0);
        double q = network.reactiveIgnored() ? 0 : device.q().clamp(0);
        must += Math.sqrt(p * p + q * q);
        may += finiteMagnitude(device.p());
      }
    }
    for (Shunt shunt : network.shunts()) {
      if (topology.isLive(shunt.bus())) {
        may += Math.abs(shunt.admittance().g()) + Math.abs(shunt.admittance().b());
      }
    }
    // A range may be a stand-in for "plenty", so ranges raise the size only so far.
    double size = must > 0 ? Math.max(must, Math.min(may / 10, 100 * must)) : may;
    return size > 0 ? size : 1 / network.baseMva();
  }

  private static double finiteMagnitude(Interval range) {
    return Math.max(
        range.hasLow() ? Math.abs(range.low()) : 0, range.hasHigh() ? Math.abs(range.high()) : 0);
  }
}
