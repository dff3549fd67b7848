package org.conifer.grid.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.conifer.grid.Branch;
import org.conifer.grid.Bus;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.Shunt;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.grid.internal.Topology;

/**
 * The net active powers that two buses of a three-bus feeder can inject at fixed voltages: a
 * projection of the region that Lavaei, Tse and Zhang call P. Reactive limits are left out.
 *
 * <p>Three buses form a chain, and the angles of its two lines are independent. At least one chosen
 * bus is an end, whose injection fixes the angle of its line. The other line's angle then sweeps
 * out a segment of the second injection. On pieces of the arcs where all flows are monotone, each
 * limit on a bus is an interval of angles, so edges are exact even where a fixed load leaves only a
 * curve or a point.
 */
public final class InjectionRegion {
  private static final int SEGMENTS = 160;

  /**
   * The area between two edges with equally many points. The edges may coincide, or be one point.
   */
  public record Patch(List<PowerPair> lowEdge, List<PowerPair> highEdge) {}

  /** The line from the middle bus to an end bus. */
  private record Arm(FlowRegion region, Interval arc, int end, double endShunt) {
    double endInjection(double angleRad) {
      PowerPair flows = region.flows(angleRad);
      return endShunt + (region.branch().from() == end ? flows.first() : flows.second());
    }

    double fromMiddle(double angleRad) {
      PowerPair flows = region.flows(angleRad);
      return region.branch().from() == end ? flows.second() : flows.first();
    }

    /** The monotone pieces of the arc on which the end bus is within limits. */
    List<Interval> pieces(Interval limits) {
      return region.monotonePieces(arc).stream()
          .flatMap(piece -> Spans.preimage(this::endInjection, piece, limits).stream())
          .toList();
    }
  }

  private final Network network;
  private final int firstBus;
  private final int secondBus;
  private final int middle;
  private final Arm lead;
  private final Arm swept;

  /**
   * The region of two different buses.
   *
   * @throws IllegalArgumentException if the network has an {@link #obstacle}
   */
  public InjectionRegion(Network network, int firstBus, int secondBus) {
    Optional<String> obstacle = obstacle(network);
    if (obstacle.isPresent() || firstBus == secondBus) {
      throw new IllegalArgumentException(obstacle.orElse("Choose two different buses."));
    }
    this.network = network;
    this.firstBus = firstBus;
    this.secondBus = secondBus;
    Branch one = network.branches().get(0);
    Branch other = network.branches().get(1);
    middle = touches(other, one.from()) ? one.from() : one.to();
    int leading = touches(one, firstBus == middle ? secondBus : firstBus) ? 0 : 1;
    AngleCondition condition = AngleCondition.of(network);
    lead = arm(leading, condition);
    swept = arm(1 - leading, condition);
  }

  /** Why a network has no injection region to draw, in a sentence, if it has none. */
  public static Optional<String> obstacle(Network network) {
    String needs = "An injection region needs ";
    if (network.buses().size() != 3
        || network.branches().size() != 2
        || new Topology(network).liveCount() != 3
        || network.branches().stream().anyMatch(branch -> branch.impedance() == 0)) {
      return Optional.of(needs + "three live buses, joined by two branches with impedance.");
    }
    if (isBundle(network.branches().get(0), network.branches().get(1))) {
      return Optional.of(needs + "three buses in a chain.");
    }
    for (Bus bus : network.buses()) {
      if (!bus.voltage().isFixed()) {
        return Optional.of(needs + "fixed voltages, but that of bus " + bus.name() + " may vary.");
      }
    }
    return network.branches().stream()
        .filter(branch -> !branch.tap().ratio().isFixed())
        .findFirst()
        .map(branch -> needs + "fixed voltages, but the ratio of " + branch.name() + " may vary.");
  }

  /** What the limits of the lines allow, whatever the devices can do. */
  public List<Patch> withinLineLimits() {
    return patches(Interval.ALL, Interval.ALL, Interval.ALL);
  }

