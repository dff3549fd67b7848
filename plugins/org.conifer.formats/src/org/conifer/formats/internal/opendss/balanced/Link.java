package org.conifer.formats.internal.opendss.balanced;

import org.conifer.formats.internal.opendss.circuit.CircuitElement;
import org.conifer.formats.internal.opendss.circuit.LengthUnit;
import org.conifer.grid.internal.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A branch of the equivalent: an ideal ratio at its first bus, then a pi section. Values are per
 * unit of 1 MVA and of the buses' bases.
 *
 * @param phases a bit for each phase that it carries, as numbered at its first bus
 * @param maxCurrent infinite, like {@code maxPower}, where there is no limit
 * @param unit null for a line, switch or reactor
 * @param perLength null unless one line code or geometry gives all its values
 */
record Link(
    CircuitElement element,
    String name,
    int from,
    int to,
    int phases,
    Complex impedance,
    Complex admittance,
    double maxCurrent,
    @Nullable Unit unit,
    @Nullable PerLength perLength) {

  /**
   * What a transformer has beyond a line.
   *
   * @param acrossPhases whether it is one unit whose secondary lies between two phases
   */
  record Unit(
      Ratio ratio, double shiftDegrees, double sizeMva, double maxPower, boolean acrossPhases) {}

  /** The equivalent's values in ohms, nF and amperes, for a unit of length. */
  record PerLength(String code, LengthUnit unit, Complex ohms, double nanofarads, double amps) {}

  boolean isClosed() {
    return element.conducts();
  }

  boolean isRegulator() {
    return unit != null && unit.ratio().isFree();
  }

  /** The same branch between other buses of the same bases. */
  Link between(int newFrom, int newTo) {
    return new Link(
        element, name, newFrom, newTo, phases, impedance, admittance, maxCurrent, unit, perLength);
  }

  /** The same branch seen from its other end. */
  Link reversed() {
    if (unit == null) {
      return between(to, from);
    }
    double square = unit.ratio().set() * unit.ratio().set();
    return new Link(
        element,
        name,
        to,
        from,
        phases,
        impedance.times(square),
        admittance.times(1 / square),
        maxCurrent,
        new Unit(
            Ratio.ONE.over(unit.ratio()),
            -unit.shiftDegrees(),
            unit.sizeMva(),
            unit.maxPower(),
            unit.acrossPhases()),
        null);
  }
}
