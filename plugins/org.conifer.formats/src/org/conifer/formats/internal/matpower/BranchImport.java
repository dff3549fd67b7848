package org.conifer.formats.internal.matpower;

import static org.conifer.model.internal.units.Amounts.quantity;
import static org.conifer.model.internal.units.Amounts.tidy;

import org.conifer.model.InputException;
import org.conifer.model.feeder.Amount;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Regulator;
import org.conifer.model.feeder.Switch;
import org.conifer.model.feeder.Transformer;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Dimension;
import org.jspecify.annotations.Nullable;

/** The branch matrix as lines and transformers, named by row. */
final class BranchImport {
  private static final FeederFactory FACTORY = FeederFactory.eINSTANCE;

  /** So many rows are enough to tell in which unit the impedances were first written. */
  private static final int SAMPLE = 100;

  private final Case source;
  private final Table table;
  private final Table extras;
  private final BusImport buses;
  private final CaseLocator locator;
  private boolean inOhms;

  BranchImport(Case source, BusImport buses, CaseLocator locator) {
    this.source = source;
    this.buses = buses;
    this.locator = locator;
    table = source.branch;
    extras = source.branchExtras;
  }

  void addBranches() throws InputException {
    inOhms = buses.hasKv && readsBetterInOhms();
    for (int row = 0; row < table.rows(); row++) {
      int from = buses.rowOf(table, row, Column.F_BUS);
      int to = buses.rowOf(table, row, Column.T_BUS);
      Branch branch = create(row, from, to);
      branch.setFrom(buses.bus(from));
      branch.setTo(buses.bus(to));
      branch.setOpen(!buses.joins(row, from, to));
      setImpedance(branch, row, to);
      setShunt(branch, row, from, to);
      setLimits(branch, row, to);
      if (branch instanceof Transformer transformer) {
        setTap(transformer, row);
      }
      locator.add(branch, initial(branch).concat(Integer.toString(row + 1)), row);
    }
  }

  private static String initial(Branch branch) {
    if (branch instanceof Transformer) {
      return branch instanceof Regulator ? "R" : "T";
    }
    return branch instanceof Switch ? "S" : "L";
  }

  /** Whether ohms take no more digits than per unit, as they do where the file converts them. */
  private boolean readsBetterInOhms() throws InputException {
    int saved = 0;
    for (int row = 0; row < table.rows(); row += 1 + table.rows() / SAMPLE) {
      double ohms = baseOhms(buses.rowOf(table, row, Column.T_BUS));
      for (Column column : new Column[] {Column.BR_R, Column.BR_X}) {
        saved += digits(table.get(row, column)) - digits(table.get(row, column) * ohms);
      }
    }
    return saved >= 0;
  }

  private static int digits(double value) {
    int digits = 1;
    while (digits < 14 && Amounts.round(value, digits) != tidy(value)) {
      digits++;
    }
    return digits;
  }

  private double baseOhms(int bus) {
    return buses.kv(bus) * buses.kv(bus) / source.baseMva;
  }

  private Branch create(int row, int from, int to) {
    if (extras.get(row, Column.TAP_MAX) != 0) {
      return FACTORY.createRegulator();
    }
    if (table.get(row, Column.TAP) != 0
        || table.get(row, Column.SHIFT) != 0
        || buses.kv(from) != buses.kv(to)) {
      return FACTORY.createTransformer();
    }
    return isIdeal(row) ? FACTORY.createSwitch() : FACTORY.createLine();
  }

  private boolean isIdeal(int row) {
    double x = table.get(row, Column.BR_X);
    return table.get(row, Column.BR_R) == 0
        && (x == 0 || (x == Case.IDEAL_REACTANCE && extras.get(row, Column.IDEAL) != 0));
  }

  private void setImpedance(Branch branch, int row, int to) {
    if (branch instanceof Switch) {
      return;
    }
    double factor = isIdeal(row) ? 0 : inOhms ? baseOhms(to) : 1;
    String unit = inOhms ? "ohm" : "pu";
    branch.setR(quantity(tidy(table.get(row, Column.BR_R) * factor), unit));
    branch.setX(quantity(tidy(table.get(row, Column.BR_X) * factor), unit));
  }