  /** What the limits of the lines and of all three buses allow; empty if nothing. */
  public List<Patch> feasible() {
    return patches(limits(lead.end()), limits(middle), limits(swept.end()));
  }

  /** The Pareto front of some patches, in the plane of the two buses. */
  public static List<List<PowerPair>> front(List<Patch> patches) {
    return ParetoFront.of(patches.stream().map(Patch::lowEdge).toList());
  }

  /** The two injections at an operating point. */
  public PowerPair injections(OperatingPoint point) {
    double[] net = new double[3];
    for (int index = 0; index < network.devices().size(); index++) {
      Device device = network.devices().get(index);
      net[device.bus()] += device.sign() * point.p(index);
    }
    return new PowerPair(net[firstBus], net[secondBus]);
  }

  private List<Patch> patches(Interval atLead, Interval atMiddle, Interval atSwept) {
    Interval intoLines = less(atMiddle, Interval.of(shuntDraw(middle)));
    List<Patch> patches = new ArrayList<>();
    for (Interval sweep : swept.pieces(atSwept)) {
      Interval left = less(intoLines, Spans.image(swept::fromMiddle, sweep));
      for (Interval piece : lead.pieces(atLead)) {
        Spans.preimage(lead::fromMiddle, piece, left)
            .ifPresent(arc -> patches.add(patch(arc, sweep, intoLines)));
      }
    }
    return patches;
  }

  private Patch patch(Interval arc, Interval sweep, Interval intoLines) {
    boolean showsMiddle = firstBus == middle || secondBus == middle;
    double middleShunt = shuntDraw(middle);
    List<PowerPair> lowEdge = new ArrayList<>();
    List<PowerPair> highEdge = new ArrayList<>();
    for (int k = 0; k <= SEGMENTS; k++) {
      double angle = FlowRegion.along(arc, k, SEGMENTS);
      double taken = lead.fromMiddle(angle);
      Interval allowed =
          Spans.nearestPreimage(swept::fromMiddle, sweep, less(intoLines, Interval.of(taken)));
      DoubleUnaryOperator shown =
          showsMiddle ? at -> middleShunt + taken + swept.fromMiddle(at) : swept::endInjection;
      Interval range = Spans.image(shown, allowed);
      lowEdge.add(ordered(lead.endInjection(angle), range.low()));
      highEdge.add(ordered(lead.endInjection(angle), range.high()));
    }
    return new Patch(lowEdge, highEdge);
  }

  private PowerPair ordered(double atLead, double other) {
    PowerPair pair = new PowerPair(atLead, other);
    return lead.end() == firstBus ? pair : pair.swapped();
  }

  private Arm arm(int index, AngleCondition condition) {
    Branch branch = network.branches().get(index);
    int end = branch.from() == middle ? branch.to() : branch.from();
    Interval arc = new Interval(condition.line(index).minRad(), condition.line(index).maxRad());
    return new Arm(FlowRegion.nominal(network, index), arc, end, shuntDraw(end));
  }

  private Interval limits(int bus) {
    double low = 0;
    double high = 0;
    for (Device device : network.devices()) {
      if (device.bus() == bus) {
        low += device.sign() > 0 ? device.p().low() : -device.p().high();
        high += device.sign() > 0 ? device.p().high() : -device.p().low();
      }
    }
    return new Interval(low, high);
  }

  private double shuntDraw(int bus) {
    double voltage = network.buses().get(bus).voltage().low();
    double draw = 0;
    for (Shunt shunt : network.shunts()) {
      draw += shunt.bus() == bus ? shunt.admittance().g() * voltage * voltage : 0;
    }
    return draw;
  }

  private static Interval less(Interval from, Interval amount) {
    return new Interval(from.low() - amount.high(), from.high() - amount.low());
  }

  private static boolean touches(Branch branch, int bus) {
    return branch.from() == bus || branch.to() == bus;
  }

  private static boolean isBundle(Branch one, Branch other) {
    return touches(one, other.from()) && touches(one, other.to());
  }
}
