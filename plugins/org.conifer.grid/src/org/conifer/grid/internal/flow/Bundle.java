package org.conifer.grid.internal.flow;

import java.util.ArrayList;
import java.util.List;
import org.conifer.grid.Admittance;
import org.conifer.grid.Branch;
import org.conifer.grid.Network;
import org.conifer.grid.internal.ArrayPoint;
import org.conifer.grid.internal.Complex;
import org.conifer.grid.internal.Groups;

/**
 * The taps and series impedances of all branches between a bus and its parent, as one two-port.
 *
 * <p>With V the bus's voltage and I the current delivered to it, the parent has the voltage A V + B
 * I and gives the current C V + D I. Unlike an admittance matrix, this stays exact as the impedance
 * goes to 0. Each branch's impedance lies between m times the parent's voltage and n V, where one
 * of m and n is the inverse of its tap and the other is 1.
 */
final class Bundle {
  /** A smaller impedance, per unit, has no effect that a double could hold. */
  private static final double NO_IMPEDANCE = 1e-30;

  /** Taps that differ by less are the same. */
  private static final double SAME_TAP = 1e-12;

  /** One branch. Its series current towards the bus is share I + circulating V. */
  private static final class Member {
    final int index;
    final Branch branch;
    final boolean forward;
    final Complex m;
    final Complex n;
    Complex share = Complex.ZERO;
    Complex circulating = Complex.ZERO;

    Member(int index, Branch branch, int bus) {
      this.index = index;
      this.branch = branch;
      forward = branch.to() == bus;
      Complex inverseTap = Complex.polar(1 / branch.tap().setRatio(), -branch.tap().shiftRad());
      m = forward ? inverseTap : Complex.ONE;
      n = forward ? Complex.ONE : inverseTap;
    }

    boolean isIdeal() {
      return branch.impedance() < NO_IMPEDANCE;
    }

    /** The parent's voltage over the bus's when this branch carries nothing. */
    Complex ratio() {
      return n.over(m);
    }

    /** Its series current for each unit of the parent's voltage. */
    Complex drive() {
      return m.over(new Complex(branch.r(), branch.x()));
    }
  }

  private final List<Member> members;
  private Complex a = Complex.ONE;
  private Complex b = Complex.ZERO;

  Bundle(Network network, Groups feeding, int bus) throws NoFlowException {
    members = new ArrayList<>(feeding.size(bus));
    List<Member> ideal = new ArrayList<>(0);
    for (int k = 0; k < feeding.size(bus); k++) {
      int index = feeding.get(bus, k);
      Member member = new Member(index, network.branches().get(index), bus);
      members.add(member);
      if (member.isIdeal()) {
        ideal.add(member);
      }
    }
    if (ideal.isEmpty()) {
      shareByAdmittance();
    } else {
      shareAmong(ideal);
    }
  }

  /** Ratios are taken relative to the first, so that equal taps circulate exactly nothing. */
  private void shareByAdmittance() throws NoFlowException {
    Complex first = members.get(0).ratio();
    Complex transfer = Complex.ZERO;
    Complex spread = Complex.ZERO;
    for (Member member : members) {
      Complex weight = member.n.conjugate().times(member.drive());
      transfer = transfer.plus(weight);
      spread = spread.plus(weight.times(member.ratio().minus(first)));
    }
    if (transfer.absSquared() == 0) {
      throw new NoFlowException(
          members.get(0).branch.name()
              + " and the branches in parallel with it cancel each other and carry nothing.");
    }
    b = Complex.ONE.over(transfer);
    Complex offset = spread.times(b);
    a = first.plus(offset);
    for (Member member : members) {
      member.share = member.drive().times(b);
      member.circulating = member.drive().times(offset.minus(member.ratio().minus(first)));
    }
  }

  /** Branches without impedance fix the ratio, and carry equal parts of all the rest. */
  private void shareAmong(List<Member> ideal) throws NoFlowException {
    a = ideal.get(0).ratio();
    Complex delivered = Complex.ZERO;
    for (Member member : members) {
      Complex mismatch = a.minus(member.ratio());
      if (!member.isIdeal()) {
        member.circulating = member.drive().times(mismatch);
        delivered = delivered.plus(member.n.conjugate().times(member.circulating));
      } else if (mismatch.absSquared() > SAME_TAP * SAME_TAP) {
        throw new NoFlowException(
            ideal.get(0).branch.name()
                + " and "
                + member.branch.name()
                + " are in parallel with different ratios and no impedance: a short circuit.");
      }
    }
    for (Member member : ideal) {
      member.share = Complex.ONE.over(member.n.conjugate().times(ideal.size()));
      member.circulating = member.share.times(delivered).times(-1);
    }
  }

  /** The two-port in terms of powers and squared voltages. */
  Link link() {
    Complex c = Complex.ZERO;
    Complex d = Complex.ZERO;
    for (Member member : members) {
      c = c.plus(member.m.conjugate().times(member.circulating));
      d = d.plus(member.m.conjugate().times(member.share));
    }
    return Link.of(a, b, c, d);
  }

  /**
   * Writes the branches' flows, given the bus's voltage and the power that the impedances deliver
   * to it, and returns the angle by which the parent leads.
   */
  double recover(double voltage, Complex delivered, ArrayPoint point) {
    Complex current = delivered.conjugate().times(1 / voltage);
    Complex parentVoltage = a.times(voltage).plus(b.times(current));
    for (Member member : members) {
      Complex series = member.share.times(current).plus(member.circulating.times(voltage));
      Complex near = member.m.times(parentVoltage);
      Complex far = member.n.times(voltage);
      Complex towardsTo = member.forward ? series : series.times(-1);
      Branch branch = member.branch;
      Complex from = entering(member.forward ? near : far, towardsTo, branch.fromShunt());
      Complex to = entering(member.forward ? far : near, towardsTo.times(-1), branch.toShunt());
      point.ratio[member.index] = branch.tap().setRatio();
      point.pFrom[member.index] = from.re();
      point.qFrom[member.index] = from.im();
      point.pTo[member.index] = to.re();
      point.qTo[member.index] = to.im();
    }
    Member first = members.get(0);
    double shift = first.forward ? first.branch.tap().shiftRad() : -first.branch.tap().shiftRad();
    return shift + parentVoltage.over(first.ratio()).angleRad();
  }

  private static Complex entering(Complex voltage, Complex current, Admittance shunt) {
    Complex drawn = new Complex(shunt.g(), -shunt.b()).times(voltage.absSquared());
    return voltage.times(current.conjugate()).plus(drawn);
  }
}
