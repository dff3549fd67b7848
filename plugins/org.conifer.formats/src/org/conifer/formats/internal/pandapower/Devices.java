package org.conifer.formats.internal.pandapower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conifer.formats.internal.imports.Note;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Amount;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Generator;
import org.conifer.model.feeder.PowerDevice;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.feeder.Source;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * External grids, generators, loads and shunts. What pandapower's optimal power flow may dispatch
 * gets its limits as ranges, and keeps its scaled power as the set point of a power flow.
 */
final class Devices {
  private static final FeederFactory FACTORY = FeederFactory.eINSTANCE;

  /** What pandapower's converters write for a power with no limit, in MW or Mvar. */
  private static final double NO_LIMIT = 1e9;

  private static final Note NO_LIMITS =
      Note.warning(
          "pandapower-no-limits",
          "a power that could be dispatched but has neither limit stays at its set point; give its"
              + " minimum and maximum to have it chosen");
  private static final Note VOLTAGE_DEPENDENT =
      Note.warning(
          "pandapower-voltage-dependent",
          "the constant-impedance part of a load became a shunt, as did half of its constant-current"
              + " part, which is right to first order about 1 pu");
  private static final Note ASYMMETRIC =
      Note.warning(
          "pandapower-asymmetric",
          "as in pandapower's balanced power flow, the powers of the three phases were added up");
  private static final Note CURVE =
      Note.warning(
          "pandapower-capability-curve",
          "capability curves are ignored, and min_q_mvar and max_q_mvar apply");
  private static final Note STEP_TABLE = Unsupported.note("a shunt whose steps are in a table");

  private final Build build;

  /** The devices that a cost can apply to. */
  private final Map<Row, PowerDevice> priceable = new HashMap<>();

  Devices(Build build) {
    this.build = build;
  }

  /** The device of a row, or null if pandapower would ignore its cost. */
  @Nullable PowerDevice priceable(Row row) {
    return priceable.get(row);
  }

  void addSources() throws InputException {
    for (Row row : build.rows("ext_grid")) {
      addSource(row, !row.flag("controllable", false));
    }
    for (Row row : build.rows("gen")) {
      if (row.flag("slack", false)) {
        addSource(row, !isDispatched(row));
      }
    }
  }

  private void addSource(Row row, boolean holdsVoltage) throws InputException {
    Source source = FACTORY.createSource();
    source.setAngle(Build.unlessZero(row.number("va_degree", 0), "deg"));
    source.setP(limits(row, "p_mw", Dimension.ACTIVE_POWER));
    source.setQ(limits(row, "q_mvar", Dimension.REACTIVE_POWER));
    add(source, row);
    priceable.put(row, source);
    setVoltage(source, row, holdsVoltage);
  }

  /** A gen is controllable unless it says otherwise, but without limits it is a PV bus. */
  private static boolean isDispatched(Row gen) throws InputException {
    return gen.flag("controllable", true) && (gen.has("min_p_mw") || gen.has("max_p_mw"));
  }

  private void setVoltage(PowerDevice device, Row row, boolean held) throws InputException {
    double perUnit = row.positive("vm_pu", 1);
    Row busRow = build.busRow(row, "bus");
    if (held && !device.isOff()) {
      device.getBus().setVoltage(build.from(Amounts.quantity(perUnit, "pu"), row, "vm_pu"));
    } else if (!device.isOff() && !(device.getBus().getVoltage() instanceof Quantity)) {
      Buses.limit(device.getBus(), busRow, row, build);
    }
    if (!held || device.isOff() || device instanceof Generator) {
      device.setSetVoltage(build.from(Amounts.quantity(perUnit, "pu"), row, "vm_pu"));
    }
  }

  void addOthers() throws InputException {
    for (Row row : build.rows("gen")) {
      if (!row.flag("slack", false)) {
        addGen(row);
      }
    }
    for (Row row : build.rows("sgen")) {
      addScaled(FACTORY.createGenerator(), row);
    }
    for (String table : List.of("load", "storage")) {
      for (Row row : build.rows(table)) {
        addScaled(FACTORY.createLoad(), row);
      }
    }
    for (Row row : build.rows("asymmetric_sgen")) {
      addAsymmetric(FACTORY.createGenerator(), row);
    }
    for (Row row : build.rows("asymmetric_load")) {
      addAsymmetric(FACTORY.createLoad(), row);
    }
    for (Row row : build.rows("motor")) {
      addMotor(row);
    }
    for (Row row : build.rows("ward")) {
      addFixed(FACTORY.createLoad(), row, new Complex(row.number("ps_mw"), row.number("qs_mvar")));
      addShunt(row, new Complex(row.number("pz_mw"), row.number("qz_mvar")), "_z");
    }
    for (Row row : build.rows("shunt")) {
      double baseKv = build.busRow(row, "bus").positive("vn_kv");
      double ratio = baseKv / row.positive("vn_kv", baseKv);
      Complex step = new Complex(row.number("p_mw", 0), row.number("q_mvar"));
      addShunt(row, step.times(row.number("step", 1) * ratio * ratio), "");
      if (row.inService() && row.flag("step_dependency_table", false)) {
        build.note(STEP_TABLE, row);
      }
    }
  }

