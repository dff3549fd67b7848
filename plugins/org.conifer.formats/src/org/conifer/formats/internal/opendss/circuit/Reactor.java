package org.conifer.formats.internal.opendss.circuit;

import java.util.Set;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;

/** A constant impedance, given by its power, directly, by sequence or as matrices. */
public final class Reactor extends Passive {
  private boolean byPower = true;
  private boolean byMatrix;
  private boolean parallel;
  private double kvar = 100;
  private double r;
  private double x = 1000 * 12.47 * 12.47 / 100;
  private double millihenries;
  private double shuntOhms;

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "kvar" -> kvar = value.number();
      case "r" -> r = value.number();
      case "x" -> x = value.number();
      case "rmatrix" -> r = sequenceValue(value.matrix(phases));
      case "xmatrix" -> x = sequenceValue(value.matrix(phases));
      case "lmh" -> millihenries = value.number();
      case "rp" -> shuntOhms = value.number();
      case "parallel" -> parallel = value.yes();
      case "z", "z1" -> {
        r = value.complex().re();
        x = value.complex().im();
      }
      default -> super.set(property, value, circuit);
    }
    if (Set.of("kvar", "x", "rmatrix", "xmatrix", "lmh", "z", "z1").contains(property)) {
      byPower = property.equals("kvar");
      byMatrix = property.endsWith("matrix");
      millihenries = property.equals("lmh") ? millihenries : 0;
    }
  }

  @Override
  public Complex ohms(double hz) {
    double reactance = millihenries == 0 ? x : 2e-3 * Math.PI * hz * millihenries;
    Complex z = new Complex(r, byPower ? ohmsFor(kvar) : reactance);
    if (byMatrix && parallel) {
      return new Complex(1 / r, -1 / x).inverse();
    }
    return shuntOhms == 0 ? z : z.inverse().plus(new Complex(1 / shuntOhms, 0)).inverse();
  }
}
