package org.conifer.formats.internal.opendss.circuit;

import java.util.ArrayList;
import java.util.List;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;

/**
 * Line constants from the places of conductors, by the modified Carson equations. For a metre,
 *
 * <pre>z_ij = r_i [i = j] + w mu / 8 + j (w mu / 2 pi) ln(D_e / d_ij)</pre>
 *
 * where d_ii is the geometric mean radius and D_e = 658.5 sqrt(rho / f) metres is the depth of the
 * earth return. Each cable's screen is one more conductor, grounded at both ends. Bare wires get
 * their capacitances from their images in the ground, and cables from their insulation.
 */
final class Carson {
  private static final double PERMEABILITY = 4e-7 * Math.PI;

  /** 2 pi times the permittivity of a vacuum, in nF per metre. */
  private static final double NANOFARADS = 2 * Math.PI * 8.854e-3;

  /** A wire and its place in metres. */
  record Conductor(Wire wire, double x, double height) {
    double distanceTo(Conductor other) {
      return Math.hypot(x - other.x, height - other.height);
    }
  }

  private final double omegaMu;
  private final double returnDepth;

  Carson(double hz, double resistivity) {
    omegaMu = 2 * Math.PI * hz * PERMEABILITY;
    returnDepth = 658.5 * Math.sqrt(resistivity / hz);
  }

  LineConstants constants(List<Conductor> conductors) throws InputException {
    List<Conductor> all = new ArrayList<>(conductors);
    conductors.stream().filter(c -> c.wire().isCable()).forEach(all::add);
    int cores = conductors.size();
    Complex[][] z = new Complex[all.size()][all.size()];
    for (int i = 0; i < all.size(); i++) {
      Wire wire = all.get(i).wire();
      z[i][i] =
          i < cores
              ? impedance(wire.ohmsPerMetre(), wire.gmr())
              : impedance(wire.screenOhmsPerMetre(), wire.screenGmr());
      for (int j = 0; j < i; j++) {
        double distance = all.get(i).distanceTo(all.get(j));
        if (i >= cores && j < cores) {
          distance = distance == 0 ? wire.screenRadius() : wire.screenDistance(distance);
        }
        z[i][j] = impedance(0, distance);
        z[j][i] = z[i][j];
      }
    }
    Matrix impedance = new Matrix(all.size(), (i, j) -> z[i][j]);
    while (impedance.order() > cores) {
      impedance = impedance.eliminate(impedance.order() - 1);
    }
    return new LineConstants(impedance, all.size() > cores ? cables(conductors) : bare(conductors));
  }

  private Complex impedance(double resistance, double distance) {
    return new Complex(
        resistance + omegaMu / 8, omegaMu / (2 * Math.PI) * Math.log(returnDepth / distance));
  }

  private static Matrix cables(List<Conductor> conductors) throws InputException {
    double[][] capacitance = new double[conductors.size()][conductors.size()];
    for (int i = 0; i < conductors.size(); i++) {
      Wire wire = conductors.get(i).wire();
      capacitance[i][i] = wire.isCable() ? NANOFARADS * wire.insulationFactor() : 0;
    }
    return Matrix.real(capacitance);
  }

  private static Matrix bare(List<Conductor> conductors) throws InputException {
    double[][] potentials = new double[conductors.size()][conductors.size()];
    for (int i = 0; i < conductors.size(); i++) {
      for (int j = 0; j < conductors.size(); j++) {
        Conductor a = conductors.get(i);
        Conductor b = conductors.get(j);
        double image = Math.hypot(a.x() - b.x(), a.height() + b.height());
        double direct = i == j ? a.wire().radius() : a.distanceTo(b);
        potentials[i][j] = Math.log(image / direct) / NANOFARADS;
      }
    }
    return Matrix.real(potentials).inverse();
  }
}
