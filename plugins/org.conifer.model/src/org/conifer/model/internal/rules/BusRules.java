package org.conifer.model.internal.rules;

import static org.conifer.model.internal.rules.Findings.subject;

import java.util.ArrayList;
import java.util.List;
import org.conifer.grid.Interval;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederPackage;
import org.conifer.model.feeder.Position;
import org.conifer.model.feeder.PowerDevice;
import org.conifer.model.feeder.Source;
import org.conifer.model.internal.Finding.Fix;
import org.conifer.model.internal.units.Amounts;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** The nominal voltage and the limits of each bus. */
final class BusRules {
  private static final FeederPackage MODEL = FeederPackage.eINSTANCE;

  /** A voltage this far from nominal, per unit, is more likely a slip of unit or base. */
  private static final Interval USUAL_VOLTAGES = new Interval(0.5, 1.5);

  private final Inventory inventory;
  private final Findings findings;
  private final Values values;
  private final Bases bases;
  private final double[] kv;
  private final Interval[] limits;

  /** Whether all buses were read without a fault, so that rules which compare them may speak. */
  final boolean sound;

  BusRules(Feeder feeder, Inventory inventory, Findings findings, Values values, Bases bases) {
    this.inventory = inventory;
    this.findings = findings;
    this.values = values;
    this.bases = bases;
    kv = new double[inventory.buses.size()];
    limits = new Interval[kv.length];
    int before = findings.faults();
    Interval shared = readLimits(feeder, MODEL.getFeeder_Voltage(), bases.feederKv(), Interval.ALL);
    for (int i = 0; i < kv.length; i++) {
      Bus bus = inventory.bus(i);
      Measure own = values.positive(bus, MODEL.getBus_BaseVoltage());
      if (own != null || bus.getBaseVoltage() == null) {
        kv[i] = own == null ? bases.feederKv() : own.value();
      } else {
        // The fault is reported; any level will do to check the rest.
        kv[i] = 1;
      }
      limits[i] = readLimits(bus, MODEL.getBus_Voltage(), kv[i], shared);
      checkPosition(bus);
    }
    sound = findings.faults() == before;
  }

  private Interval readLimits(
      EObject owner, EStructuralFeature feature, double baseKv, Interval absent) {
    Interval range = bases.at(owner, baseKv).range(feature);
    if (range == null) {
      return absent;
    }
    if (range.high() < 1 / Values.LARGEST) {
      values.outOfRange(owner, feature, "allow a voltage above 0");
      return absent;
    }
    if (range.low() > USUAL_VOLTAGES.high() || range.high() < USUAL_VOLTAGES.low()) {
      double nearest = range.clamp(1);
      findings.warning(
          "unusual-voltage",
          owner,
          feature,
          Values.stated(owner, feature)
              + ", which is no nearer to nominal than "
              + Amounts.number(nearest, 3)
              + " times; check its unit and the base");
    }
    return range;
  }

  private void checkPosition(Bus bus) {
    Position position = bus.getPosition();
    if (position != null && !Double.isFinite(position.getX() + position.getY())) {
      findings.error(
          "not-a-number",
          bus,
          MODEL.getBus_Position(),
          "position of " + subject(bus) + " is not finite; give two finite numbers",
          new Fix("Remove the position", bus, MODEL.getBus_Position(), null));
    }
  }

  /** The nominal voltage: NaN if the file gives none, and 1 if the bus is unknown. */
  double kv(@Nullable Bus bus) {
    int index = inventory.indexOf(bus);
    return index < 0 ? 1 : kv[index];
  }

  Interval limits(int bus) {
    return bus < 0 ? Interval.ALL : limits[bus];
  }

  /** Without an upper limit at the source, ever higher voltages would give ever lower losses. */
  void holdSource(PowerDevice source, double setVoltage) {
    int index = inventory.indexOf(source.getBus());
    if (!(source instanceof Source) || index < 0 || limits[index].hasHigh() || !sound) {
      return;
    }
    double held = limits[index].clamp(setVoltage);
    limits[index] = Interval.of(held);
    Bus bus = inventory.bus(index);
    String text = Amounts.number(held, 6) + " pu";
    findings.warning(
        "source-voltage-assumed",
        bus,
        null,
        subject(bus)
            + " has a source but no upper voltage limit, so it is held at "
            + text
            + "; give it a voltage or a range",
        new Fix("Add voltage " + text, bus, MODEL.getBus_Voltage(), text));
  }

  /** The buses of the network; call it when nothing else needs a nominal voltage any more. */
  List<org.conifer.grid.Bus> build(Feeder feeder) {
    List<org.conifer.grid.Bus> buses = new ArrayList<>(kv.length);
    boolean told = bases.reportedMissingVoltage() || feeder.getBaseVoltage() != null;
    for (int i = 0; i < kv.length; i++) {
      Bus bus = inventory.bus(i);
      if (Double.isNaN(kv[i]) && !told) {
        told = true;
        findings.warning(
            "base-voltage-assumed",
            bus,
            null,
            subject(bus)
                + " has no nominal voltage, so figures in volts and amperes assume 1 kV;"
                + " add one to the feeder, such as 'base 12.47 kV'",
            new Fix("Give the feeder 12.47 kV", feeder, MODEL.getFeeder_BaseVoltage(), "12.47 kV"));
      }
      buses.add(
          new org.conifer.grid.Bus(
              Findings.nameOrEmpty(bus), Double.isNaN(kv[i]) ? 1 : kv[i], limits[i]));
    }
    return buses;
  }
}
