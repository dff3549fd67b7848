package org.conifer.formats.internal.matpower;

import static org.conifer.model.internal.units.Amounts.tidy;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.conifer.model.InputException;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Amount;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Dimension;

/** The bus matrix as buses, loads and shunts. What most buses share goes to the feeder. */
final class BusImport {
  static final int PV = 2;
  static final int REFERENCE = 3;
  static final int ISOLATED = 4;

  /** What is left of GS after branches take their share is rounding if it is this small a part. */
  private static final double ROUNDING = 1e-12;

  private static final FeederFactory FACTORY = FeederFactory.eINSTANCE;

  private final Case source;
  private final Table table;
  private final CaseLocator locator;
  private final Map<Double, Integer> rowOfNumber = new HashMap<>();
  private final Bus[] buses;

  /** The part of GS, in MW, that belongs to branches. */
  private final double[] branchConductance;

  private double usualKv = 1;

  /** Whether the case gives any nominal voltage, so that ohms mean something. */
  boolean hasKv;

  BusImport(Case source, CaseLocator locator) {
    this.source = source;
    this.locator = locator;
    table = source.bus;
    buses = new Bus[table.rows()];
    branchConductance = new double[table.rows()];
  }

  void addBuses(Feeder feeder) throws InputException {
    if (table.rows() == 0) {
      throw new InputException("bad-case", table.name() + " is empty; add buses", table.locate());
    }
    chooseBase(feeder);
    int usual = commonest(Column.VMIN, Column.VMAX, false);
    locator.limitsRow = usual;
    feeder.setVoltage(limits(usual));
    for (int row = 0; row < buses.length; row++) {
      checkNumberAndType(row);
      Bus bus = FACTORY.createBus();
      if (kv(row) != usualKv) {
        bus.setBaseVoltage(base(kv(row)));
      }
      if (!same(row, usual, Column.VMIN, Column.VMAX)) {
        bus.setVoltage(limits(row));
      }
      buses[row] = bus;
      locator.add(bus, Long.toString((long) table.get(row, Column.BUS_I)), row);
    }
  }

  private void chooseBase(Feeder feeder) throws InputException {
    int firstWithout = -1;
    for (int row = table.rows() - 1; row >= 0; row--) {
      if (table.finite(row, Column.BASE_KV) < 0) {
        throw table.error("out-of-range", row, Column.BASE_KV, "give a voltage above 0");
      }
      hasKv |= table.get(row, Column.BASE_KV) > 0;
      firstWithout = table.get(row, Column.BASE_KV) > 0 ? firstWithout : row;
    }
    if (hasKv) {
      locator.baseRow = commonest(Column.BASE_KV, Column.BASE_KV, true);
      usualKv = table.get(locator.baseRow, Column.BASE_KV);
    }
    feeder.setBaseVoltage(base(usualKv));
    if (firstWithout >= 0) {
      source.note(
          Severity.WARNING,
          "assumed",
          table.locate(firstWithout, Column.BASE_KV),
          "buses with a BASE_KV of 0 are taken to be at "
              + Amounts.text(feeder.getBaseVoltage())
              + ", which changes only figures in volts and amperes; give their nominal voltage");
    }
  }

  /** A row with the commonest pair of values in two columns. */
  private int commonest(Column first, Column second, boolean positiveOnly) {
    Map<Double, Map<Double, int[]>> counts = new HashMap<>();
    int best = 0;
    int most = 0;
    int[] count = {0};
    for (int row = 0; row < table.rows(); row++) {
      if (row == 0 || !same(row, row - 1, first, second)) {
        counts.putIfAbsent(table.get(row, first), new HashMap<>(2));
        Map<Double, int[]> bySecond = counts.getOrDefault(table.get(row, first), Map.of());
        count = bySecond.getOrDefault(table.get(row, second), new int[1]);
        bySecond.put(table.get(row, second), count);
      }
      if (++count[0] >= most && (!positiveOnly || table.get(row, first) > 0)) {
        most = count[0];
        best = row;
      }
    }
    return best;
  }

