package org.conifer.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.ojalgo.scalar.ComplexNumber;

/** Ohm's and Kirchhoff's laws in phasors, sharing nothing with the power flow. */
final class AcLaws {
  private AcLaws() {}

  static void assertHold(Network network, OperatingPoint point, double tolerance) {
    double[] p = new double[network.buses().size()];
    double[] q = new double[p.length];
    for (int d = 0; d < network.devices().size(); d++) {
      Device device = network.devices().get(d);
      p[device.bus()] += device.sign() * point.p(d);
      q[device.bus()] += device.sign() * point.q(d);
    }
    for (Shunt shunt : network.shunts()) {
      double v = Math.pow(point.voltage(shunt.bus()), 2);
      p[shunt.bus()] -= shunt.admittance().g() * v;
      q[shunt.bus()] += shunt.admittance().b() * v;
    }
    for (int b = 0; b < network.branches().size(); b++) {
      Branch branch = network.branches().get(b);
      assertBranch(branch, b, point, tolerance);
      p[branch.from()] -= point.pFrom(b);
      q[branch.from()] -= point.qFrom(b);
      p[branch.to()] -= point.pTo(b);
      q[branch.to()] -= point.qTo(b);
    }
    for (int bus = 0; bus < p.length; bus++) {
      assertEquals(0, p[bus], tolerance, "active balance");
      assertEquals(0, network.reactiveIgnored() ? 0 : q[bus], tolerance, "reactive balance");
    }
  }

  private static void assertBranch(Branch branch, int b, OperatingPoint point, double tolerance) {
    ComplexNumber from =
        phasor(
            point.voltage(branch.from()) / point.ratio(b),
            point.angleRad(branch.from()) - branch.tap().shiftRad());
    ComplexNumber to = phasor(point.voltage(branch.to()), point.angleRad(branch.to()));
    ComplexNumber in = series(point.pFrom(b), point.qFrom(b), from, branch.fromShunt());
    ComplexNumber back = series(point.pTo(b), point.qTo(b), to, branch.toShunt());
    assertEquals(0, in.add(back).norm(), tolerance, "one current through the impedance");
    ComplexNumber drop = in.multiply(ComplexNumber.of(branch.r(), branch.x()));
    assertEquals(0, from.subtract(to).subtract(drop).norm(), tolerance, "Ohm's law");
  }

  private static ComplexNumber phasor(double magnitude, double angle) {
    return ComplexNumber.of(magnitude * Math.cos(angle), magnitude * Math.sin(angle));
  }

  private static ComplexNumber series(double p, double q, ComplexNumber at, Admittance shunt) {
    ComplexNumber total = ComplexNumber.of(p, q).divide(at).conjugate();
    return total.subtract(at.multiply(ComplexNumber.of(shunt.g(), shunt.b())));
  }
}
