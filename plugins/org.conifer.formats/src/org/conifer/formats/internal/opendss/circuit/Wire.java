package org.conifer.formats.internal.opendss.circuit;

import java.util.HashMap;
import java.util.Map;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;

/** A bare wire, or a cable with a concentric neutral or a tape shield. */
final class Wire extends DssObject {
  /** The geometric mean radius of a solid round wire, over its radius. */
  private static final double SOLID = 0.7788;

  private static final double AC_OVER_DC = 1.02;

  /** Of a copper tape, in ohm metres. */
  private static final double TAPE_RESISTIVITY = 2.3718e-8;

  private Map<String, Double> numbers = Map.of("epsr", 2.3, "tapelap", 20.0, "k", 2.0);
  private LengthUnit resistanceUnit = LengthUnit.NONE;
  private LengthUnit gmrUnit = LengthUnit.NONE;
  private LengthUnit radiusUnit = LengthUnit.NONE;
  private double amps = Double.POSITIVE_INFINITY;

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "runits" -> resistanceUnit = LengthUnit.of(value);
      case "gmrunits" -> gmrUnit = LengthUnit.of(value);
      case "radunits" -> radiusUnit = LengthUnit.of(value);
      case "normamps" -> amps = DssLine.rating(value);
      case "diam" -> put("radius", value.number() / 2);
      case "emergamps", "seasons", "ratings", "semiconlayer" -> {}
      default -> put(property, value.number());
    }
  }

  private void put(String property, double number) {
    numbers = new HashMap<>(numbers);
    numbers.put(property, number);
  }

  private boolean has(String property) {
    return numbers.getOrDefault(property, -1.0) > 0;
  }

  private double get(String property) throws InputException {
    double number = numbers.getOrDefault(property, -1.0);
    if (number < 0) {
      throw error("dss-incomplete", "has no " + property + "; add it");
    }
    return number;
  }

  private double gmrMetres(String property) throws InputException {
    return get(property) * (gmrUnit == LengthUnit.NONE ? radiusUnit : gmrUnit).metres();
  }

  private double metres(String property) throws InputException {
    return get(property) * (radiusUnit == LengthUnit.NONE ? gmrUnit : radiusUnit).metres();
  }

  double amps() {
    return amps;
  }

  boolean isCable() {
    return type() != DssClass.WIRE_DATA;
  }

  double ohmsPerMetre() throws InputException {
    return (has("rac") || !has("rdc") ? get("rac") : AC_OVER_DC * get("rdc"))
        / resistanceUnit.metres();
  }

  double gmr() throws InputException {
    return has("gmrac") ? gmrMetres("gmrac") : SOLID * metres("radius");
  }

  /** The radius that sets its capacitance, in metres like all that follows. */
  double radius() throws InputException {
    return has("capradius")
        ? metres("capradius")
        : has("radius") ? metres("radius") : gmr() / SOLID;
  }

  /** From a cable's centre to the middle of its strands or tape. */
  double screenRadius() throws InputException {
    return type() == DssClass.CN_DATA
        ? (metres("diacable") - metres("diastrand")) / 2
        : (metres("diashield") - metres("tapelayer")) / 2;
  }

  double screenGmr() throws InputException {
    double radius = screenRadius();
    if (type() == DssClass.TS_DATA) {
      return radius;
    }
    double strand = has("gmrstrand") ? gmrMetres("gmrstrand") : SOLID * metres("diastrand") / 2;
    return radius * Math.pow(strand * get("k") / radius, 1 / get("k"));
  }

  /** The mean distance from the screen to a conductor this far from the cable's centre. */
  double screenDistance(double centres) throws InputException {
    if (type() == DssClass.TS_DATA) {
      return centres;
    }
    return centres * Math.pow(1 - Math.pow(screenRadius() / centres, get("k")), 1 / get("k"));
  }

  double screenOhmsPerMetre() throws InputException {
    if (type() == DssClass.CN_DATA) {
      return get("rstrand") / get("k") / resistanceUnit.metres();
    }
    double overlap = Math.sqrt(50 / (100 - get("tapelap")));
    return TAPE_RESISTIVITY / (Math.PI * metres("diashield") * metres("tapelayer") * overlap);
  }

  /** A cable's capacitance over 2 pi times the permittivity of a vacuum. */
  double insulationFactor() throws InputException {
    double outer = get("diains") / 2;
    return get("epsr") / Math.log(outer / (outer - get("inslayer")));
  }
}
