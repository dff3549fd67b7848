package org.conifer.grid.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.conifer.grid.Branch;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;

/**
 * The active powers that can enter the two ends of a branch while the voltage magnitudes a and c at
 * the ends of its admittance g - jb stay fixed. This is equation (2) of Lavaei, Tse and Zhang:
 *
 * <pre>
 * first  = a² g + a c (b sin θ - g cos θ)
 * second = c² g - a c (b sin θ + g cos θ)
 * </pre>
 *
 * <p>Over all angles θ the pair runs along an ellipse, which is a segment if g or b is 0. The
 * branch's own shunt conductance moves it.
 *
 * @param branch must have an impedance
 * @param fromVoltage the magnitude behind the tap
 */
public record FlowRegion(Branch branch, double fromVoltage, double toVoltage) {

  public FlowRegion {
    if (branch.impedance() == 0) {
      throw new IllegalArgumentException(branch.name() + " has no impedance");
    }
  }

  /** At the voltages nearest to 1 pu that the buses may have. */
  public static FlowRegion nominal(Network network, int index) {
    Branch branch = network.branches().get(index);
    return new FlowRegion(
        branch,
        network.buses().get(branch.from()).voltage().clamp(1) / branch.tap().setRatio(),
        network.buses().get(branch.to()).voltage().clamp(1));
  }

  /** At the voltages of an operating point. */
  public static FlowRegion at(Network network, int index, OperatingPoint point) {
    Branch branch = network.branches().get(index);
    return new FlowRegion(
        branch, point.voltage(branch.from()) / point.ratio(index), point.voltage(branch.to()));
  }

  /** The angle across a branch's impedance at an operating point, within half a turn. */
  public static double angleRad(Branch branch, OperatingPoint point) {
    double lead = point.angleRad(branch.from()) - point.angleRad(branch.to());
    return Math.IEEEremainder(lead - branch.tap().shiftRad(), 2 * Math.PI);
  }

  /** The flows at an angle. 1 - cos θ is taken as 2 sin²(θ/2), which keeps a small loss exact. */
  public PowerPair flows(double angleRad) {
    double squared = branch.r() * branch.r() + branch.x() * branch.x();
    double g = branch.r() / squared;
    double a = fromVoltage;
    double c = toVoltage;
    double halfSine = Math.sin(angleRad / 2);
    double lost = 2 * a * c * g * halfSine * halfSine;
    double carried = a * c * branch.x() / squared * Math.sin(angleRad);
    return new PowerPair(
        a * (g * (a - c) + branch.fromShunt().g() * a) + lost + carried,
        c * (g * (c - a) + branch.toShunt().g() * c) + lost - carried);
  }

  /** At plus or minus this angle one end takes the most power that it can. */
  public double criticalRad() {
    return Math.atan2(Math.abs(branch.x()), branch.r());
  }

  /** Evenly spaced points of an arc, both ends included. Joined in a ring, they bound its hull. */
  public List<PowerPair> trace(Interval arc, int segments) {
    List<PowerPair> points = new ArrayList<>(segments + 1);
    for (int k = 0; k <= segments; k++) {
      points.add(flows(along(arc, k, segments)));
    }
    return points;
  }

  /** The part of an arc that is on the Pareto front of the ellipse: between the critical angles. */
  public Optional<Interval> front(Interval arc) {
    return Spans.common(arc, new Interval(-criticalRad(), criticalRad()));
  }

  /** An arc cut at the angles where either flow turns back, so that both are monotone on each. */
  List<Interval> monotonePieces(Interval arc) {
    double critical = criticalRad();
    List<Interval> pieces = new ArrayList<>();
    double start = arc.low();
    for (double turn : new double[] {critical - Math.PI, -critical, critical, Math.PI - critical}) {
      if (start < turn && turn < arc.high()) {
        pieces.add(new Interval(start, turn));
        start = turn;
      }
    }
    pieces.add(new Interval(start, arc.high()));
    return pieces;
  }

  static double along(Interval arc, int step, int steps) {
    return step == steps ? arc.high() : arc.low() + (arc.high() - arc.low()) * step / steps;
  }
}
