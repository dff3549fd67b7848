package org.conifer.formats.internal.opendss.balanced;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.conifer.formats.internal.imports.MapProjection;
import org.conifer.formats.internal.opendss.circuit.Circuit;
import org.conifer.formats.internal.opendss.circuit.CircuitElement;
import org.conifer.formats.internal.opendss.circuit.DssLine;
import org.conifer.formats.internal.opendss.circuit.DssTransformer;
import org.conifer.formats.internal.opendss.circuit.Injector;
import org.conifer.formats.internal.opendss.circuit.Passive;
import org.conifer.formats.internal.opendss.circuit.Settings;
import org.conifer.formats.internal.opendss.circuit.VoltageSource;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.internal.io.MapLocator;
import org.conifer.model.internal.units.Amounts;

/** Builds the feeder that is the balanced equivalent of a circuit. */
public final class BalancedFeeder {
  /** The base of a part that has no source, transformer or device to say what it is. */
  private static final double DEFAULT_KV = 12.47;

  /** A rated voltage further than this share from its bus's base is likely a slip. */
  private static final double ODD = 0.25;

  private final Circuit circuit;
  private final Inventory inventory;
  private final BusTable table;
  private final MapLocator locator;
  private final Draft draft;
  private final Feeder feeder = FeederFactory.eINSTANCE.createFeeder();
  private final MapProjection map = new MapProjection();
  private final List<Bus> buses = new ArrayList<>();

  private BalancedFeeder(Circuit circuit, String file) throws InputException {
    this.circuit = circuit;
    circuit.notes().add(Remarks.EQUIVALENT, circuit.location());
    inventory = new Inventory(circuit);
    table = inventory.buses;
    locator = new MapLocator(file);
    draft = new Draft(locator);
  }

  public static FeederFile of(Circuit circuit, String file) throws InputException {
    return new BalancedFeeder(circuit, file).build();
  }

  private FeederFile build() throws InputException {
    List<Leg> legs = Transformers.legs(inventory.transformers, circuit, table);
    assignBases(legs);
    List<Link> links = links(legs);
    SideBySide joined = new SideBySide(links, inventory, circuit.notes());
    writeSettings(links.stream().anyMatch(Link::isRegulator));
    writeBuses(joined);
    double loadMva = loadMva();
    DeviceWriter devices = new DeviceWriter(draft, table, buses::get, circuit);
    Map<Integer, List<VoltageSource>> sources = new LinkedHashMap<>();
    for (VoltageSource source : inventory.sources) {
      int key = source.conducts() ? table.find(source.terminal(1)) : -1 - sources.size();
      sources.computeIfAbsent(key, k -> new ArrayList<>()).add(source);
    }
    sources.values().forEach(group -> devices.write(group, loadMva));
    BranchWriter branches = new BranchWriter(draft, table, buses::get, circuit.notes(), loadMva);
    Banks.merge(joined.links(), circuit.notes()).forEach(branches::write);
    for (CircuitElement element : inventory.devices) {
      if (element instanceof Injector injector) {
        devices.write(injector);
      } else if (element instanceof Passive shunt) {
        devices.write(shunt);
      }
    }
    draft.moveInto(feeder);
    map.apply(feeder);
    return new FeederFile(feeder, circuit.notes().diagnostics(), locator);
  }

  /** Starts from the sources; a part that none reaches goes by its own equipment. */
  private void assignBases(List<Leg> legs) {
    VoltageLevels levels = new VoltageLevels(circuit, table);
    inventory.series.forEach(levels::join);
    legs.forEach(levels::join);
    for (VoltageSource source : inventory.sources) {
      if (source.conducts()) {
        levels.spreadFrom(table.find(source.terminal(1)), source.lineKv());
      }
    }
    levels.spreadPastOpenBranches();
    legs.forEach(leg -> levels.spreadFrom(leg.from().bus(), leg.from().kv()));
    for (CircuitElement element : inventory.devices) {
      if (element instanceof Injector injector && injector.lineKv() > 0) {
        levels.spreadFrom(table.find(injector.terminal(1)), injector.lineKv());
      }
    }
    levels.spreadPastOpenBranches();
    for (int bus = 0; bus < table.size(); bus++) {
      levels.spreadFrom(bus, DEFAULT_KV);
    }
  }

  /** In the order of the script. */
  private List<Link> links(List<Leg> legs) throws InputException {
    Lines lines = new Lines(circuit, table);
    List<Link> links = new ArrayList<>();
    for (CircuitElement element : inventory.series) {
      links.add(element instanceof DssLine line ? lines.link(line) : lines.link((Passive) element));
    }
    for (Leg leg : legs) {
      links.add(leg.link(table));
      for (Leg.End end : List.of(leg.from(), leg.to())) {
        if (Math.abs(end.kv() / table.get(end.bus()).baseKv - 1) > ODD) {
          DssTransformer odd = leg.transformer();
          circuit.notes().add(Remarks.ODD_RATING, odd.fullName(), odd.location());
        }
      }
    }
    links.sort(Comparator.comparingInt(link -> link.element().serial()));
    return links;
  }

  private void writeSettings(boolean regulated) {
    Settings settings = circuit.settings();
    feeder.setName(circuit.name());
    feeder.setFrequency(Amounts.quantity(settings.frequencyHz, "Hz"));
    feeder.setBaseVoltage(Draft.voltage(commonestKv()));
    locator.put(feeder, circuit.location());
    if (Double.isFinite(settings.leastVoltagePu) || Double.isFinite(settings.greatestVoltagePu)) {
      feeder.setVoltage(Amounts.range(settings.leastVoltagePu, settings.greatestVoltagePu, "pu"));
    } else {
      circuit
          .notes()
          .add(regulated ? Remarks.UNBOUNDED_TAPS : Remarks.NO_VOLTAGE_LIMITS, circuit.location());
    }
  }

  private double commonestKv() {
    Map<Double, Integer> counts = new TreeMap<>();
    for (int bus = 0; bus < table.size(); bus++) {
      counts.merge(table.get(bus).baseKv, 1, Integer::sum);
    }
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(DEFAULT_KV);
  }

  private void writeBuses(SideBySide joined) {
    double commonKv = commonestKv();
    for (int index = 0; index < table.size(); index++) {
      BusTable.Entry entry = table.get(index);
      if (joined.keptBus(index) < index) {
        buses.add(buses.get(joined.keptBus(index)));
        continue;
      }
      Bus bus = draft.addBus(entry.name, entry.location);
      bus.setBaseVoltage(entry.baseKv == commonKv ? null : Draft.voltage(entry.baseKv));
      Circuit.Point point = circuit.coordinates(entry.name);
      if (point != null) {
        map.put(bus, point.x(), point.y());
      }
      buses.add(bus);
    }
  }

  /** What a branch could have to carry at most: all that is connected, and at least 1 MVA. */
  private double loadMva() throws InputException {
    double kva = 0;
    for (CircuitElement element : inventory.devices) {
      kva += element instanceof Injector injector ? injector.power(circuit).abs() : 0;
    }
    return Math.max(1, kva / 1000);
  }
}
