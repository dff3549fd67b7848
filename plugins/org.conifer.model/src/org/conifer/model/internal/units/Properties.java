package org.conifer.model.internal.units;

import static org.conifer.model.internal.units.Dimension.ACTIVE_POWER;
import static org.conifer.model.internal.units.Dimension.ADMITTANCE;
import static org.conifer.model.internal.units.Dimension.ADMITTANCE_PER_LENGTH;
import static org.conifer.model.internal.units.Dimension.ANGLE;
import static org.conifer.model.internal.units.Dimension.APPARENT_POWER;
import static org.conifer.model.internal.units.Dimension.CAPACITANCE;
import static org.conifer.model.internal.units.Dimension.CAPACITANCE_PER_LENGTH;
import static org.conifer.model.internal.units.Dimension.COST_RATE;
import static org.conifer.model.internal.units.Dimension.CURRENT;
import static org.conifer.model.internal.units.Dimension.FREQUENCY;
import static org.conifer.model.internal.units.Dimension.IMPEDANCE;
import static org.conifer.model.internal.units.Dimension.IMPEDANCE_PER_LENGTH;
import static org.conifer.model.internal.units.Dimension.LENGTH;
import static org.conifer.model.internal.units.Dimension.NUMBER;
import static org.conifer.model.internal.units.Dimension.PER_UNIT;
import static org.conifer.model.internal.units.Dimension.PRICE;
import static org.conifer.model.internal.units.Dimension.PRICE_SLOPE;
import static org.conifer.model.internal.units.Dimension.REACTIVE_POWER;
import static org.conifer.model.internal.units.Dimension.VOLTAGE;
import static org.conifer.model.internal.units.Property.Shape.CHOICE;
import static org.conifer.model.internal.units.Property.Shape.COST;
import static org.conifer.model.internal.units.Property.Shape.FLAG;
import static org.conifer.model.internal.units.Property.Shape.LIMIT;
import static org.conifer.model.internal.units.Property.Shape.POSITION;
import static org.conifer.model.internal.units.Property.Shape.RANGE;
import static org.conifer.model.internal.units.Property.Shape.REFERENCE;
import static org.conifer.model.internal.units.Property.Shape.VALUE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.conifer.model.feeder.FeederPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Which properties the feeder and each kind of element have, and which units those take. */
public final class Properties {
  private static final FeederPackage MODEL = FeederPackage.eINSTANCE;
  private static final Map<EClass, List<Property>> TABLE = new HashMap<>();

  static {
    feeder();
    conductorAndBus();
    lineAndSwitch();
    transformer(MODEL.getTransformer());
    transformer(MODEL.getRegulator());
    powerDevices();
    shunts();
  }

  private Properties() {}

  /** The properties of a kind, in the order in which they are best written and shown. */
  public static List<Property> of(EClass kind) {
    return Collections.unmodifiableList(TABLE.getOrDefault(kind, List.of()));
  }

  public static Optional<Property> of(EClass kind, EStructuralFeature feature) {
    for (Property property : TABLE.getOrDefault(kind, List.of())) {
      if (property.feature().equals(feature)) {
        return Optional.of(property);
      }
    }
    return Optional.empty();
  }

  public static Optional<Property> named(EClass kind, String keyword) {
    return of(kind).stream().filter(property -> property.keyword().equals(keyword)).findFirst();
  }

  private static void feeder() {
    new Rows(MODEL.getFeeder())
        .add("base", "baseVoltage", VALUE, "Nominal voltage of each bus that states none.", VOLTAGE)
        .add("base power", "basePower", VALUE, "The power that is 1 pu.", APPARENT_POWER)
        .add("frequency", "frequency", VALUE, "Turns capacitance into charging.", FREQUENCY)
        .add("voltage", "voltage", RANGE, "Limits of each bus that states none.", PER_UNIT, VOLTAGE)
        .add("minimize", "objective", CHOICE, "What the solver minimises: cost or loss.")
        .add("ignore reactive", "reactiveIgnored", FLAG, "Reactive power is free at every bus.");
  }

