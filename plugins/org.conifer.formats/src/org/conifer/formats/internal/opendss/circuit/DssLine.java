package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.imports.Note;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;
import org.jspecify.annotations.Nullable;

/** A line or switch, with values of its own, from a line code, or from a geometry. */
public final class DssLine extends CircuitElement {
  private static final Note UNITS_LOST =
      Note.warning(
          "dss-units-lost",
          "as in OpenDSS, a line that overrides part of its line code no longer converts its length"
              + " to the code's unit; give the length in that unit");
  private static final Note PHASES_KEPT =
      Note.warning(
          "dss-phases-kept",
          "as in OpenDSS, 'phases' is ignored where it contradicts the matrices before it");

  private LineData data = LineData.DEFAULT;
  private @Nullable LineGeometry geometry;
  private boolean ownsGeometry;

  /** The line code or geometry that gave all the values, or empty. */
  private String code = "";

  /** The unit of length that the values are for. */
  private LengthUnit dataUnit = LengthUnit.NONE;

  /** The unit that is converted from; stating a value forgets it. */
  private LengthUnit activeUnit = LengthUnit.NONE;

  private LengthUnit writtenUnit = LengthUnit.NONE;
  private double length = 1;
  private double amps = Double.POSITIVE_INFINITY;
  private double baseHz;
  private double resistivity = 100;
  private boolean isSwitch;
  private boolean capacitanceStated;
  private boolean conversionLost;

  /** A rating in amperes, where zero and less mean none. */
  static double rating(Value value) throws InputException {
    double number = value.number();
    return number > 0 ? number : Double.POSITIVE_INFINITY;
  }

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "linecode" -> use(circuit.require(LineCode.class, value, DssClass.LINE_CODE));
      case "geometry" -> use(circuit.require(LineGeometry.class, value, DssClass.LINE_GEOMETRY));
      case "spacing" -> {
        use(
            LineGeometry.of(
                circuit.require(LineSpacing.class, value, DssClass.LINE_SPACING), this));
        ownsGeometry = true;
      }
      case "wires", "cncables", "tscables" -> string(property, value, circuit);
      case "length" -> length = value.notNegative();
      case "units" -> setUnit(LengthUnit.of(value));
      case "phases" -> setPhases(value, circuit);
      case "switch" -> setSwitch(value.yes());
      case "normamps" -> amps = rating(value);
      case "basefreq" -> baseHz = value.positive();
      case "rho" -> resistivity = value.positive();
      default -> {
        if (LineData.PROPERTIES.contains(property)) {
          state(property, value, circuit);
        } else {
          super.set(property, value, circuit);
        }
      }
    }
  }

  private void use(LineCode lineCode) {
    data = lineCode.data;
    phases = lineCode.phases;
    dataUnit = lineCode.unit;
    amps = lineCode.amps;
    baseHz = lineCode.baseHz;
    code = lineCode.name();
    geometry = null;
    capacitanceStated = true;
    conversionLost = false;
  }

  private void use(LineGeometry newGeometry) {
    geometry = newGeometry;
    ownsGeometry = false;
    phases = Math.max(1, newGeometry.lineConductors());
    dataUnit = LengthUnit.METRE;
    amps = newGeometry.amps();
    code = newGeometry.name();
    conversionLost = false;
  }

  /** Hangs wires or cables on the line's spacing. */
  private void string(String property, Value value, Circuit circuit) throws InputException {
    if (geometry == null || !ownsGeometry) {
      throw value.invalid("needs a spacing; put spacing= before it");
    }
    LineGeometry strung = (LineGeometry) geometry.copyAs(geometry);
    strung.set(property, value, circuit);
    geometry = strung;
    amps = strung.amps();
    code = strung.name() + "_" + strung.firstWireName();
  }

  private void state(String property, Value value, Circuit circuit) throws InputException {
    conversionLost |= !code.isEmpty() && dataUnit.in(activeUnit) != 1;
    if (geometry != null) {
      data = data.withMatrices(null);
    }
    data = data.with(property, value, phases, circuit.settings().frequencyHz);
    capacitanceStated |= property.startsWith("c") || property.startsWith("b");
    forgetCode();
  }

  private void forgetCode() {
    code = "";
    geometry = null;
    dataUnit = LengthUnit.NONE;
    activeUnit = LengthUnit.NONE;
  }

  /** A line's own values are for the first unit given after them. */
  private void setUnit(LengthUnit unit) {
    if (code.isEmpty() && dataUnit == LengthUnit.NONE) {
      dataUnit = unit;
    }
    activeUnit = unit;
    writtenUnit = unit;
  }

  private void setPhases(Value value, Circuit circuit) throws InputException {
    int count = value.integer(1, MOST_CONDUCTORS);
    if (geometry == null && data.matrices() == null) {
      phases = count;
    } else if (count != phases) {
      circuit.notes().add(PHASES_KEPT, fullName(), value.location());
    }
  }

  private void setSwitch(boolean yes) {
    isSwitch = yes;
    if (yes) {
      data = LineData.SWITCH;
      length = 0.001;
      writtenUnit = LengthUnit.NONE;
      conversionLost = false;
      forgetCode();
    }
  }

  /** The matrices at the circuit's frequency, for a length of one {@link #constantsUnit}. */
  public LineConstants constants(Circuit circuit) throws InputException {
    double hz = circuit.settings().frequencyHz;
    if (geometry != null) {
      return geometry.constants(hz, resistivity, circuit);
    }
    if (conversionLost) {
      circuit.notes().add(UNITS_LOST, fullName(), location());
    }
    LineData values = data;
    if (!capacitanceStated && data.matrices() == null) {
      // The default capacitances are for a thousand feet, whatever the line's unit.
      double kilofeet = activeUnit.in(LengthUnit.KILOFOOT);
      values = new LineData(data.z1(), data.z0(), data.c1() * kilofeet, data.c0() * kilofeet, null);
    }
    LineConstants constants = values.constants(phases);
    if (baseHz == 0 || baseHz == hz) {
      return constants;
    }
    Matrix z = constants.impedance();
    return new LineConstants(
        new Matrix(phases, (i, j) -> new Complex(z.get(i, j).re(), z.get(i, j).im() * hz / baseHz)),
        constants.capacitance());
  }

  /** How many of the first conductors can be phases; a geometry says which are neutrals. */
  public int phaseConductors() {
    return geometry == null ? phases : Math.min(phases, geometry.phases());
  }

  public LengthUnit constantsUnit() {
    return dataUnit == LengthUnit.NONE ? writtenUnit : dataUnit;
  }

  public LengthUnit lengthUnit() {
    return writtenUnit == LengthUnit.NONE ? dataUnit : writtenUnit;
  }

  public double length() {
    return length;
  }

  /** The length in the unit of the constants. */
  public double multiplier() {
    return length * activeUnit.in(dataUnit);
  }

  public String code() {
    return code;
  }

  /** The rating of each conductor; infinite unless the script writes one. */
  public double amps() {
    return amps;
  }

  public boolean isSwitch() {
    return isSwitch;
  }
}
