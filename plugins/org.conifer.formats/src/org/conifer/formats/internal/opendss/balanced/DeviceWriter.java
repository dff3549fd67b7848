package org.conifer.formats.internal.opendss.balanced;

import java.util.List;
import java.util.function.IntFunction;
import org.conifer.formats.internal.imports.Note;
import org.conifer.formats.internal.opendss.circuit.Circuit;
import org.conifer.formats.internal.opendss.circuit.DssCapacitor;
import org.conifer.formats.internal.opendss.circuit.DssClass;
import org.conifer.formats.internal.opendss.circuit.DssGenerator;
import org.conifer.formats.internal.opendss.circuit.DssLoad;
import org.conifer.formats.internal.opendss.circuit.DssObject;
import org.conifer.formats.internal.opendss.circuit.Injector;
import org.conifer.formats.internal.opendss.circuit.Passive;
import org.conifer.formats.internal.opendss.circuit.VoltageSource;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Generator;
import org.conifer.model.feeder.Line;
import org.conifer.model.feeder.PowerDevice;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.feeder.Source;
import org.conifer.model.internal.units.Amounts;

/** Writes sources, loads, generators and shunts. Powers are totals over their phases. */
final class DeviceWriter {
  /** A source that drops less voltage than this, per unit, with the whole load is stiff. */
  private static final double STIFF_DROP = 5e-5;

  private static final FeederFactory FACTORY = FeederFactory.eINSTANCE;

  private final Draft draft;
  private final BusTable table;
  private final IntFunction<Bus> buses;
  private final Circuit circuit;

  DeviceWriter(Draft draft, BusTable table, IntFunction<Bus> buses, Circuit circuit) {
    this.draft = draft;
    this.table = table;
    this.buses = buses;
    this.circuit = circuit;
  }

  /** Writes the sources of one bus, which may be one for each phase, as one. */
  void write(List<VoltageSource> sources, double loadMva) {
    VoltageSource first = sources.get(0);
    int index = table.find(first.terminal(1));
    double baseKv = table.get(index).baseKv;
    int phases = sources.stream().mapToInt(VoltageSource::phases).sum();
    double perUnit = 0;
    Complex ohms = Complex.ZERO;
    for (VoltageSource source : sources) {
      double share = (double) source.phases() / phases;
      perUnit += share * source.perUnit() * source.lineKv() / baseKv;
      ohms = ohms.plus(source.ohms().times(share * share * 3 / source.phases()));
      if (sources.size() > 1) {
        note(Remarks.MERGED, source);
      }
    }
    Bus bus = buses.apply(index);
    if (first.conducts() && ohms.abs() * loadMva / (baseKv * baseKv) >= STIFF_DROP) {
      bus = behind(ohms, bus, first);
    } else if (first.conducts() && !ohms.isZero()) {
      note(Remarks.STIFF_SOURCE, first);
    }
    Source source = FACTORY.createSource();
    source.setAngle(Draft.optional(first.angle(), "deg"));
    if (first.conducts()) {
      bus.setVoltage(Draft.quantity(perUnit, "pu"));
    } else {
      source.setSetVoltage(Draft.quantity(perUnit, "pu"));
    }
    add(source, bus, first, first.conducts());
  }

  /** Adds the bus at which a source's voltage is fixed, and the impedance that follows it. */
  private Bus behind(Complex ohms, Bus terminal, VoltageSource source) {
    Bus inner = draft.addBus(source.name() + "_emf", source.location());
    if (terminal.getBaseVoltage() instanceof Quantity base) {
      inner.setBaseVoltage(Amounts.quantity(base.getValue(), base.getUnit()));
    }
    Line line = FACTORY.createLine();
    line.setFrom(inner);
    line.setTo(terminal);
    line.setR(Draft.quantity(ohms.re(), "ohm"));
    line.setX(Draft.quantity(ohms.im(), "ohm"));
    draft.add(line, source.name() + "_z", source);
    note(Remarks.SOURCE_BUS, source);
    return inner;
  }

  void write(Injector injector) throws InputException {
    int index = table.find(injector.terminal(1));
    boolean on = injector.conducts();
    double share = on ? 1 - (double) injector.openPhases() / injector.phases() : 1;
    Complex power = injector.power(circuit).times(share);
    PowerDevice device =
        injector instanceof DssLoad ? FACTORY.createLoad() : FACTORY.createGenerator();
    device.setP(Amounts.quantity(Amounts.round(power.re(), 10), "kW"));
    device.setQ(Amounts.quantity(Amounts.round(power.im(), 10), "kvar"));
    if (injector instanceof DssGenerator generator && generator.holdsVoltage()) {
      double least = Draft.round(generator.minKvar());
      device.setQ(Amounts.between(least, Draft.round(generator.maxKvar()), "kvar"));
      if (generator.minKvar() < generator.maxKvar()) {
        device.setSetVoltage(Draft.quantity(generator.heldKv() / table.get(index).baseKv, "pu"));
      }
    } else if (on && (injector.model() != 1 || injector.type() == DssClass.IND_MACH)) {
      note(Remarks.LOAD_MODEL, injector);
    }
    if (on && device instanceof Generator) {
      note(Remarks.FIXED_OUTPUT, injector);
    }
    add(device, buses.apply(index), injector, on);
  }

  /** Each phase of a shunt has the voltage between its nodes across it. */
  void write(Passive shunt) {
    int index = table.find(shunt.terminal(1));
    BusTable.Entry bus = table.get(index);
    double squared = shunt.isAcrossPhases() ? (bus.splitPhase ? 4.0 / 3 : 1) : 1.0 / 3;
    int phases = shunt.conducts() ? shunt.phases() - shunt.openPhases() : shunt.phases();
    Complex ohms = shunt.ohms(circuit.settings().frequencyHz);
    Complex admittance = ohms.isFinite() ? ohms.inverse() : Complex.ZERO;
    Complex kilo = admittance.times(1000 * phases * squared * bus.baseKv * bus.baseKv);
    boolean capacitor = shunt instanceof DssCapacitor;
    Device device = capacitor ? FACTORY.createCapacitor() : FACTORY.createShunt();
    device.setP(Draft.optional(kilo.re(), "kW"));
    device.setQ(Draft.quantity(capacitor ? kilo.im() : -kilo.im(), "kvar"));
    add(device, buses.apply(index), shunt, shunt.conducts() && shunt.isSwitchedIn());
  }

  private void add(Device device, Bus bus, DssObject origin, boolean on) {
    device.setBus(bus);
    device.setOff(!on);
    draft.add(device, origin);
  }

  private void note(Note note, DssObject about) {
    circuit.notes().add(note, about.fullName(), about.location());
  }
}
