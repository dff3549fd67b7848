package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;

/** A capacitor or reactor: in series if its second terminal is on another bus, else a shunt. */
public abstract class Passive extends CircuitElement {
  double kv = 12.47;
  private boolean delta;
  private double amps = Double.POSITIVE_INFINITY;

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "kv" -> kv = value.positive();
      case "conn" -> delta = value.delta();
      case "normamps" -> amps = DssLine.rating(value);
      default -> super.set(property, value, circuit);
    }
  }

  /** The positive-sequence impedance of each phase, in ohms. */
  public abstract Complex ohms(double hz);

  /** Whether any of it is switched in. */
  public boolean isSwitchedIn() {
    return true;
  }

  /** The reactance of each phase that has this total power at the rated voltage. */
  final double ohmsFor(double kvar) {
    double phaseKv = delta || phases == 1 || phases > 3 ? kv : kv / Math.sqrt(3);
    return 1000 * phaseKv * phaseKv * phases / kvar;
  }

  /** The positive-sequence value of a matrix. */
  static double sequenceValue(double[][] values) {
    Matrix matrix = Matrix.real(values);
    return matrix.meanSelf().minus(matrix.meanMutual()).re();
  }

  final boolean isDelta() {
    return delta;
  }

  public final boolean isInSeries() {
    Terminal first = terminal(1);
    Terminal second = terminal(2);
    if (delta || first == null || second == null || first.isOnSameBus(second)) {
      return false;
    }
    // Ground is ground on any bus.
    return second.phaseMask(phases, phases) != 0 || first.phaseMask(phases, phases) == 0;
  }

  /** Whether a shunt's phases lie between two phases of the bus rather than one and neutral. */
  public final boolean isAcrossPhases() {
    Terminal first = terminal(1);
    Terminal second = terminal(2);
    if (delta) {
      return phases > 1 || (first != null && Terminal.isPhase(first.node(1, 1)));
    }
    return second != null && Terminal.isPhase(second.node(0, 0));
  }

  public final double amps() {
    return amps;
  }
}
