package org.conifer.formats.internal.opendss.circuit;

import java.util.Set;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Values per unit of length as a line or a line code states them: by sequence, or as matrices, of
 * which those not stated follow from the sequence values.
 *
 * @param c1 in nF, like {@code c0}
 */
record LineData(Complex z1, Complex z0, double c1, double c0, @Nullable LineConstants matrices) {
  static final LineData DEFAULT =
      new LineData(new Complex(0.058, 0.1206), new Complex(0.1784, 0.4047), 3.4, 1.6, null);

  static final LineData SWITCH = new LineData(new Complex(1, 1), new Complex(1, 1), 1.1, 1, null);

  static final Set<String> PROPERTIES =
      Set.of("r1", "x1", "r0", "x0", "c1", "c0", "b1", "b0", "rmatrix", "xmatrix", "cmatrix");

  LineConstants constants(int phases) {
    if (matrices != null) {
      return matrices;
    }
    return new LineConstants(
        Matrix.fromSequences(phases, z1, z0),
        Matrix.fromSequences(phases, new Complex(c1, 0), new Complex(c0, 0)));
  }

  LineData withMatrices(@Nullable LineConstants newMatrices) {
    return new LineData(z1, z0, c1, c0, newMatrices);
  }

  /** With one of {@link #PROPERTIES} changed. */
  LineData with(String property, Value value, int phases, double frequencyHz)
      throws InputException {
    if (property.endsWith("matrix")) {
      return withMatrix(property.charAt(0), value.matrix(phases), constants(phases));
    }
    double number = value.number();
    double nanofarads = property.startsWith("b") ? number * 500 / (Math.PI * frequencyHz) : number;
    return switch (property) {
      case "r1" -> new LineData(new Complex(number, z1.im()), z0, c1, c0, null);
      case "x1" -> new LineData(new Complex(z1.re(), number), z0, c1, c0, null);
      case "r0" -> new LineData(z1, new Complex(number, z0.im()), c1, c0, null);
      case "x0" -> new LineData(z1, new Complex(z0.re(), number), c1, c0, null);
      case "c1", "b1" -> new LineData(z1, z0, nanofarads, c0, null);
      default -> new LineData(z1, z0, c1, nanofarads, null);
    };
  }

  private LineData withMatrix(char kind, double[][] values, LineConstants present) {
    Matrix z = present.impedance();
    if (kind == 'c') {
      return withMatrices(new LineConstants(z, Matrix.real(values)));
    }
    Matrix changed =
        new Matrix(
            values.length,
            (i, j) ->
                kind == 'r'
                    ? new Complex(values[i][j], z.get(i, j).im())
                    : new Complex(z.get(i, j).re(), values[i][j]));
    return withMatrices(new LineConstants(changed, present.capacitance()));
  }
}
