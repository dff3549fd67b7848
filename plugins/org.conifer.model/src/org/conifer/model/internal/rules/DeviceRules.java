package org.conifer.model.internal.rules;

import static org.conifer.model.internal.rules.Findings.subject;

import java.util.Objects;
import java.util.OptionalDouble;
import org.conifer.grid.Admittance;
import org.conifer.grid.Device.Kind;
import org.conifer.grid.Interval;
import org.conifer.grid.SetPoint;
import org.conifer.grid.Shunt;
import org.conifer.model.feeder.Capacitor;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.FeederPackage;
import org.conifer.model.feeder.Load;
import org.conifer.model.feeder.PowerDevice;
import org.conifer.model.feeder.Source;
import org.conifer.model.internal.Finding.Fix;
import org.conifer.model.internal.rules.Bases.Scale;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Checks sources, generators, loads, capacitors and shunts, and puts them in per unit. */
final class DeviceRules {
  private static final FeederPackage MODEL = FeederPackage.eINSTANCE;
  private static final Interval ZERO = Interval.of(0);

  /** How far, relatively, a stated q may be from the one that the power factor gives. */
  private static final double ROUNDING = 1e-9;

  private final Inventory inventory;
  private final Findings findings;
  private final Values values;
  private final Bases bases;
  private final BusRules buses;
  private final CostRules costs;

  DeviceRules(Inventory inventory, Findings findings, Values values, Bases bases, BusRules buses) {
    this.inventory = inventory;
    this.findings = findings;
    this.values = values;
    this.bases = bases;
    this.buses = buses;
    costs = new CostRules(findings, values, bases.mva());
  }

  /** A capacitor or shunt in per unit; after a fault its figures mean nothing. */
  Shunt readShunt(Device device) {
    Scale scale = bases.at(device, buses.kv(device.getBus()));
    double g = scale.value(MODEL.getDevice_P(), 0);
    double q = scale.value(MODEL.getDevice_Q(), 0);
    checkHasPower(device);
    Admittance admittance = new Admittance(g, device instanceof Capacitor ? q : 0 - q);
    return new Shunt(Findings.nameOrEmpty(device), busOf(device), admittance);
  }

  /** A source, generator or load in per unit; after a fault its figures mean nothing. */
  org.conifer.grid.Device read(PowerDevice device) {
    int before = findings.faults();
    int bus = busOf(device);
    Scale scale = bases.at(device, buses.kv(device.getBus()));
    boolean source = device instanceof Source;
    OptionalDouble qPerP = qPerP(device);
    Interval p =
        Objects.requireNonNullElse(scale.range(MODEL.getDevice_P()), source ? Interval.ALL : ZERO);
    Interval q =
        Objects.requireNonNullElse(
            scale.range(MODEL.getDevice_Q()), source || qPerP.isPresent() ? Interval.ALL : ZERO);
    if (!source) {
      checkHasPower(device);
    }
    if (qPerP.isPresent() && findings.faults() == before) {
      checkPowerFactor(device, p, q, qPerP.getAsDouble());
    }
    SetPoint setPoint = setPoint(device, scale, p, q, qPerP);
    if (qPerP.isPresent() && p.isFixed()) {
      q = Interval.of(qPerP.getAsDouble() * p.low() + 0.0);
      qPerP = OptionalDouble.empty();
    }
    Kind kind = device instanceof Load ? Kind.LOAD : source ? Kind.SOURCE : Kind.GENERATOR;
    return new org.conifer.grid.Device(
        Findings.nameOrEmpty(device), kind, bus, p, q, qPerP, costs.read(device), setPoint);
  }

  private int busOf(Device device) {
    int bus = inventory.indexOf(device.getBus());
    if (bus < 0) {
      findings.fault();
    }
    return bus;
  }

  private void checkHasPower(Device device) {
    if (device.getP() == null && device.getQ() == null) {
      findings.warning(
          "no-power",
          device,
          null,
          subject(device)
              + " has neither p nor q, so it does nothing; give it a power, such as "
              + (device instanceof Capacitor ? "'q 300 kvar'" : "'p 100 kW'"));
    } else if (device.getP() == null
        && device instanceof PowerDevice priced
        && priced.getCost() != null) {
      findings.warning(
          "no-power",
          device,
          null,
          subject(device)
              + " has a price but no p, so its active power is 0; give it a range, or 'p ..' for no limit");
    }
  }

  private OptionalDouble qPerP(PowerDevice device) {
    EStructuralFeature feature = MODEL.getPowerDevice_PowerFactor();
    Measure measure = values.value(device, feature);
    if (measure == null) {
      return OptionalDouble.empty();
    }
    double factor = measure.value();
    double ratio = Math.sqrt((1 - factor) * (1 + factor)) / factor + 0.0;
    if (!(Math.abs(ratio) <= Values.LARGEST)) {
      values.outOfRange(device, feature, "give a power factor between -1 and 1, but not 0");
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(ratio);
  }

  private void checkPowerFactor(PowerDevice device, Interval p, Interval q, double qPerP) {
    double atLow = qPerP == 0 ? 0 : qPerP * p.low();
    double atHigh = qPerP == 0 ? 0 : qPerP * p.high();
    double least = Math.min(atLow, atHigh);
    double most = Math.max(atLow, atHigh);
    if (least - q.high() > ROUNDING * Math.abs(least)
        || q.low() - most > ROUNDING * Math.abs(most)) {
      findings.error(
          "conflicting-properties",
          device,
          MODEL.getDevice_Q(),
          Values.stated(device, MODEL.getDevice_Q())
              + ", which its p and pf cannot give; remove q or pf",
          new Fix("Remove q", device, MODEL.getDevice_Q(), null),
          new Fix("Remove pf", device, MODEL.getPowerDevice_PowerFactor(), null));
    }
  }

  private SetPoint setPoint(
      PowerDevice device, Scale scale, Interval p, Interval q, OptionalDouble qPerP) {
    double setP = scale.value(MODEL.getPowerDevice_SetP(), p.clamp(0));
    double usualQ = qPerP.isPresent() ? qPerP.getAsDouble() * setP + 0.0 : q.clamp(0);
    double setQ = scale.value(MODEL.getPowerDevice_SetQ(), usualQ);
    Measure stated = values.positive(device, MODEL.getPowerDevice_SetVoltage());
    if (!(device instanceof Source)) {
      return new SetPoint(
          setP,
          setQ,
          stated == null ? OptionalDouble.empty() : OptionalDouble.of(scale.perUnit(stated, 1)),
          0);
    }
    double voltage =
        scale.perUnit(stated, buses.limits(inventory.indexOf(device.getBus())).clamp(1));
    if (!device.isOff() && !Double.isNaN(voltage)) {
      buses.holdSource(device, voltage);
    }
    return new SetPoint(
        setP, setQ, OptionalDouble.of(voltage), scale.value(MODEL.getSource_Angle(), 0));
  }
}
