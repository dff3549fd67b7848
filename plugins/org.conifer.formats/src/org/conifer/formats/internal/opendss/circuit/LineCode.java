package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;

/** Values per unit of length that lines copy when they name it. */
final class LineCode extends DssObject {
  int phases = 3;
  LineData data = LineData.DEFAULT;
  LengthUnit unit = LengthUnit.NONE;
  double amps = Double.POSITIVE_INFINITY;

  /** The frequency of the reactances, or 0 for the circuit's. */
  double baseHz;

  private int neutral = 3;

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "nphases" -> {
        phases = value.integer(1, MOST_CONDUCTORS);
        neutral = phases;
        data = data.withMatrices(null);
      }
      case "units" -> unit = LengthUnit.of(value);
      case "normamps" -> amps = DssLine.rating(value);
      case "basefreq" -> baseHz = value.positive();
      case "neutral" -> neutral = value.integer(0, phases);
      case "kron" -> {
        if (value.yes() && data.matrices() != null && neutral > 0 && phases > 1) {
          data = data.withMatrices(data.constants(phases).ground(neutral - 1));
          phases--;
          neutral = 0;
        }
      }
      default -> {
        if (LineData.PROPERTIES.contains(property)) {
          double hz = baseHz > 0 ? baseHz : circuit.settings().frequencyHz;
          data = data.with(property, value, phases, hz);
        }
      }
    }
  }
}
