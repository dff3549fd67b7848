package org.conifer.opf.internal.relax;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.conifer.conic.internal.Solution;
import org.conifer.grid.Admittance;
import org.conifer.grid.Branch;
import org.conifer.grid.Device;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.Shunt;
import org.conifer.grid.internal.ArrayPoint;
import org.conifer.grid.internal.Complex;
import org.conifer.grid.internal.Topology;

/**
 * Turns a solution of the relaxation into phasors. Its dispatch, ratios and source voltages are
 * kept, and sweeps of currents up the tree and voltages down it remove the last phantom loss; each
 * tree's source makes up the difference. The result is only a candidate until it has been checked.
 */
public final class Recovery {
  private static final int MAX_SWEEPS = 30;

  /** Sweeps end when no voltage moves by more than this. */
  private static final double SETTLED = 1e-12;

  private final Relaxation relaxation;
  private final Network network;
  private final Topology topology;
  private final Solution solution;
  private final List<Feed> feeds;
  private final double base;
  private final ArrayPoint point;

  /** For each bus: its voltage, the power and admittance at it, and the currents. */
  private final ComplexArray voltage;

  private final ComplexArray drawn;
  private final ComplexArray admittance;
  private final ComplexArray outflow;

  /** For each fed bus: J, and the factors from the bus voltages to A and to U. */
  private final ComplexArray current;

  private final ComplexArray toA;
  private final ComplexArray toU;

  /** For each fed bus: the currents out of the parent and into the bus, per U and per J. */
  private final ComplexArray sentPerU;

  private final ComplexArray sentPerJ;
  private final ComplexArray receivedPerU;
  private final ComplexArray receivedPerJ;

  private Recovery(Relaxation relaxation, Solution solution) {
    this.relaxation = relaxation;
    this.solution = solution;
    network = relaxation.network;
    topology = relaxation.topology;
    feeds = relaxation.feeds;
    base = relaxation.scale.power();
    point = new ArrayPoint(network);
    int size = network.buses().size();
    voltage = new ComplexArray(size);
    drawn = new ComplexArray(size);
    admittance = new ComplexArray(size);
    outflow = new ComplexArray(size);
    current = new ComplexArray(size);
    toA = new ComplexArray(size);
    toU = new ComplexArray(size);
    sentPerU = new ComplexArray(size);
    sentPerJ = new ComplexArray(size);
    receivedPerU = new ComplexArray(size);
    receivedPerJ = new ComplexArray(size);
  }

