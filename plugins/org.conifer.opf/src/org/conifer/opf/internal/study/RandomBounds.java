package org.conifer.opf.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;

/**
 * The two ways in which section V of the paper draws a run. At a chosen bus, the least demand is
 * uniform between 80 and 100 % of the reported one and the greatest between 100 and 120 %, for
 * active and for reactive power apart. The goal is the least loss.
 */
public enum RandomBounds {
  /** Method (a): every bus is chosen. */
  EVERY_BUS(1),
  /** Method (b): a random fifth of the buses are chosen; the others keep their demand. */
  A_FIFTH(0.2);

  private static final double LATITUDE = 0.2;

  private final double share;

  RandomBounds(double share) {
    this.share = share;
  }

  /** Multiples of the reported demand, which all loads at a bus share. */
  private record Factors(Interval p, Interval q) {
    static final Factors FIXED = new Factors(Interval.of(1), Interval.of(1));
  }

  /**
   * The network of one run, which depends on nothing but the arguments. A flexible load's reported
   * demand is its set point. Sources and generators stay as they are.
   */
  public Network draw(Network network, long seed, int run) {
    SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + run);
    int size = network.buses().size();
    int wanted = (int) Math.max(1, Math.round(share * size));
    List<Factors> factors = new ArrayList<>(size);
    for (int bus = 0; bus < size; bus++) {
      boolean chosen = random.nextInt(size - bus) < wanted;
      wanted -= chosen ? 1 : 0;
      factors.add(chosen ? new Factors(around(random), around(random)) : Factors.FIXED);
    }
    List<Device> devices =
        network.devices().stream()
            .map(device -> isLoad(device) ? bounded(device, factors.get(device.bus())) : device)
            .toList();
    return network.withDevices(devices).withGoal(Network.Goal.LOSS);
  }

  private static boolean isLoad(Device device) {
    return device.kind() == Device.Kind.LOAD;
  }

  private static Interval around(SplittableRandom random) {
    return new Interval(1 - LATITUDE * random.nextDouble(), 1 + LATITUDE * random.nextDouble());
  }

  private static Device bounded(Device load, Factors factors) {
    double p = load.p().clamp(load.setPoint().p());
    double q =
        load.qPerP().isPresent()
            ? load.qPerP().getAsDouble() * p
            : load.q().clamp(load.setPoint().q());
    return new Device(
        load.name(),
        load.kind(),
        load.bus(),
        times(factors.p(), p),
        times(factors.q(), q),
        OptionalDouble.empty(),
        load.cost(),
        load.setPoint());
  }

  private static Interval times(Interval factors, double demand) {
    double one = factors.low() * demand;
    double other = factors.high() * demand;
    return new Interval(Math.min(one, other), Math.max(one, other));
  }
}
