package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;

/** A fixed voltage behind an impedance, which is given directly or by a short circuit. */
public final class VoltageSource extends CircuitElement {
  private enum Given {
    POWER,
    CURRENT,
    OHMS,
    PER_UNIT
  }

  private Given given = Given.POWER;
  private double kv = 115;
  private double perUnit = 1;
  private double angle;
  private double faultMva = 2000;
  private double faultAmps = 10_000;
  private double xOverR = 4;
  private double baseMva = 100;
  private Complex ohms = new Complex(1.65, 6.6);
  private Complex relative = Complex.ZERO;
  private boolean ideal;

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "basekv" -> kv = value.positive();
      case "pu" -> perUnit = value.positive();
      case "angle" -> angle = value.number();
      case "x1r1" -> xOverR = value.positive();
      case "basemva" -> baseMva = value.positive();
      case "model" -> ideal = value.initial() == 'i';
      case "mvasc3" -> faultMva = value.positive();
      case "isc3" -> faultAmps = value.positive();
      case "r1" -> ohms = new Complex(value.number(), ohms.im());
      case "x1" -> ohms = new Complex(ohms.re(), value.number());
      case "z1" -> ohms = value.complex();
      case "puz1" -> relative = value.complex();
      default -> super.set(property, value, circuit);
    }
    given =
        switch (property) {
          case "mvasc3", "mvasc1" -> Given.POWER;
          case "isc3", "isc1" -> Given.CURRENT;
          case "r1", "x1", "r0", "x0", "z1" -> Given.OHMS;
          case "puz1" -> Given.PER_UNIT;
          default -> given;
        };
  }

  /** Each way of giving the impedance starts from what the last one came to. */
  @Override
  void endEdit(Circuit circuit) {
    double size = kv * kv / faultMva;
    if (given == Given.CURRENT) {
      size = kv * 1000 / (Math.sqrt(3) * faultAmps);
    }
    ohms =
        switch (given) {
          case POWER, CURRENT -> new Complex(1, xOverR).times(size / Math.hypot(1, xOverR));
          case PER_UNIT -> relative.times(kv * kv / baseMva);
          case OHMS -> ohms;
        };
    if (!ohms.isZero()) {
      faultMva = kv * kv / ohms.abs();
      faultAmps = kv * 1000 / (Math.sqrt(3) * ohms.abs());
    }
  }

  /** The rated voltage of the three-phase system that it is part of, line to line. */
  public double lineKv() {
    Terminal second = terminal(2);
    boolean acrossPhases = second != null && Terminal.isPhase(second.node(0, 0));
    if (phases == 1) {
      return acrossPhases ? kv : kv * Math.sqrt(3);
    }
    return kv * Math.sqrt(3) / (2 * Math.sin(Math.PI / phases));
  }

  public double perUnit() {
    return perUnit;
  }

  public double angle() {
    return angle;
  }

  /** The positive-sequence impedance of each phase. */
  public Complex ohms() {
    return ideal ? Complex.ZERO : ohms;
  }
}
