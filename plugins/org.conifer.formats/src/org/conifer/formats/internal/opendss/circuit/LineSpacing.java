package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;

/** The places of the conductors on a pole or in a trench, without the wires. */
final class LineSpacing extends DssObject {
  int conductors = 3;
  int phases = 3;
  double[] x = {};
  double[] height = {};
  LengthUnit unit = LengthUnit.FOOT;

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "nconds" -> conductors = value.integer(1, MOST_CONDUCTORS);
      case "nphases" -> phases = value.integer(1, MOST_CONDUCTORS);
      case "x" -> x = value.numbers(conductors);
      case "h" -> height = value.numbers(conductors);
      case "units" -> unit = LengthUnit.of(value);
      default -> {}
    }
  }
}
