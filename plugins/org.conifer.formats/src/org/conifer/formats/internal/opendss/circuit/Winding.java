package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;

/**
 * One winding of a transformer.
 *
 * @param kv across the winding for one phase, and line to line for more
 * @param resistance in percent, on the first winding's kVA
 */
public record Winding(
    boolean delta,
    double kv,
    double kva,
    double resistance,
    double tap,
    double minTap,
    double maxTap,
    int taps) {
  static final Winding DEFAULT = new Winding(false, 12.47, 1000, 0.2, 1, 0.9, 1.1, 32);

  /** With one property changed. */
  Winding with(String property, Value value) throws InputException {
    if (property.equals("conn")) {
      // The series winding of an autotransformer shifts no phase, like a wye.
      boolean isDelta = value.initial() != 's' && value.delta();
      return new Winding(isDelta, kv, kva, resistance, tap, minTap, maxTap, taps);
    }
    return with(property, property.equals("%r") ? value.number() : value.positive());
  }

  Winding with(String property, double number) {
    return new Winding(
        delta,
        property.equals("kv") ? number : kv,
        property.equals("kva") ? number : kva,
        property.equals("%r") ? number : resistance,
        property.equals("tap") ? number : tap,
        property.equals("mintap") ? number : minTap,
        property.equals("maxtap") ? number : maxTap,
        property.equals("numtaps") ? Math.max(1, (int) number) : taps);
  }
}
