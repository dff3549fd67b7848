package org.conifer.opf.internal.relax;

import org.conifer.grid.Admittance;
import org.conifer.grid.Branch;
import org.conifer.grid.internal.Complex;

/** The physical quantities of one branch, as linear forms in the variables of its {@link Feed}. */
final class BranchForms {
  final Branch branch;
  final double impedance;

  /** Its own a, u, p, q and m. */
  final Form a;

  final Form u;
  private final Form p;
  private final Form q;
  private final Form m;
  private final double r;
  private final double x;
  private final Admittance atParent;
  private final Admittance atBus;
  private final double perPower;

  BranchForms(Feed feed, int index, Branch branch, double powerBase) {
    this.branch = branch;
    perPower = 1 / powerBase;
    r = branch.r() * powerBase;
    x = branch.x() * powerBase;
    impedance = Math.sqrt(r * r + x * x);
    atParent = branch.from() == feed.parent ? branch.fromShunt() : branch.toShunt();
    atBus = branch.from() == feed.parent ? branch.toShunt() : branch.fromShunt();
    if (feed.describes(index)) {
      a = Form.A;
      u = Form.U;
      p = Form.P;
      q = Form.Q;
      m = Form.M;
      return;
    }
    Share share = Share.of(feed, index, branch, powerBase);
    Complex ofU = share.atBus().times(share.perVoltage().conjugate());
    Complex ofS = share.atBus().times(share.perCurrent().conjugate());
    Complex cross = share.perVoltage().times(share.perCurrent().conjugate());
    a = Form.A.times(share.atParent().absSquared());
    u = Form.U.times(share.atBus().absSquared());
    p = new Form(0, ofU.re(), ofS.re(), -ofS.im(), 0);
    q = new Form(0, ofU.im(), ofS.im(), ofS.re(), 0);
    m =
        new Form(
                0,
                share.perVoltage().absSquared(),
                2 * cross.re(),
                -2 * cross.im(),
                feed.z == 0 ? 0 : share.perCurrent().absSquared() / feed.z)
            .times(impedance);
  }

  /** Active power into the series impedance on the parent's side. */
  private Form sentP() {
    return p.plus(impedance == 0 ? 0 : r / impedance, m);
  }

  private Form sentQ() {
    return q.plus(impedance == 0 ? 0 : x / impedance, m);
  }

  /** Active power that enters the branch from the parent. */
  Form parentP() {
    return sentP().plus(atParent.g() * perPower, a);
  }

  Form parentQ() {
    return sentQ().plus(-atParent.b() * perPower, a);
  }

  /** Active power that enters the branch from the bus that it feeds. */
  Form busP() {
    return p.times(-1).plus(atBus.g() * perPower, u);
  }

  Form busQ() {
    return q.times(-1).plus(-atBus.b() * perPower, u);
  }

  Form loss() {
    return parentP().plus(1, busP());
  }

  boolean hasShunts() {
    return atParent.g() != 0 || atParent.b() != 0 || atBus.g() != 0 || atBus.b() != 0;
  }

  /** |z| |J + y A|²: the squared current inside the tap on the parent's side, times |z|. */
  Form parentCurrent() {
    return current(atParent, a, sentP(), sentQ(), 1);
  }

  /** |z| |J - y U|². */
  Form busCurrent() {
    return current(atBus, u, p, q, -1);
  }

  private Form current(Admittance shunt, Form voltage, Form active, Form reactive, int sign) {
    double g = shunt.g() * perPower;
    double b = shunt.b() * perPower;
    return m.plus(impedance * (g * g + b * b), voltage)
        .plus(2 * sign * impedance * g, active)
        .plus(-2 * sign * impedance * b, reactive);
  }

  /** The real part of A conj(U), the off-diagonal entry of the paper's 2x2 matrix. */
  Form productRe() {
    return u.plus(r, p).plus(x, q);
  }

  Form productIm() {
    return p.times(x).plus(-r, q);
  }
}
