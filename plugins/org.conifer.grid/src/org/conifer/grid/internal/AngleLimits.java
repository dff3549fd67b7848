package org.conifer.grid.internal;

import org.conifer.grid.Admittance;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.internal.AngleCondition.Cause;
import org.conifer.grid.internal.AngleCondition.Line;

/**
 * Turns the limits of one branch into angles, at the worst voltages in range.
 *
 * <p>With magnitudes a and c at the ends of the impedance z and the angle θ between them, the
 * series current I obeys |z|² I² = (a - c)² + 4 a c sin²(θ/2). The power that enters at the from
 * end is (r a² - a c |z| cos(θ + α)) / |z|², where α is the angle of z.
 */
final class AngleLimits {
  private static final double[] TURNS = {-2 * Math.PI, 0, 2 * Math.PI};

  private final Branch branch;
  private final Interval from;
  private final Interval to;
  private double min = -Math.PI;
  private double max = Math.PI;
  private Cause minCause = Cause.NOTHING;
  private Cause maxCause = Cause.NOTHING;

  AngleLimits(Network network, Branch branch) {
    this.branch = branch;
    from = behindTap(network, branch);
    to = magnitudes(network, branch.to());
  }

  /** The voltages that a bus may have. */
  static Interval magnitudes(Network network, int bus) {
    Interval limits = network.buses().get(bus).voltage();
    return new Interval(Math.max(0, limits.low()), Math.max(0, limits.high()));
  }

  /** The voltages that the from end of a branch's impedance may have. */
  static Interval behindTap(Network network, Branch branch) {
    Interval bus = magnitudes(network, branch.from());
    Interval ratio = branch.tap().ratio();
    return new Interval(bus.low() / ratio.high(), bus.high() / ratio.low());
  }

  /** The most current that an admittance draws. */
  static double current(Admittance shunt, Interval voltage) {
    double size = Math.sqrt(shunt.g() * shunt.g() + shunt.b() * shunt.b());
    return size == 0 ? 0 : size * voltage.high();
  }

  double criticalRad() {
    return branch.impedance() == 0 ? Math.PI / 2 : Math.atan2(Math.abs(branch.x()), branch.r());
  }

  /**
   * The tightest limits.
   *
   * @param treeDrop the most voltage that the tree beyond can put across the impedance
   */
  Line tightest(double treeDrop) {
    if (branch.impedance() == 0) {
      return new Line(0, 0, criticalRad(), Cause.NO_IMPEDANCE, false);
    }
    BranchLimits limits = branch.limits();
    narrow(limits.angleRad().low(), limits.angleRad().high(), Cause.STATED_ANGLE);
    narrowByCurrent(currentWithinAmpacity(), Cause.CURRENT);
    narrowByCurrent(currentWithinRating(), Cause.APPARENT_POWER);
    narrowByCurrent(currentWithinLoss(), Cause.LOSS);
    boolean far = limits.activePower().isPresent() && narrowByFlow();
    boolean rated =
        limits.current().isPresent()
            || limits.apparentPower().isPresent()
            || limits.activePower().isPresent()
            || limits.loss().isPresent();
    if (!rated) {
      double halfSine = treeDrop == 0 ? 0 : treeDrop / (2 * Math.sqrt(from.low() * to.low()));
      double angle = halfSine < 1 ? 2 * Math.asin(halfSine) : Math.PI;
      narrow(-angle, angle, Cause.TREE_BEYOND);
    }
    Cause cause = Math.abs(min) > Math.abs(max) ? minCause : maxCause;
    return new Line(min + 0.0, max + 0.0, criticalRad(), cause, far);
  }

  /** The most series current that the branch's ratings allow; infinite if it has none. */
  double ratedCurrent() {
    return Math.min(currentWithinAmpacity(), Math.min(currentWithinRating(), currentWithinLoss()));
  }

  /** The angle at which a series current is reached, at the worst voltages. */
  double angleAt(double current) {
    double drop = branch.impedance() * current;
    double halfSineSquared = Math.max(widest(drop, from.low(), to), widest(drop, to.low(), from));
    return halfSineSquared < 1 ? 2 * Math.asin(Math.sqrt(Math.max(0, halfSineSquared))) : Math.PI;
  }

