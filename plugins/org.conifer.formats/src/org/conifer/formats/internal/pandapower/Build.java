package org.conifer.formats.internal.pandapower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.conifer.formats.internal.imports.MapProjection;
import org.conifer.formats.internal.imports.Names;
import org.conifer.formats.internal.imports.Note;
import org.conifer.formats.internal.imports.Notes;
import org.conifer.grid.internal.Complex;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.Locator;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.feeder.Source;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Dimension;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** The feeder while it is built: its elements, their names, and the rows that they came from. */
final class Build {
  private final Net net;
  private final String file;
  private final Feeder feeder = FeederFactory.eINSTANCE.createFeeder();
  private final Notes notes = new Notes();
  private final MapProjection map = new MapProjection();
  private final IdentityHashMap<EObject, Place> origins = new IdentityHashMap<>();
  private final Map<Row, Bus> buses = new HashMap<>();
  private final Names busNames = new Names();
  private final Names branchNames = new Names();
  private final Names deviceNames = new Names();
  private final Map<Table, Map<String, Integer>> nameCounts = new HashMap<>();
  private final List<Element> addedBuses = new ArrayList<>();
  private final List<Element> sources = new ArrayList<>();
  private final List<Element> branches = new ArrayList<>();
  private final List<Element> devices = new ArrayList<>();

  Build(Net net, String file) {
    this.net = net;
    this.file = file;
  }

  /** A value without the noise that arithmetic leaves in its last digits. */
  static Quantity quantity(double value, String unit) {
    return Amounts.quantity(Amounts.round(value, 12), unit);
  }

  static @Nullable Quantity unlessZero(double value, String unit) {
    return value == 0 ? null : quantity(value, unit);
  }

  Net net() {
    return net;
  }

  Feeder feeder() {
    return feeder;
  }

  Notes notes() {
    return notes;
  }

  MapProjection map() {
    return map;
  }

  List<Row> rows(String table) throws InputException {
    return net.table(table).rows();
  }

  void note(Note note, Row row) {
    notes.add(note, row.title(), row::location);
  }

  /** Records the cell that a value came from. */
  <T extends EObject> T from(T value, Row row, String column) {
    origins.put(value, row.place(column));
    return value;
  }

  /** The row of the bus that a cell refers to. */
  Row busRow(Row row, String column) throws InputException {
    return row.reference(column, net.table("bus"));
  }

  Bus bus(Row busRow) {
    return Objects.requireNonNull(buses.get(busRow));
  }

  /** Adds the bus of a row of the bus table. */
  Bus addBus(Row row) throws InputException {
    Bus bus = addBus(row, Long.toString(row.index()));
    buses.put(row, bus);
    return bus;
  }

  Bus addBus(Row origin, String name) {
    Bus bus = from(FeederFactory.eINSTANCE.createBus(), origin, "");
    bus.setName(busNames.claim(name));
    addedBuses.add(bus);
    return bus;
  }

  /** Adds a branch or device under its row's name, followed by a suffix that may be empty. */
  void add(Element element, Row row, String suffix) {
    String numbered = row.title().replace(' ', '_') + suffix;
    String given = row.text("name").strip();
    Names names = element instanceof Branch ? branchNames : deviceNames;
    element.setName(
        names.claim(isDistinct(given, row.table()) ? given + suffix : numbered, numbered));
    List<Element> section = element instanceof Source ? sources : devices;
    (element instanceof Branch ? branches : section).add(from(element, row, ""));
  }

  private boolean isDistinct(String name, Table table) {
    Map<String, Integer> counts = nameCounts.computeIfAbsent(table, Build::countNames);
    return !name.isEmpty() && counts.getOrDefault(name, 0) == 1;
  }

  private static Map<String, Integer> countNames(Table table) {
    Map<String, Integer> counts = new HashMap<>();
    table.rows().forEach(row -> counts.merge(row.text("name").strip(), 1, Integer::sum));
    return counts;
  }

  /** Adds a constant admittance that draws this power, in MW and Mvar, at its bus's base. */
  void addShunt(Complex power, Bus bus, boolean on, Row row, String suffix) {
    Device device =
        power.im() < 0
            ? FeederFactory.eINSTANCE.createCapacitor()
            : FeederFactory.eINSTANCE.createShunt();
    device.setP(power.re() == 0 ? null : Amounts.power(power.re(), Dimension.ACTIVE_POWER));
    device.setQ(Amounts.power(Math.abs(power.im()), Dimension.REACTIVE_POWER));
    device.setBus(bus);
    device.setOff(!on);
    add(device, row, suffix);
  }

  FeederFile finish() {
    Stream.of(addedBuses, sources, branches, devices)
        .forEach(section -> section.forEach(feeder.getElements()::add));
    map.apply(feeder);
    return new FeederFile(feeder, notes.diagnostics(), new RowLocator(origins, file));
  }

  /** Finds a property by the object that is its value. */
  private static final class RowLocator implements Locator {
    private final IdentityHashMap<EObject, Place> origins;
    private final String file;

    RowLocator(IdentityHashMap<EObject, Place> origins, String file) {
      this.origins = origins;
      this.file = file;
    }

    @Override
    public synchronized Location locate(EObject object, @Nullable EStructuralFeature feature) {
      EObject at = object;
      if (feature != null
          && object.eGet(feature) instanceof EObject value
          && value.eContainer() == object) {
        at = value;
      }
      for (; at != null; at = at.eContainer()) {
        Place origin = origins.get(at);
        if (origin != null) {
          return origin.location();
        }
      }
      return Location.at(file, 1, 1);
    }
  }
}