  private void setShunt(Branch branch, int row, int from, int to) {
    double mvar = table.get(row, Column.BR_B) * source.baseMva;
    double mw = extras.get(row, Column.BR_G);
    if (mvar < 0 && branch instanceof Transformer transformer) {
      transformer.setMagnetizing(power(-mvar, Dimension.REACTIVE_POWER));
    } else {
      branch.setCharging(power(mvar, Dimension.REACTIVE_POWER));
    }
    if (branch instanceof Transformer transformer) {
      transformer.setNoLoadLoss(power(mw, Dimension.ACTIVE_POWER));
    } else {
      branch.setLeakage(power(mw, Dimension.ACTIVE_POWER));
    }
    if (table.get(row, Column.BR_STATUS) > 0) {
      buses.giveToBranch(from, mw / 2 / (ratio(row) * ratio(row)));
      buses.giveToBranch(to, mw / 2);
    }
  }

  private double ratio(int row) {
    return table.get(row, Column.TAP) == 0 ? 1 : table.get(row, Column.TAP);
  }

  private void setTap(Transformer transformer, int row) {
    if (transformer instanceof Regulator) {
      transformer.setRatio(
          Amounts.between(extras.get(row, Column.TAP_MIN), extras.get(row, Column.TAP_MAX), null));
      transformer.setSetRatio(quantity(tidy(ratio(row)), null));
    } else if (ratio(row) != 1) {
      transformer.setRatio(quantity(tidy(ratio(row)), null));
    }
    if (table.get(row, Column.SHIFT) != 0) {
      transformer.setShift(quantity(tidy(table.get(row, Column.SHIFT)), "deg"));
    }
    if (!inOhms && transformer.getRating() != null) {
      // Otherwise per unit would refer to the rating.
      transformer.setBasePower(power(source.baseMva, Dimension.APPARENT_POWER));
    }
  }

  private void setLimits(Branch branch, int row, int to) {
    boolean current = extras.get(row, Column.RATE_IS_CURRENT) != 0;
    double rate = limit(table.get(row, Column.RATE_A));
    double currentMva = current ? rate : limit(extras.get(row, Column.CURRENT));
    branch.setRating(power(current ? 0 : rate, Dimension.APPARENT_POWER));
    if (currentMva != 0) {
      branch.setAmpacity(quantity(tidy(1e3 * currentMva / (Math.sqrt(3) * buses.kv(to))), "A"));
    }
    branch.setFlow(power(limit(extras.get(row, Column.FLOW)), Dimension.ACTIVE_POWER));
    branch.setLoss(power(limit(extras.get(row, Column.LOSS)), Dimension.ACTIVE_POWER));
    branch.setAngle(angle(row));
  }

  /** MATPOWER takes 0 for no limit, and so too a rating of 1e10 MVA or more. */
  private static double limit(double value) {
    return value >= 1e10 ? 0 : value;
  }

  private static @Nullable Amount power(double mega, Dimension dimension) {
    return mega == 0 ? null : Amounts.power(mega, dimension);
  }

  /** MATPOWER limits the whole angle between the buses; the model leaves the shift out. */
  private @Nullable Amount angle(int row) {
    if (table.columns() <= Column.ANGMAX.index) {
      return null;
    }
    double low = table.get(row, Column.ANGMIN);
    double high = table.get(row, Column.ANGMAX);
    if ((low == 0 && high == 0) || (low <= -360 && high >= 360)) {
      return null;
    }
    double shift = table.get(row, Column.SHIFT);
    return Amounts.between(
        low <= -360 ? Double.NEGATIVE_INFINITY : less(low, shift),
        high >= 360 ? Double.POSITIVE_INFINITY : less(high, shift),
        "deg");
  }

  /** The difference, without the noise that cancellation brings into the leading digits. */
  private static double less(double degrees, double shift) {
    return shift == 0 ? tidy(degrees) : Math.rint((degrees - shift) * 1e11) / 1e11;
  }
}
