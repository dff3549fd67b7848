package org.conifer.grid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.conifer.grid.Admittance;
import org.conifer.grid.Branch;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.internal.Guarantee.Failure;
import org.conifer.grid.internal.Guarantee.Premise;

/** Looks for the first live element that breaks each premise of a {@link Guarantee}. */
final class Premises {
  private final Network network;
  private final Topology tree;

  Premises(Network network, Topology tree) {
    this.network = network;
    this.tree = tree;
  }

  boolean voltagesAreFixed() {
    return firstBus(bus -> !network.buses().get(bus).voltage().isFixed()).isEmpty()
        && firstBranch(b -> !branch(b).tap().ratio().isFixed()).isEmpty();
  }

  List<Failure> ofBothTheorems() {
    List<Failure> failures = new ArrayList<>();
    if (!network.reactiveIgnored()
        && firstBus(bus -> !hasDevice(bus, Premises::hasFreeReactivePower)).isPresent()) {
      failures.add(new Failure(Premise.FREE_REACTIVE_POWER, "reactive power is limited"));
    }
    if (network.goal() == Network.Goal.COST) {
      network.devices().stream()
          .filter(device -> tree.isLive(device.bus()) && !costRises(device))
          .findFirst()
          .ifPresent(device -> failures.add(new Failure(Premise.RISING_OBJECTIVE, flat(device))));
    }
    OptionalInt unlike = firstBus(bus -> tree.parent(bus) >= 0 && !isFedAsByOneLine(bus));
    if (unlike.isPresent()) {
      String clause =
          "the parallel branches to bus " + name(unlike.getAsInt()) + " do not act as one line";
      failures.add(new Failure(Premise.PARALLEL_BRANCHES_ALIKE, clause));
    }
    if (failures.isEmpty()) {
      firstBranch(b -> ratesItsShunts(branch(b))).ifPresent(b -> failures.add(reactiveFlow(b)));
    }
    return failures;
  }

  private boolean isFedAsByOneLine(int bus) {
    boolean inductive = false;
    boolean capacitive = false;
    for (int k = 0; k < tree.feeding().size(bus); k++) {
      inductive |= branch(tree.feeding().get(bus, k)).x() > 0;
      capacitive |= branch(tree.feeding().get(bus, k)).x() < 0;
    }
    return !(inductive && capacitive) && TreeDraw.haveOneTap(network, tree.feeding(), bus);
  }

  private Failure reactiveFlow(int branch) {
    String clause = "the rating of " + branch(branch).name() + " limits reactive flow";
    return new Failure(Premise.FREE_REACTIVE_POWER, clause);
  }

  List<Failure> ofTheorem3(AngleCondition condition) {
    if (!condition.holds()) {
      int more = condition.failing().size() - 1;
      String clause =
          "the angle condition fails on "
              + branch(condition.failing().get(0)).name()
              + (more == 0 ? "" : " and " + more + " more");
      return List.of(new Failure(Premise.ANGLE_CONDITION, clause));
    }
    return firstBranch(b -> condition.line(b).farAnglesAllowed()).stream()
        .mapToObj(b -> "the flow limit of " + branch(b).name() + " also allows angles near 180 deg")
        .map(clause -> new Failure(Premise.ANGLE_CONDITION, clause))
        .toList();
  }

  List<Failure> ofTheorem7() {
    List<Failure> failures = new ArrayList<>();
    OptionalInt bounded = firstBus(bus -> !hasDevice(bus, Premises::absorbsAnyPower));
    if (bounded.isPresent()) {
      String clause =
          "voltages vary and the injection at bus "
              + name(bounded.getAsInt())
              + " has a lower limit";
      failures.add(new Failure(Premise.NO_LOWER_BOUNDS, clause));
      return failures;
    }
    firstBranch(b -> branch(b).limits().apparentPower().isPresent() && !ratesItsShunts(branch(b)))
        .ifPresent(b -> failures.add(reactiveFlow(b)));
    OptionalInt skewed = firstBranch(b -> !isWedgeAroundZero(branch(b).limits().angleRad()));
    if (skewed.isPresent()) {
      String clause =
          "the angle limits of "
              + branch(skewed.getAsInt()).name()
              + " do not lie around 0 and within 90 deg";
      failures.add(new Failure(Premise.WEDGE_AROUND_ZERO, clause));
    }
    return failures;
  }

  private static boolean hasFreeReactivePower(Device device) {
    return !device.q().hasLow() && !device.q().hasHigh() && device.qPerP().isEmpty();
  }

  private static boolean absorbsAnyPower(Device device) {
    return device.qPerP().isEmpty()
        && (device.sign() > 0 ? !device.p().hasLow() : !device.p().hasHigh());
  }

  /**
   * Without shunts a limit on current is one on loss, which the paper covers, and at fixed voltages
   * so is one on apparent power. With them, the relaxation can meet either by wasting reactive
   * power.
   */
  private static boolean ratesItsShunts(Branch branch) {
    return (branch.limits().apparentPower().isPresent() || branch.limits().current().isPresent())
        && !(isNone(branch.fromShunt()) && isNone(branch.toShunt()));
  }

  private static boolean isNone(Admittance shunt) {
    return shunt.g() == 0 && shunt.b() == 0;
  }

  private static boolean isWedgeAroundZero(Interval angle) {
    boolean unlimited = angle.low() <= -Math.PI && angle.high() >= Math.PI;
    return unlimited || (angle.contains(0) && angle.magnitude() < Math.PI / 2);
  }

  /** A convex cost rises strictly if it starts to at the device's least injection. */
  private static boolean costRises(Device device) {
    if (device.p().isFixed()) {
      return true;
    }
    int sign = device.sign();
    double start = sign > 0 ? device.p().low() : device.p().high();
    if (device.cost() instanceof Cost.Polynomial cost) {
      return cost.quadratic() == 0
          ? sign * cost.linear() > 0
          : sign * (cost.linear() + 2 * cost.quadratic() * start) >= 0;
    }
    Cost.Piecewise cost = (Cost.Piecewise) device.cost();
    int segment = 0;
    while (segment + 2 < cost.points().size()) {
      double corner = cost.points().get(segment + 1).p();
      if (sign > 0 ? corner > start : corner >= start) {
        break;
      }
      segment++;
    }
    return sign * cost.slope(segment) > 0;
  }

  private static String flat(Device device) {
    return device.sign() > 0
        ? "the cost of " + device.name() + " does not always rise with its output"
        : "the value of " + device.name() + " does not always rise with its demand";
  }

  private boolean hasDevice(int bus, Predicate<Device> test) {
    for (int k = 0; k < tree.devices().size(bus); k++) {
      if (test.test(network.devices().get(tree.devices().get(bus, k)))) {
        return true;
      }
    }
    return false;
  }

  private OptionalInt firstBus(IntPredicate test) {
    return IntStream.range(0, network.buses().size()).filter(tree::isLive).filter(test).findFirst();
  }

  private OptionalInt firstBranch(IntPredicate test) {
    return IntStream.range(0, network.branches().size())
        .filter(b -> tree.isLive(branch(b).from()))
        .filter(test)
        .findFirst();
  }

  private Branch branch(int index) {
    return network.branches().get(index);
  }

  private String name(int bus) {
    return network.buses().get(bus).name();
  }
}
