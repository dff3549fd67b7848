package org.conifer.formats.internal.opendss.circuit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;

/** A capacitor bank of one or more steps, each perhaps with a reactor in series as a filter. */
public final class DssCapacitor extends Passive {
  private int steps = 1;
  private boolean byCapacitance;
  private boolean tuned;

  // By step; a step beyond the end of an array has its last value.
  private double[] kvar = {1200};
  private double[] microfarads = {0};
  private double[] resistance = {0};
  private double[] reactance = {0};
  private double[] harmonic = {0};
  private double[] states = {1};

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "kvar" -> kvar = perStep(value);
      case "cuf" -> microfarads = perStep(value);
      case "cmatrix" -> microfarads = new double[] {sequenceValue(value.matrix(phases))};
      case "r" -> resistance = perStep(value);
      case "xl" -> reactance = perStep(value);
      case "harm" -> harmonic = perStep(value);
      case "states" -> states = Arrays.copyOf(perStep(value), MOST_CONDUCTORS);
      case "numsteps" -> divide(value.integer(1, MOST_CONDUCTORS));
      default -> super.set(property, value, circuit);
    }
    switch (property) {
      case "kvar", "cuf", "cmatrix" -> byCapacitance = !property.equals("kvar");
      case "xl", "harm" -> tuned = property.equals("harm");
      default -> {}
    }
  }

  private double[] perStep(Value value) throws InputException {
    double[] numbers = value.numbers(steps);
    if (numbers.length == 0) {
      throw value.invalid("has no number; add one");
    }
    return numbers;
  }

  /** A bank given as a whole is split into equal steps. */
  private void divide(int count) {
    if (steps == 1) {
      kvar = new double[] {kvar[0] / count};
      int factor = byCapacitance ? 1 : count;
      resistance = new double[] {resistance[0] * factor};
      reactance = new double[] {reactance[0] * factor};
      states = new double[] {1};
    }
    steps = count;
  }

  private static double at(double[] values, int step) {
    return values[Math.min(step, values.length - 1)];
  }

  @Override
  public boolean isSwitchedIn() {
    return IntStream.range(0, steps).anyMatch(i -> at(states, i) != 0);
  }

  /** Of the steps that are in, or of all if none is. */
  @Override
  public Complex ohms(double hz) {
    Complex admittance = Complex.ZERO;
    boolean all = !isSwitchedIn();
    for (int i = 0; i < steps; i++) {
      double x =
          byCapacitance ? 1e6 / (2 * Math.PI * hz * at(microfarads, i)) : ohmsFor(at(kvar, i));
      if ((all || at(states, i) != 0) && Double.isFinite(x)) {
        double order = at(harmonic, i);
        double inductive = tuned ? (order == 0 ? 0 : x / (order * order)) : at(reactance, i);
        double r = at(resistance, i) == 0 ? Math.abs(inductive) / 1000 : at(resistance, i);
        // A delta's reactors are in its leads, and count three times in each of its sides.
        int times = isDelta() && phases == 3 ? 3 : 1;
        admittance = admittance.plus(new Complex(r * times, inductive * times - x).inverse());
      }
    }
    return admittance.inverse();
  }
}