  private void addGen(Row row) throws InputException {
    Generator generator = FACTORY.createGenerator();
    double mw = row.number("p_mw") * row.number("scaling", 1);
    if (row.flag("controllable", true)) {
      dispatch(generator, row, "p_mw", mw);
    } else {
      generator.setP(Amounts.power(mw, Dimension.ACTIVE_POWER));
    }
    Amount reactive = limits(row, "q_mvar", Dimension.REACTIVE_POWER);
    generator.setQ(
        reactive != null
            ? reactive
            : Amounts.range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "Mvar"));
    add(generator, row);
    priceable.put(row, generator);
    setVoltage(generator, row, !isDispatched(row));
  }

  private void addScaled(PowerDevice device, Row row) throws InputException {
    Complex power = new Complex(row.number("p_mw"), row.number("q_mvar"));
    power = power.times(row.number("scaling", 1));
    if (row.flag("controllable", false)) {
      dispatch(device, row, "p_mw", power.re());
      dispatch(device, row, "q_mvar", power.im());
      add(device, row);
      priceable.put(row, device);
      return;
    }
    Complex asShunt =
        new Complex(power.re() * shuntShare(row, "p"), power.im() * shuntShare(row, "q"));
    addFixed(device, row, power.minus(asShunt));
    if (!asShunt.isZero()) {
      addShunt(row, asShunt, "_z");
      build.note(VOLTAGE_DEPENDENT, row);
    }
  }

  /** Format 3.1 gives the shares for active and reactive power apart. */
  private double shuntShare(Row row, String power) throws InputException {
    if (build.net().option("voltage_depend_loads").equals("false")) {
      return 0;
    }
    double z = row.number("const_z_" + power + "_percent", row.number("const_z_percent", 0));
    double i = row.number("const_i_" + power + "_percent", row.number("const_i_percent", 0));
    return (z + i / 2) / 100;
  }

  private void addAsymmetric(PowerDevice device, Row row) throws InputException {
    Complex power = Complex.ZERO;
    for (String phase : List.of("a", "b", "c")) {
      power =
          power.plus(
              new Complex(row.number("p_" + phase + "_mw"), row.number("q_" + phase + "_mvar")));
    }
    addFixed(device, row, power.times(row.number("scaling", 1)));
    build.note(ASYMMETRIC, row);
  }

  private void addMotor(Row row) throws InputException {
    double mw =
        row.number("pn_mech_mw")
            * row.number("scaling", 1)
            * row.number("loading_percent", 100)
            / row.positive("efficiency_percent", 100);
    double cosine = row.positive("cos_phi");
    if (cosine > 1) {
      throw row.invalid("cos_phi", "is above 1; correct it");
    }
    addFixed(
        FACTORY.createLoad(), row, new Complex(mw, mw * Math.sqrt(1 - cosine * cosine) / cosine));
  }

  private void addFixed(PowerDevice device, Row row, Complex power) throws InputException {
    device.setP(build.from(Amounts.power(power.re(), Dimension.ACTIVE_POWER), row, "p_mw"));
    device.setQ(build.from(Amounts.power(power.im(), Dimension.REACTIVE_POWER), row, "q_mvar"));
    add(device, row);
  }

  /** Gives a power its limits and its set point, or fixes it there if it has no limits. */
  private void dispatch(PowerDevice device, Row row, String column, double setPoint)
      throws InputException {
    boolean active = column.equals("p_mw");
    Dimension dimension = active ? Dimension.ACTIVE_POWER : Dimension.REACTIVE_POWER;
    Amount amount = limits(row, column, dimension);
    Quantity set = Amounts.power(setPoint, dimension);
    if (amount == null && (row.has("min_" + column) || row.has("max_" + column))) {
      amount = Amounts.powerRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, dimension);
    } else if (amount == null && row.inService()) {
      build.note(NO_LIMITS, row);
    }
    if (active) {
      device.setP(amount == null ? set : amount);
      device.setSetP(amount == null ? null : set);
    } else {
      device.setQ(amount == null ? set : amount);
      device.setSetQ(amount == null ? null : set);
    }
  }

  /** The limits of a power, which scaling does not touch, or null if it has none. */
  private @Nullable Amount limits(Row row, String column, Dimension dimension)
      throws InputException {
    double low = row.limit("min_" + column, -NO_LIMIT);
    double high = row.limit("max_" + column, NO_LIMIT);
    if (low <= -NO_LIMIT && high >= NO_LIMIT) {
      return null;
    }
    Amount range =
        Amounts.powerRange(
            low <= -NO_LIMIT ? Double.NEGATIVE_INFINITY : low,
            high >= NO_LIMIT ? Double.POSITIVE_INFINITY : high,
            dimension);
    return build.from(range, row, "min_" + column);
  }

  private void add(PowerDevice device, Row row) throws InputException {
    Row bus = build.busRow(row, "bus");
    device.setBus(build.bus(bus));
    device.setOff(!row.inService() || !bus.inService());
    build.add(device, row, "");
    if (row.flag("reactive_capability_curve", false)) {
      build.note(CURVE, row);
    }
  }

  private void addShunt(Row row, Complex power, String suffix) throws InputException {
    Row bus = build.busRow(row, "bus");
    build.addShunt(power, build.bus(bus), row.inService() && bus.inService(), row, suffix);
  }
}
