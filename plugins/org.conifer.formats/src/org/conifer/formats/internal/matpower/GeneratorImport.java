package org.conifer.formats.internal.matpower;

import static org.conifer.model.internal.units.Amounts.quantity;
import static org.conifer.model.internal.units.Amounts.tidy;

import java.util.Arrays;
import org.conifer.model.InputException;
import org.conifer.model.Severity;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.PowerDevice;
import org.conifer.model.feeder.Source;
import org.conifer.model.internal.Islands;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Dimension;

/**
 * The generator matrix as sources and generators, named by row. A dispatchable load stays a
 * generator of negative power, so that results line up with the rows.
 */
final class GeneratorImport {
  private static final FeederFactory FACTORY = FeederFactory.eINSTANCE;
  private static final int NONE = -1;

  /** Limits this close, relatively, are the same limit. */
  private static final double ROUNDING = 1e-12;

  private final Case source;
  private final Table table;
  private final BusImport buses;
  private final CaseLocator locator;
  private final int[] busOf;
  private final boolean[] isSource;

  /** For each bus, the last generator in service, whose VG is the one that MATPOWER holds. */
  private final int[] last;

  GeneratorImport(Case source, BusImport buses, CaseLocator locator) {
    this.source = source;
    this.buses = buses;
    this.locator = locator;
    table = source.gen;
    busOf = new int[table.rows()];
    isSource = new boolean[table.rows()];
    last = new int[source.bus.rows()];
    Arrays.fill(last, NONE);
  }

  void addGenerators() throws InputException {
    findSources();
    CostImport costs = new CostImport(source);
    for (int row = 0; row < table.rows(); row++) {
      PowerDevice device = isSource[row] ? FACTORY.createSource() : FACTORY.createGenerator();
      device.setBus(buses.bus(busOf[row]));
      device.setOff(!isOn(row));
      setLimits(device, row);
      setSetPoint(device, row);
      device.setCost(costs.read(row, isOn(row)));
      if (isOn(row)) {
        refuseCapabilityCurve(row);
      }
      locator.add(device, "G".concat(Integer.toString(row + 1)), row);
    }
  }

  private boolean isOn(int row) {
    return table.get(row, Column.GEN_STATUS) > 0 && buses.type(busOf[row]) != BusImport.ISOLATED;
  }

  /** The first generator in service at each reference bus. */
  private void findSources() throws InputException {
    int sources = 0;
    for (int row = 0; row < table.rows(); row++) {
      int bus = buses.rowOf(table, row, Column.GEN_BUS);
      busOf[row] = bus;
      table.finite(row, Column.GEN_STATUS);
      if (isOn(row)) {
        isSource[row] = buses.type(bus) == BusImport.REFERENCE && last[bus] == NONE;
        sources += isSource[row] ? 1 : 0;
        last[bus] = row;
      }
    }
    int references = 0;
    for (int bus = 0; bus < last.length; bus++) {
      references += buses.type(bus) == BusImport.REFERENCE ? 1 : 0;
    }
    if (sources < references || sources == 0) {
      sources += findStandIns(references == 0);
    }
    if (sources == 0) {
      throw new InputException(
          "no-source",
          "no generator in service reaches a reference bus; give the bus where the feeder is"
              + " supplied type 3, and a row in "
              + table.name()
              + " with status 1",
          table.locate());
    }
  }

  /**
   * MATPOWER still solves a tree whose reference bus has no generator, from its first PV bus.
   * Returns how many generators became sources so.
   */
  private int findStandIns(boolean everywhere) throws InputException {
    Islands islands = new Islands(last.length);
    for (int row = 0; row < source.branch.rows(); row++) {
      int from = buses.rowOf(source.branch, row, Column.F_BUS);
      int to = buses.rowOf(source.branch, row, Column.T_BUS);
      if (buses.joins(row, from, to)) {
        islands.join(from, to);
      }
    }
    int[] best = new int[last.length];
    Arrays.fill(best, NONE);
    for (int row = 0; row < table.rows(); row++) {
      int island = islands.of(busOf[row]);
      if (isOn(row) && (best[island] == NONE || rank(row) < rank(best[island]))) {
        best[island] = row;
      }
    }
    int count = 0;
    for (int bus = 0; bus < last.length; bus++) {
      int row = best[islands.of(bus)];
      if (row != NONE && !isSource[row] && (everywhere || buses.type(bus) == BusImport.REFERENCE)) {
        isSource[row] = true;
        count++;
        source.note(
            Severity.WARNING,
            "assumed",
            table.locate(row, Column.GEN_BUS),
            "no generator of this tree is at a reference bus, so the one at bus "
                + buses.bus(busOf[row]).getName()
                + " is its source; give the bus where it is supplied type 3");
      }
    }
    return count;
  }

  /** Reference buses come first, then PV buses, each in file order. */
  private int rank(int row) {
    return (BusImport.REFERENCE - buses.type(busOf[row])) * last.length + busOf[row];
  }

