package org.conifer.model.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.conifer.grid.Bus;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.model.internal.units.Amounts;

/**
 * Options that replace what a file says.
 *
 * @param vmin the lower voltage limit, per unit, of every bus but the sources'
 * @param vmax their upper limit
 */
public record Overrides(OptionalDouble vmin, OptionalDouble vmax, Optional<Network.Goal> goal) {
  public static final Overrides NONE =
      new Overrides(OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());

  /**
   * The network with these options in force.
   *
   * @throws IllegalArgumentException with a message for the user, if a bus is left no voltage
   */
  public Network apply(Network network) {
    Network result = goal.isPresent() ? network.withGoal(goal.get()) : network;
    if (vmin.isEmpty() && vmax.isEmpty()) {
      return result;
    }
    BitSet sources = new BitSet();
    for (Device device : network.devices()) {
      if (device.kind() == Device.Kind.SOURCE) {
        sources.set(device.bus());
      }
    }
    List<Bus> buses = new ArrayList<>(network.buses().size());
    for (Bus bus : network.buses()) {
      buses.add(sources.get(buses.size()) ? bus : apply(bus));
    }
    return result.withBuses(buses);
  }

  private Bus apply(Bus bus) {
    double low = vmin.orElse(bus.voltage().low());
    double high = vmax.orElse(bus.voltage().high());
    if (!(low <= high && high > 0 && low < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "bus "
              + bus.name()
              + " would have to stay above "
              + Amounts.number(Math.max(0, low))
              + " pu and below "
              + Amounts.number(high)
              + " pu; give a --vmin that is below a positive --vmax");
    }
    return new Bus(bus.name(), bus.baseKv(), new Interval(low, high));
  }
}