  private static void conductorAndBus() {
    new Rows(MODEL.getConductor())
        .add("r", "r", VALUE, "Resistance per length.", IMPEDANCE_PER_LENGTH)
        .add("x", "x", VALUE, "Reactance per length.", IMPEDANCE_PER_LENGTH)
        .add(
            "charging",
            "charging",
            VALUE,
            "Shunt susceptance or capacitance per length.",
            ADMITTANCE_PER_LENGTH,
            CAPACITANCE_PER_LENGTH)
        .add("ampacity", "ampacity", LIMIT, "The greatest current.", CURRENT);
    new Rows(MODEL.getBus())
        .add("base", "baseVoltage", VALUE, "Nominal line-to-line voltage.", VOLTAGE)
        .add("voltage", "voltage", RANGE, "Voltage limits; one value fixes it.", PER_UNIT, VOLTAGE)
        .add("position", "position", POSITION, "Where the diagram draws it.");
  }

  private static void lineAndSwitch() {
    new Rows(MODEL.getLine())
        .add("conductor", "conductor", REFERENCE, "Supplies r, x, charging and ampacity.")
        .add("length", "length", VALUE, "Multiplies values given per length.", LENGTH)
        .add("r", "r", VALUE, "Series resistance.", IMPEDANCE, IMPEDANCE_PER_LENGTH, PER_UNIT)
        .add("x", "x", VALUE, "Series reactance.", IMPEDANCE, IMPEDANCE_PER_LENGTH, PER_UNIT)
        .add(
            "charging",
            "charging",
            VALUE,
            "Shunt susceptance, half at each end.",
            ADMITTANCE,
            CAPACITANCE,
            REACTIVE_POWER,
            ADMITTANCE_PER_LENGTH,
            CAPACITANCE_PER_LENGTH,
            PER_UNIT)
        .add(
            "leakage",
            "leakage",
            VALUE,
            "Shunt conductance, half at each end.",
            ADMITTANCE,
            ACTIVE_POWER,
            ADMITTANCE_PER_LENGTH,
            PER_UNIT)
        .limits();
    new Rows(MODEL.getSwitch()).impedance().branchShunt().limits();
  }

  private static void transformer(EClass kind) {
    new Rows(kind)
        .add(
            "base power",
            "basePower",
            VALUE,
            "What % and pu refer to; the rating if absent.",
            APPARENT_POWER)
        .impedance()
        .add(
            "ratio",
            "ratio",
            RANGE,
            "From-side over to-side voltage, both in pu; the solver chooses within a range.",
            NUMBER,
            PER_UNIT)
        .add("set ratio", "setRatio", VALUE, "The ratio in a power flow.", NUMBER, PER_UNIT)
        .add("shift", "shift", VALUE, "The angle by which the to side lags.", ANGLE)
        .add(
            "no-load loss",
            "noLoadLoss",
            VALUE,
            "Active power drawn at nominal voltage.",
            ACTIVE_POWER,
            PER_UNIT)
        .add(
            "magnetizing",
            "magnetizing",
            VALUE,
            "Reactive power drawn at nominal voltage.",
            REACTIVE_POWER,
            PER_UNIT)
        .branchShunt()
        .limits();
  }

  private static void powerDevices() {
    for (EClass kind : List.of(MODEL.getSource(), MODEL.getGenerator())) {
      Rows rows =
          new Rows(kind)
              .powers("Active output.", "Reactive output.")
              .add("cost", "cost", COST, "What its output costs.", PRICE, PRICE_SLOPE, COST_RATE)
              .setPoints()
              .add(
                  "set voltage",
                  "setVoltage",
                  VALUE,
                  "The voltage that it holds in a power flow.",
                  PER_UNIT,
                  VOLTAGE);
      if (kind.equals(MODEL.getSource())) {
        rows.add("angle", "angle", VALUE, "Its voltage angle, the reference of its tree.", ANGLE);
      }
      rows.off();
    }
    new Rows(MODEL.getLoad())
        .powers("Active power drawn.", "Reactive power drawn.")
        .add("value", "cost", COST, "What its power is worth.", PRICE, PRICE_SLOPE, COST_RATE)
        .setPoints()
        .off();
  }

