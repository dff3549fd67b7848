package org.conifer.formats.internal.opendss.circuit;

import java.util.Optional;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;

/** A load, generator, PV system or battery: an element at one bus that has a power. */
public abstract class Injector extends CircuitElement {
  double kv = 12.47;
  private int model = 1;

  /** In kW and kvar at rated voltage: what a load draws, or what the others give. */
  public abstract Complex power(Circuit circuit) throws InputException;

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "kv" -> kv = value.notNegative();
      case "model" -> model = value.integer(1, 8);
      default -> super.set(property, value, circuit);
    }
  }

  /** OpenDSS's number for how the power follows the voltage; 1 is not at all. */
  public final int model() {
    return model;
  }

  /** Its rated voltage as that of a three-phase system, line to line. */
  public final double lineKv() {
    Terminal terminal = terminal(1);
    boolean acrossPhases = terminal != null && Terminal.isPhase(terminal.node(1, phases));
    return phases > 1 || acrossPhases ? kv : kv * Math.sqrt(3);
  }

  /** Reactive power for each unit of active power; a negative power factor reverses it. */
  static double tangent(double powerFactor) {
    return powerFactor == 0 ? 0 : Math.sqrt(1 - powerFactor * powerFactor) / powerFactor;
  }

  static double powerFactor(double kw, double kvar) {
    double kva = Math.hypot(kw, kvar);
    return kva == 0 ? 1 : Math.abs(kw) / kva * (kw * kvar < 0 ? -1 : 1);
  }

  /** The peak of the shape that a value names, if the shape holds actual powers. */
  static Optional<Complex> actualPeak(Value name, Circuit circuit) throws InputException {
    return circuit.find(DssClass.LOAD_SHAPE, name.text()) instanceof LoadShape shape
        ? shape.actualPeak()
        : Optional.empty();
  }
}
