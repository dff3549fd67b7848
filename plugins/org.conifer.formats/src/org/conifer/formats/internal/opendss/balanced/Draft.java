package org.conifer.formats.internal.opendss.balanced;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.conifer.formats.internal.imports.Names;
import org.conifer.formats.internal.opendss.circuit.DssObject;
import org.conifer.model.Location;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Conductor;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.feeder.Source;
import org.conifer.model.internal.io.MapLocator;
import org.conifer.model.internal.units.Amounts;
import org.jspecify.annotations.Nullable;

/** The feeder while it is built: its elements by section, their names, and where they came from. */
final class Draft {
  /** Far more digits than a balanced equivalent has right, and few enough to read. */
  private static final int DIGITS = 8;

  private final MapLocator locator;
  private final List<Element> conductors = new ArrayList<>();
  private final List<Element> buses = new ArrayList<>();
  private final List<Element> sources = new ArrayList<>();
  private final List<Element> branches = new ArrayList<>();
  private final List<Element> devices = new ArrayList<>();
  private final Names conductorNames = new Names();
  private final Names busNames = new Names();
  private final Names branchNames = new Names();
  private final Names deviceNames = new Names();

  Draft(MapLocator locator) {
    this.locator = locator;
  }

  static double round(double value) {
    return Amounts.round(value, DIGITS);
  }

  static Quantity quantity(double value, String unit) {
    return Amounts.quantity(round(value), unit);
  }

  /** Nothing for zero, and nothing for a limit that is infinite. */
  static @Nullable Quantity optional(double value, String unit) {
    return value == 0 || value == Double.POSITIVE_INFINITY ? null : quantity(value, unit);
  }

  static Quantity voltage(double kv) {
    return kv < 1 ? quantity(kv * 1000, "V") : quantity(kv, "kV");
  }

  Bus addBus(String name, Location location) {
    Bus bus = FeederFactory.eINSTANCE.createBus();
    add(buses, bus, busNames.claim(name), location);
    return bus;
  }

  void add(Conductor conductor, String name, Location location) {
    add(conductors, conductor, conductorNames.claim(name), location);
  }

  /** OpenDSS has a name space for each class, so a name that is taken gets its class in front. */
  void add(Branch branch, String name, DssObject origin) {
    add(branches, branch, branchNames.claim(name, qualified(name, origin)), origin.location());
  }

  void add(Device device, DssObject origin) {
    String name = deviceNames.claim(origin.name(), qualified(origin.name(), origin));
    add(device instanceof Source ? sources : devices, device, name, origin.location());
  }

  private static String qualified(String name, DssObject origin) {
    return origin.type().title() + "_" + name;
  }

  private void add(List<Element> section, Element element, String name, Location location) {
    element.setName(name);
    section.add(element);
    locator.put(element, location);
  }

  void moveInto(Feeder feeder) {
    Stream.of(conductors, buses, sources, branches, devices)
        .forEach(section -> section.forEach(feeder.getElements()::add));
  }
}