  private boolean same(int row, int other, Column first, Column second) {
    return Double.compare(table.get(row, first), table.get(other, first)) == 0
        && Double.compare(table.get(row, second), table.get(other, second)) == 0;
  }

  private static Amount base(double kv) {
    return kv < 1 ? Amounts.quantity(tidy(kv * 1e3), "V") : Amounts.quantity(tidy(kv), "kV");
  }

  private Amount limits(int row) {
    double low = table.get(row, Column.VMIN);
    return Amounts.between(
        low <= 0 ? Double.NEGATIVE_INFINITY : tidy(low), tidy(table.get(row, Column.VMAX)), "pu");
  }

  private void checkNumberAndType(int row) throws InputException {
    double number = table.finite(row, Column.BUS_I);
    if (number < 0 || number > 1e15 || number != Math.rint(number)) {
      throw table.error("bad-case", row, Column.BUS_I, "number buses with whole numbers from 1");
    }
    Integer earlier = rowOfNumber.putIfAbsent(number + 0.0, row);
    if (earlier != null) {
      throw table.error(
          "duplicate-name",
          row,
          Column.BUS_I,
          "row " + (earlier + 1) + " has that number too, so change one");
    }
    if (type(row) != table.get(row, Column.BUS_TYPE) || type(row) < 1 || type(row) > ISOLATED) {
      throw table.error(
          "bad-case", row, Column.BUS_TYPE, "give 1 (load), 2 (PV), 3 (reference) or 4 (isolated)");
    }
  }

  /** The row of the bus that a cell of another table names. */
  int rowOf(Table other, int row, Column column) throws InputException {
    Integer found = rowOfNumber.get(other.get(row, column) + 0.0);
    if (found == null) {
      throw other.error(
          "unknown-name",
          row,
          column,
          table.name() + " has no such bus, so add it or name another");
    }
    return found;
  }

  Bus bus(int row) {
    return buses[row];
  }

  int type(int row) {
    return (int) table.get(row, Column.BUS_TYPE);
  }

  double kv(int row) {
    double kv = table.get(row, Column.BASE_KV);
    return kv > 0 ? kv : usualKv;
  }

  /** Whether a row of the branch matrix is in service; an isolated bus takes its branches out. */
  boolean joins(int branch, int from, int to) throws InputException {
    return source.branch.finite(branch, Column.BR_STATUS) > 0
        && type(from) != ISOLATED
        && type(to) != ISOLATED;
  }

  void giveToBranch(int row, double conductanceMw) {
    branchConductance[row] += conductanceMw;
  }

  void addLoadsAndShunts() {
    for (int row = 0; row < buses.length; row++) {
      add(FACTORY::createLoad, "Load", row, table.get(row, Column.PD), table.get(row, Column.QD));
    }
    for (int row = 0; row < buses.length; row++) {
      double g = table.get(row, Column.GS) - branchConductance[row];
      g = Math.abs(g) <= ROUNDING * branchConductance[row] ? 0 : g;
      double b = table.get(row, Column.BS);
      if (b > 0) {
        add(FACTORY::createCapacitor, "Cap", row, g, b);
      } else {
        add(FACTORY::createShunt, "Shunt", row, g, -b);
      }
    }
  }

  private void add(Supplier<Device> kind, String prefix, int row, double p, double q) {
    if (p == 0 && q == 0) {
      return;
    }
    Device device = kind.get();
    device.setBus(buses[row]);
    if (p != 0) {
      device.setP(Amounts.power(p, Dimension.ACTIVE_POWER));
    }
    if (q != 0) {
      device.setQ(Amounts.power(q, Dimension.REACTIVE_POWER));
    }
    locator.add(device, prefix.concat(buses[row].getName()), row);
  }
}