  public static Recovery of(Relaxation relaxation, Solution solution) {
    Recovery recovery = new Recovery(relaxation, solution);
    recovery.readEquipment();
    recovery.readFeeds();
    double before = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MAX_SWEEPS && before > SETTLED; sweep++) {
      recovery.sumCurrents();
      double moved = recovery.dropVoltages();
      // Near collapse and beyond it the sweeps diverge, and the first is the best.
      before = moved < 0.9 * before ? moved : 0;
    }
    recovery.writePoint();
    return recovery;
  }

  public OperatingPoint point() {
    return point;
  }

  /** The tangent at the point, which is J / U conjugated. */
  public Tangent tangent() {
    List<Feed> arcs = relaxation.arcs();
    Tangent tangent = new Tangent(arcs.size());
    for (int k = 0; k < arcs.size(); k++) {
      int bus = arcs.get(k).bus;
      Complex ratio = current.get(bus).over(toU.get(bus).times(voltage.get(bus)));
      tangent.active[k] = ratio.re();
      tangent.reactive[k] = -ratio.im();
    }
    return tangent;
  }

  private void readEquipment() {
    IntToDoubleFunction values = solution::value;
    for (int d = 0; d < network.devices().size(); d++) {
      Device device = network.devices().get(d);
      int bus = device.bus();
      if (topology.isLive(bus)) {
        double p = relaxation.dispatch.p(d, values);
        double q = relaxation.dispatch.q(d, values);
        drawn.add(bus, new Complex(p, q).times(-device.sign()));
        point.p[d] = snapped(p * base, device.p().low(), device.p().high());
        point.q[d] = snapped(q * base, device.q().low(), device.q().high());
        if (topology.source(bus) == d) {
          int v = relaxation.voltage[bus];
          double squared =
              Math.max(
                  relaxation.program.lower(v),
                  Math.min(relaxation.program.upper(v), solution.value(v)));
          voltage.set(bus, Complex.polar(Math.sqrt(squared), device.setPoint().angleRad()));
        }
      }
    }
    for (Shunt shunt : network.shunts()) {
      admittance.add(shunt.bus(), scaled(shunt.admittance()));
    }
  }

  /** Undoes the rounding of a change of units, so that a fixed value comes back as it was given. */
  private static double snapped(double value, double low, double high) {
    double nearest = Math.max(low, Math.min(high, value));
    return low == high && Math.abs(value - nearest) <= 4 * Math.ulp(nearest) ? nearest : value;
  }

  private Complex scaled(Admittance shunt) {
    return new Complex(shunt.g() / base, shunt.b() / base);
  }

  private void readFeeds() {
    for (int k = feeds.size() - 1; k >= 0; k--) {
      Feed feed = feeds.get(k);
      for (int j = 0; j < topology.feeding().size(feed.bus); j++) {
        readBranch(feed, topology.feeding().get(feed.bus, j));
      }
      double ratio = point.ratio[feed.branchIndex];
      toA.set(feed.bus, feed.toA(ratio));
      toU.set(feed.bus, feed.toU(ratio));
      // conj(A) U = u + conj(z) S
      Complex power = new Complex(solution.value(feed.p), solution.value(feed.q));
      Complex product =
          new Complex(feed.r, -feed.x)
              .times(power)
              .plus(new Complex(feed.uScale * solution.value(feed.u), 0));
      Complex a = toA.get(feed.bus).times(voltage.get(feed.parent));
      voltage.set(feed.bus, product.over(a.conjugate()).over(toU.get(feed.bus)));
    }
  }

  private void readBranch(Feed feed, int index) {
    Branch branch = network.branches().get(index);
    double ratio = branch.tap().ratio().low();
    if (feed.isRegulated()) {
      double inner = solution.value(feed.tapAtParent() ? feed.a : feed.u);
      ratio =
          branch
              .tap()
              .ratio()
              .clamp(Math.sqrt(solution.value(relaxation.voltage[branch.from()]) / inner));
    }
    point.ratio[index] = ratio;
    admittance.add(branch.from(), scaled(branch.fromShunt()).times(1 / (ratio * ratio)));
    admittance.add(branch.to(), scaled(branch.toShunt()));
    Share share = Share.of(feed, index, branch, base);
    Complex atParent = Share.inward(branch, feed.parent, ratio).conjugate();
    Complex atBus = Share.inward(branch, feed.bus, ratio).conjugate();
    sentPerU.add(feed.bus, atParent.times(share.perVoltage()));
    sentPerJ.add(feed.bus, atParent.times(share.perCurrent()));
    receivedPerU.add(feed.bus, atBus.times(share.perVoltage()));
    receivedPerJ.add(feed.bus, atBus.times(share.perCurrent()));
  }

  private void sumCurrents() {
    outflow.clear();
    for (Feed feed : feeds) {
      int bus = feed.bus;
      Complex v = voltage.get(bus);
      Complex u = toU.get(bus).times(v);
      Complex needed =
          outflow
              .get(bus)
              .plus(drawn.get(bus).over(v).conjugate())
              .plus(admittance.get(bus).times(v));
      current.set(bus, needed.minus(receivedPerU.get(bus).times(u)).over(receivedPerJ.get(bus)));
      if (network.reactiveIgnored()) {
        keepReactiveFlow(feed);
      }
      outflow.add(
          feed.parent, sentPerU.get(bus).times(u).plus(sentPerJ.get(bus).times(current.get(bus))));
    }
  }

  /** Draws at the bus whatever reactive power leaves the solution's q on its feed. */
  private void keepReactiveFlow(Feed feed) {
    Complex v = voltage.get(feed.bus);
    Complex u = toU.get(feed.bus).times(v);
    Complex perReactive = new Complex(0, 1).over(v).conjugate().over(receivedPerJ.get(feed.bus));
    double missing = solution.value(feed.q) - u.times(current.get(feed.bus).conjugate()).im();
    current.add(feed.bus, perReactive.times(missing / u.times(perReactive.conjugate()).im()));
  }

  /** Returns the furthest that a voltage moved. */
  private double dropVoltages() {
    double moved = 0;
    for (int k = feeds.size() - 1; k >= 0; k--) {
      Feed feed = feeds.get(k);
      int bus = feed.bus;
      Complex u =
          toA.get(bus)
              .times(voltage.get(feed.parent))
              .minus(new Complex(feed.r, feed.x).times(current.get(bus)));
      Complex v = u.over(toU.get(bus));
      moved = Math.max(moved, v.minus(voltage.get(bus)).absSquared());
      voltage.set(bus, v);
    }
    return Math.sqrt(moved);
  }

  private void writePoint() {
    for (Feed feed : feeds) {
      for (int j = 0; j < topology.feeding().size(feed.bus); j++) {
        writeBranch(feed, topology.feeding().get(feed.bus, j));
      }
    }
    for (int position = 0; position < topology.liveCount(); position++) {
      int bus = topology.busAt(position);
      Complex v = voltage.get(bus);
      point.voltage[bus] = Math.sqrt(v.absSquared());
      point.angleRad[bus] = Math.atan2(v.im(), v.re());
      if (topology.parent(bus) < 0) {
        Complex missing =
            v.times(outflow.get(bus).plus(admittance.get(bus).times(v)).conjugate())
                .plus(drawn.get(bus));
        point.p[topology.source(bus)] += missing.re() * base;
        point.q[topology.source(bus)] += missing.im() * base;
      }
    }
  }

  private void writeBranch(Feed feed, int index) {
    Branch branch = network.branches().get(index);
    Share share = Share.of(feed, index, branch, base);
    Complex u = toU.get(feed.bus).times(voltage.get(feed.bus));
    Complex series =
        share
            .perVoltage()
            .times(u)
            .plus(share.perCurrent().times(current.get(feed.bus)))
            .times(branch.from() == feed.parent ? 1 : -1);
    Complex near =
        Share.inward(branch, branch.from(), point.ratio[index]).times(voltage.get(branch.from()));
    Complex far = voltage.get(branch.to());
    Complex from = near.times(scaled(branch.fromShunt()).times(near).plus(series).conjugate());
    Complex to = far.times(scaled(branch.toShunt()).times(far).minus(series).conjugate());
    point.pFrom[index] = from.re() * base;
    point.qFrom[index] = from.im() * base;
    point.pTo[index] = to.re() * base;
    point.qTo[index] = to.im() * base;
  }
}