  /**
   * The greatest sin²(θ/2) with one end at a voltage. Lowering both ends widens the angle, so the
   * worst case has one of them at its least.
   */
  private static double widest(double drop, double voltage, Interval otherEnd) {
    double other = otherEnd.clamp(Math.sqrt(Math.max(0, (voltage - drop) * (voltage + drop))));
    double room = (drop - (voltage - other)) * (drop + (voltage - other));
    return room == 0 ? 0 : room / (4 * voltage * other);
  }

  private double currentWithinAmpacity() {
    double limit = branch.limits().current().orElse(Double.POSITIVE_INFINITY);
    return throughEnds(limit * branch.tap().ratio().high(), limit);
  }

  private double currentWithinRating() {
    double limit = branch.limits().apparentPower().orElse(Double.POSITIVE_INFINITY);
    return limit == 0 ? throughEnds(0, 0) : throughEnds(limit / from.low(), limit / to.low());
  }

  private double throughEnds(double atFrom, double atTo) {
    return Math.min(
        atFrom + current(branch.fromShunt(), from), atTo + current(branch.toShunt(), to));
  }

  private double currentWithinLoss() {
    if (branch.limits().loss().isEmpty() || branch.r() <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double inShunts = leastDraw(branch.fromShunt(), from) + leastDraw(branch.toShunt(), to);
    return Math.sqrt(Math.max(0, branch.limits().loss().getAsDouble() - inShunts) / branch.r());
  }

  private static double leastDraw(Admittance shunt, Interval voltage) {
    double magnitude = shunt.g() >= 0 ? voltage.low() : voltage.high();
    return shunt.g() * magnitude * magnitude;
  }

  private void narrowByCurrent(double current, Cause cause) {
    if (Double.isFinite(current)) {
      double angle = angleAt(current);
      narrow(-angle, angle, cause);
    }
  }

  /**
   * Each end's limit allows an arc, around -α and α. Returns whether the arcs also meet on the far
   * side of the circle, at angles that the other limits allow.
   */
  private boolean narrowByFlow() {
    double alpha = Math.atan2(branch.x(), branch.r());
    Interval atFrom = arc(-alpha, halfArc(from, branch.fromShunt(), to));
    Interval atTo = arc(alpha, halfArc(to, branch.toShunt(), from));
    double oldMin = min;
    double oldMax = max;
    narrow(atFrom.low(), atFrom.high(), Cause.ACTIVE_POWER);
    narrow(atTo.low(), atTo.high(), Cause.ACTIVE_POWER);
    for (double one : TURNS) {
      for (double other : TURNS) {
        double low = Math.max(oldMin, Math.max(atFrom.low() + one, atTo.low() + other));
        double high = Math.min(oldMax, Math.min(atFrom.high() + one, atTo.high() + other));
        if (low <= high && (low < min || high > max)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Interval arc(double middle, double half) {
    return half < Math.PI ? new Interval(middle - half, middle + half) : Interval.ALL;
  }

  /** Half the arc on which the power that enters at one end can be within the limit. */
  private double halfArc(Interval end, Admittance shunt, Interval otherEnd) {
    double z = branch.impedance();
    double room = branch.limits().activePower().getAsDouble() - leastDraw(shunt, end);
    double excess = branch.r() / z * end.low() - z * room / (room >= 0 ? end.low() : end.high());
    double cosine = excess / (excess > 0 ? otherEnd.high() : otherEnd.low());
    return cosine > -1 ? Math.acos(Math.min(1, cosine)) : Math.PI;
  }

  /** Limits that exclude each other leave one angle; that no point meets them is the solver's. */
  private void narrow(double low, double high, Cause cause) {
    if (low > min) {
      min = Math.min(low, max);
      minCause = cause;
    }
    if (high < max) {
      max = Math.max(high, min);
      maxCause = cause;
    }
  }
}