  private static void shunts() {
    new Rows(MODEL.getCapacitor())
        .add("q", "q", VALUE, "Reactive power given at nominal voltage.", REACTIVE_POWER, PER_UNIT)
        .add("p", "p", VALUE, "Active power drawn at nominal voltage.", ACTIVE_POWER, PER_UNIT)
        .off();
    new Rows(MODEL.getShunt())
        .add("p", "p", VALUE, "Active power drawn at nominal voltage.", ACTIVE_POWER, PER_UNIT)
        .add("q", "q", VALUE, "Reactive power drawn at nominal voltage.", REACTIVE_POWER, PER_UNIT)
        .off();
  }

  /** Fills in the table for one kind. */
  private static final class Rows {
    private final EClass kind;
    private final List<Property> rows = new ArrayList<>();

    Rows(EClass kind) {
      this.kind = kind;
      TABLE.put(kind, rows);
    }

    Rows add(
        String keyword, String name, Property.Shape shape, String meaning, Dimension... units) {
      EStructuralFeature feature = Objects.requireNonNull(kind.getEStructuralFeature(name), name);
      rows.add(new Property(keyword, feature, shape, List.of(units), meaning));
      return this;
    }

    Rows impedance() {
      return add("r", "r", VALUE, "Series resistance.", PER_UNIT, IMPEDANCE)
          .add("x", "x", VALUE, "Series reactance.", PER_UNIT, IMPEDANCE);
    }

    Rows branchShunt() {
      return add(
              "charging",
              "charging",
              VALUE,
              "Shunt susceptance, half at each end.",
              ADMITTANCE,
              CAPACITANCE,
              REACTIVE_POWER,
              PER_UNIT)
          .add(
              "leakage",
              "leakage",
              VALUE,
              "Shunt conductance, half at each end.",
              ADMITTANCE,
              ACTIVE_POWER,
              PER_UNIT);
    }

    Rows limits() {
      return add(
              "rating",
              "rating",
              LIMIT,
              "The greatest apparent power at either end.",
              APPARENT_POWER,
              PER_UNIT)
          .add("ampacity", "ampacity", LIMIT, "The greatest current.", CURRENT, PER_UNIT)
          .add(
              "flow",
              "flow",
              LIMIT,
              "The greatest active power entering either end.",
              ACTIVE_POWER,
              PER_UNIT)
          .add("loss", "loss", LIMIT, "The greatest active power lost.", ACTIVE_POWER, PER_UNIT)
          .add("angle", "angle", RANGE, "Limits of the voltage angle across it.", ANGLE)
          .add("open", "open", FLAG, "Carries nothing.");
    }

    Rows powers(String active, String reactive) {
      return add("p", "p", RANGE, active, ACTIVE_POWER, PER_UNIT)
          .add("q", "q", RANGE, reactive, REACTIVE_POWER, PER_UNIT)
          .add(
              "pf",
              "powerFactor",
              VALUE,
              "Ties q to p; negative if their signs differ.",
              NUMBER,
              PER_UNIT);
    }

    Rows setPoints() {
      return add("set p", "setP", VALUE, "Active power in a power flow.", ACTIVE_POWER, PER_UNIT)
          .add("set q", "setQ", VALUE, "Reactive power in a power flow.", REACTIVE_POWER, PER_UNIT);
    }

    Rows off() {
      return add("off", "off", FLAG, "Out of service.");
    }
  }
}