  private void setLimits(PowerDevice device, int row) {
    double pMin = table.get(row, Column.PMIN);
    double pMax = table.get(row, Column.PMAX);
    double qMin = table.get(row, Column.QMIN);
    double qMax = table.get(row, Column.QMAX);
    if (!(isSource[row] && isUnlimited(pMin, pMax))) {
      device.setP(Amounts.powerRange(pMin, pMax, Dimension.ACTIVE_POWER));
    }
    double qPerP = source.genExtras.get(row, Column.Q_PER_P);
    if (qPerP == 0 && pMin < 0 && pMax == 0 && qMin < qMax) {
      qPerP = dispatchableLoad(row, pMin, qMin, qMax);
    }
    if (qPerP != 0) {
      device.setPowerFactor(quantity(powerFactor(qPerP), null));
    }
    // Limits that only repeat what p and the power factor allow are left out.
    boolean implied =
        qPerP != 0
            && atMost(qMin, Math.min(qPerP * pMin, qPerP * pMax))
            && atMost(Math.max(qPerP * pMin, qPerP * pMax), qMax);
    boolean usual = isSource[row] ? isUnlimited(qMin, qMax) : qMin == 0 && qMax == 0 && qPerP == 0;
    if (!implied && !usual) {
      device.setQ(Amounts.powerRange(qMin, qMax, Dimension.REACTIVE_POWER));
    }
  }

  private static boolean atMost(double a, double b) {
    return a <= b || a - b < ROUNDING * Math.abs(b);
  }

  /** Near 1, the last digits of a power factor are the first of Q / P, so they must stay. */
  private static double powerFactor(double qPerP) {
    double factor = Math.signum(qPerP) / Math.hypot(1, qPerP);
    return Math.abs(qPerP) > 0.05 ? tidy(factor) : factor;
  }

  private static boolean isUnlimited(double low, double high) {
    return low == Double.NEGATIVE_INFINITY && high == Double.POSITIVE_INFINITY;
  }

  /** MATPOWER keeps Q / P of a dispatchable load at its limit of Q over PMIN. */
  private double dispatchableLoad(int row, double pMin, double qMin, double qMax) {
    double qPerP = (qMin == 0 ? qMax : qMin) / pMin;
    if ((qMin == 0 || qMax == 0) && Double.isFinite(qPerP) && qPerP != 0) {
      return qPerP;
    }
    if (isOn(row)) {
      source.note(
          Severity.WARNING,
          "assumed",
          table.locate(row, Column.QMAX),
          "row "
              + (row + 1)
              + " of "
              + table.name()
              + " is a dispatchable load whose limits give"
              + " no power factor, so its Q is free within them; to tie Q to P, make one limit of"
              + " Q 0 and the rest finite");
    }
    return 0;
  }

  /** Writes only those set points that differ from what the model assumes without them. */
  private void setSetPoint(PowerDevice device, int row) throws InputException {
    int bus = busOf[row];
    boolean holds = isSource[row] || (isOn(row) && buses.type(bus) != 1);
    double p = table.get(row, Column.PG);
    if (p != nearestZero(row, Column.PMIN, Column.PMAX) && (!isSource[row] || p != 0)) {
      device.setSetP(Amounts.power(p, Dimension.ACTIVE_POWER));
    }
    if (holds) {
      double voltage = table.get(last[bus], Column.VG);
      double low = source.bus.get(bus, Column.VMIN);
      double usual = Math.max(low, Math.min(source.bus.get(bus, Column.VMAX), 1));
      if (!isSource[row] || voltage != usual) {
        device.setSetVoltage(quantity(tidy(voltage), "pu"));
      }
    } else {
      double q = table.get(row, Column.QG);
      if (device.getPowerFactor() != null
          ? q != 0 || p != 0
          : q != nearestZero(row, Column.QMIN, Column.QMAX)) {
        device.setSetQ(Amounts.power(q, Dimension.REACTIVE_POWER));
      }
    }
    if (device instanceof Source supply && source.bus.finite(bus, Column.VA) != 0) {
      supply.setAngle(quantity(tidy(source.bus.get(bus, Column.VA)), "deg"));
    }
  }

  private double nearestZero(int row, Column low, Column high) {
    return Math.max(table.get(row, low), Math.min(table.get(row, high), 0));
  }

  /** A curve that cuts nothing off the box of P and Q is harmless. */
  private void refuseCapabilityCurve(int row) throws InputException {
    double width = table.get(row, Column.PC2) - table.get(row, Column.PC1);
    if (width == 0) {
      return;
    }
    for (Column end : new Column[] {Column.PMIN, Column.PMAX}) {
      double share = (table.get(row, end) - table.get(row, Column.PC1)) / width;
      if (along(row, Column.QC1MIN, Column.QC2MIN, share) > table.get(row, Column.QMIN)
          || along(row, Column.QC1MAX, Column.QC2MAX, share) < table.get(row, Column.QMAX)) {
        throw new InputException(
            "unsupported-element",
            "row "
                + (row + 1)
                + " of "
                + table.name()
                + " has a sloped capability curve, which"
                + " Conifer does not model; set PC1 and PC2 to 0, and narrow QMIN and QMAX instead",
            table.locate(row, Column.PC1));
      }
    }
  }

  private double along(int row, Column first, Column second, double share) {
    double rise = table.get(row, second) - table.get(row, first);
    return table.get(row, first) + (rise == 0 ? 0 : share * rise);
  }
}
