package org.conifer.opf;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.conifer.grid.Admittance;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Bus;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.Shunt;
import org.conifer.grid.Tap;

/** Changed copies of networks. */
final class Edits {
  private Edits() {}

  static Network bus(Network network, int index, Interval voltage) {
    return network.withBuses(
        replace(network.buses(), index, bus -> new Bus(bus.name(), bus.baseKv(), voltage)));
  }

  static Network branch(Network network, int index, UnaryOperator<Branch> change) {
    return network.withBranches(replace(network.branches(), index, change));
  }

  static Network limits(Network network, int index, UnaryOperator<BranchLimits> change) {
    return branch(network, index, branch -> branch.withLimits(change.apply(branch.limits())));
  }

  static Network device(Network network, int index, UnaryOperator<Device> change) {
    return network.withDevices(replace(network.devices(), index, change));
  }

  static Network plus(Network network, Device device) {
    return network.withDevices(append(network.devices(), device));
  }

  static <T> List<T> append(List<T> list, T item) {
    List<T> copy = new ArrayList<>(list);
    copy.add(item);
    return copy;
  }

  private static <T> List<T> replace(List<T> list, int index, UnaryOperator<T> change) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, change.apply(list.get(index)));
    return copy;
  }

  /** The network with a conflict's limit moved to its needed value. */
  static Network eased(Network network, Conflict conflict) {
    int index = conflict.limit().index();
    double needed = conflict.needed().orElseThrow();
    UnaryOperator<Interval> widen =
        range -> new Interval(Math.min(range.low(), needed), Math.max(range.high(), needed));
    return switch (conflict.limit().kind()) {
      case VOLTAGE_MIN, VOLTAGE_MAX ->
          bus(network, index, widen.apply(network.buses().get(index).voltage()));
      case P_MIN, P_MAX -> device(network, index, d -> d.withLimits(widen.apply(d.p()), d.q()));
      case Q_MIN, Q_MAX -> device(network, index, d -> d.withLimits(d.p(), widen.apply(d.q())));
      case CURRENT -> limits(network, index, l -> l.withCurrent(needed));
      case APPARENT_POWER -> limits(network, index, l -> l.withApparentPower(needed));
      case ACTIVE_POWER -> limits(network, index, l -> l.withActivePower(needed));
      case LOSS -> limits(network, index, l -> l.withLoss(needed));
      case ANGLE_MIN, ANGLE_MAX ->
          limits(network, index, l -> l.withAngleRad(widen.apply(l.angleRad())));
      case RATIO_MIN, RATIO_MAX -> throw new AssertionError("a ratio's range is never a conflict");
    };
  }

  /** The same physics with every per-unit power times k, and all money times another factor. */
  static Network rescaled(Network n, double k, double money) {
    UnaryOperator<Interval> range = r -> new Interval(r.low() * k, r.high() * k);
    UnaryOperator<Admittance> shunt = y -> new Admittance(y.g() * k, y.b() * k);
    UnaryOperator<OptionalDouble> limit =
        l -> l.isPresent() ? OptionalDouble.of(l.getAsDouble() * k) : l;
    List<Branch> branches = new ArrayList<>();
    for (Branch b : n.branches()) {
      BranchLimits l = b.limits();
      BranchLimits limits =
          new BranchLimits(
              limit.apply(l.current()),
              limit.apply(l.apparentPower()),
              limit.apply(l.activePower()),
              limit.apply(l.loss()),
              l.angleRad());
      branches.add(
          new Branch(
              b.name(),
              b.kind(),
              b.from(),
              b.to(),
              b.r() / k,
              b.x() / k,
              shunt.apply(b.fromShunt()),
              shunt.apply(b.toShunt()),
              b.tap(),
              limits));
    }
    List<Device> devices =
        n.devices().stream()
            .map(
                d ->
                    d.withLimits(range.apply(d.p()), range.apply(d.q()))
                        .withCost(rescaled(d.cost(), k, money)))
            .toList();
    List<Shunt> shunts =
        n.shunts().stream()
            .map(s -> new Shunt(s.name(), s.bus(), shunt.apply(s.admittance())))
            .toList();
    return new Network(
        n.name(),
        n.baseMva() / k,
        n.buses(),
        branches,
        devices,
        shunts,
        n.goal(),
        n.reactiveIgnored());
  }

  private static Cost rescaled(Cost cost, double k, double money) {
    if (cost instanceof Cost.Polynomial c) {
      return new Cost.Polynomial(
          c.constant() * money, c.linear() * money / k, c.quadratic() * money / (k * k));
    }
    return new Cost.Piecewise(
        ((Cost.Piecewise) cost)
            .points().stream()
                .map(point -> new Cost.Point(point.p() * k, point.cost() * money))
                .toList());
  }

  /** Every branch of ratio 1 written from its other end, and the others shifted by 150 degrees. */
  static Network turned(Network network) {
    List<Branch> branches = new ArrayList<>();
    for (Branch b : network.branches()) {
      Interval angle = b.limits().angleRad();
      if (b.tap().ratio().equals(Interval.of(1))) {
        BranchLimits limits = b.limits().withAngleRad(new Interval(-angle.high(), -angle.low()));
        branches.add(
            new Branch(
                b.name(),
                b.kind(),
                b.to(),
                b.from(),
                b.r(),
                b.x(),
                b.toShunt(),
                b.fromShunt(),
                Tap.fixed(1, -b.tap().shiftRad() - Math.toRadians(150)),
                limits));
      } else {
        branches.add(
            b.withTap(
                new Tap(
                    b.tap().ratio(),
                    b.tap().setRatio(),
                    b.tap().shiftRad() + Math.toRadians(150))));
      }
    }
    return network.withBranches(branches);
  }
}
