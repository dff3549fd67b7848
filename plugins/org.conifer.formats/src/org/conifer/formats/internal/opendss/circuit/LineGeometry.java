package org.conifer.formats.internal.opendss.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.conifer.formats.internal.imports.Note;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;
import org.jspecify.annotations.Nullable;

/** Wires or cables and their places. The first conductors are phases, and the rest neutrals. */
final class LineGeometry extends DssObject {
  private static final Note CARSON =
      Note.info(
          "dss-carson",
          "impedances from geometry use the modified Carson equations and AC resistances, whatever"
              + " earth model the script selects");

  private record Place(@Nullable Wire wire, double x, double height, @Nullable LengthUnit unit) {}

  private record Computed(double hz, double resistivity, LineConstants constants) {}

  private List<Place> places = emptyPlaces(3);
  private int phases = 3;
  private int active;
  private boolean reduced;
  private LengthUnit lastUnit = LengthUnit.FOOT;
  private @Nullable Double statedAmps;
  private @Nullable Computed computed;

  /** The geometry of a line that names a spacing, as yet without wires. */
  static LineGeometry of(LineSpacing spacing, DssLine line) {
    LineGeometry geometry = new LineGeometry();
    geometry.identify(DssClass.LINE_SPACING, spacing.name(), line.location(), -1);
    geometry.places = emptyPlaces(spacing.conductors);
    geometry.phases = spacing.phases;
    geometry.reduced = true;
    geometry.space(spacing);
    return geometry;
  }

  private static List<Place> emptyPlaces(int count) {
    return Collections.nCopies(count, new Place(null, 0, 0, null));
  }

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    computed = null;
    Place p = places.get(active);
    switch (property) {
      case "nconds" -> {
        places = emptyPlaces(value.integer(1, MOST_CONDUCTORS));
        active = 0;
      }
      case "nphases" -> phases = value.integer(1, MOST_CONDUCTORS);
      case "cond" -> {
        active = value.integer(1, places.size()) - 1;
        Place next = places.get(active);
        if (next.unit() == null) {
          put(active, new Place(next.wire(), next.x(), next.height(), lastUnit));
        }
      }
      case "wire", "cncable", "tscable" -> hang(active, property, value, circuit);
      case "wires", "cncables", "tscables" -> hangAll(property, value, circuit);
      case "x" -> put(active, new Place(p.wire(), value.number(), p.height(), p.unit()));
      case "h" -> put(active, new Place(p.wire(), p.x(), value.number(), p.unit()));
      case "units" -> {
        lastUnit = LengthUnit.of(value);
        put(active, new Place(p.wire(), p.x(), p.height(), lastUnit));
      }
      case "normamps" -> statedAmps = DssLine.rating(value);
      case "reduce" -> reduced = value.yes();
      case "spacing" -> {
        LineSpacing spacing = circuit.require(LineSpacing.class, value, DssClass.LINE_SPACING);
        if (spacing.conductors != places.size()) {
          throw value.invalid("has another number of conductors; make nconds the same in both");
        }
        space(spacing);
      }
      default -> {}
    }
  }

  private void put(int index, Place place) {
    places = new ArrayList<>(places);
    places.set(index, place);
  }

  private void space(LineSpacing spacing) {
    double[] x = Arrays.copyOf(spacing.x, places.size());
    double[] height = Arrays.copyOf(spacing.height, places.size());
    for (int i = 0; i < places.size(); i++) {
      put(i, new Place(places.get(i).wire(), x[i], height[i], spacing.unit));
    }
  }

  /** Bare wires that follow cables are their neutrals. */
  private void hangAll(String property, Value value, Circuit circuit) throws InputException {
    List<Value> names = value.items();
    Wire first = places.get(0).wire();
    int start = property.equals("wires") && first != null && first.isCable() ? phases() : 0;
    if (start + names.size() > places.size()) {
      throw value.invalid("lists more conductors than nconds; correct one of them");
    }
    for (int i = 0; i < names.size(); i++) {
      hang(start + i, property, names.get(i), circuit);
    }
  }

  private void hang(int index, String property, Value name, Circuit circuit) throws InputException {
    DssClass type =
        switch (property.charAt(0)) {
          case 'c' -> DssClass.CN_DATA;
          case 't' -> DssClass.TS_DATA;
          default -> DssClass.WIRE_DATA;
        };
    Place p = places.get(index);
    put(index, new Place(circuit.require(Wire.class, name, type), p.x(), p.height(), p.unit()));
  }

  int phases() {
    return Math.min(phases, places.size());
  }

  /** The conductors that a line connects to its buses. */
  int lineConductors() {
    return reduced ? phases() : places.size();
  }

  double amps() {
    Wire first = places.get(0).wire();
    if (statedAmps != null) {
      return statedAmps;
    }
    return first == null ? Double.POSITIVE_INFINITY : first.amps();
  }

  String firstWireName() {
    Wire first = places.get(0).wire();
    return first == null ? "" : first.name();
  }

  /** The matrices for one metre. */
  LineConstants constants(double hz, double resistivity, Circuit circuit) throws InputException {
    if (computed != null && computed.hz() == hz && computed.resistivity() == resistivity) {
      return computed.constants();
    }
    List<Carson.Conductor> conductors = new ArrayList<>();
    for (Place p : places) {
      Wire wire = p.wire();
      LengthUnit unit = p.unit();
      if (wire == null) {
        throw error("dss-incomplete", "has a conductor without a wire; name one for each");
      }
      double metres = (unit == null ? lastUnit : unit).metres();
      conductors.add(new Carson.Conductor(wire, p.x() * metres, p.height() * metres));
    }
    LineConstants constants = new Carson(hz, resistivity).constants(conductors);
    while (constants.order() > lineConductors()) {
      constants = constants.ground(constants.order() - 1);
    }
    if (!constants.impedance().meanSelf().plus(constants.impedance().meanMutual()).isFinite()
        || !constants.capacitance().meanSelf().isFinite()) {
      throw error(
          "dss-geometry",
          "has conductors that overlap, lie on the ground or have no size; check x, h and the units");
    }
    circuit.notes().add(CARSON, location());
    computed = new Computed(hz, resistivity, constants);
    return constants;
  }
}
