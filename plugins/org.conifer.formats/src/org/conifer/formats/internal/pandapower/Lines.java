package org.conifer.formats.internal.pandapower;

import org.conifer.formats.internal.imports.Note;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Line;
import org.conifer.model.internal.units.Amounts;

/** Lines, and impedances between two buses. */
final class Lines {
  /** What pandapower's converters write for a current with no limit, in kA. */
  private static final double NO_LIMIT_KA = 99_999;

  static final Note UNRATED =
      Note.info(
          "pandapower-unrated",
          "as in pandapower's optimal power flow, branches without max_loading_percent have no limit");

  private static final Note ASYMMETRIC =
      Unsupported.note("an impedance that differs between its two directions");

  private final Build build;
  private final Switches switches;

  Lines(Build build, Switches switches) {
    this.build = build;
    this.switches = switches;
  }

  void add() throws InputException {
    double hz = build.net().positive("f_hz", 50);
    for (Row row : build.rows("line")) {
      addLine(row, hz);
    }
    for (Row row : build.rows("impedance")) {
      addImpedance(row);
    }
  }

  private void addLine(Row row, double hz) throws InputException {
    Row from = build.busRow(row, "from_bus");
    Row to = build.busRow(row, "to_bus");
    double km = row.number("length_km");
    if (km < 0) {
      throw row.invalid("length_km", "must not be negative; correct it");
    }
    double parallel = row.positive("parallel", 1);
    Complex ohmsPerKm =
        new Complex(row.number("r_ohm_per_km"), row.number("x_ohm_per_km")).times(1 / parallel);
    double nanofarads = row.number("c_nf_per_km", 0) * parallel;
    double microsiemens = row.number("g_us_per_km", 0) * parallel;
    Complex ohms = ohmsPerKm.times(km);
    Complex siemens = new Complex(microsiemens * 1e-6, 2e-9 * Math.PI * hz * nanofarads).times(km);
    Branch branch = plain(from, to, ohms, siemens, false);
    if (branch instanceof Line line && km > 0) {
      line.setLength(Amounts.quantity(km, "km"));
      line.setR(build.from(Build.quantity(ohmsPerKm.re(), "ohm/km"), row, "r_ohm_per_km"));
      line.setX(build.from(Build.quantity(ohmsPerKm.im(), "ohm/km"), row, "x_ohm_per_km"));
      line.setCharging(Build.unlessZero(nanofarads, "nF/km"));
      line.setLeakage(Build.unlessZero(microsiemens, "uS/km"));
    }
    double kiloamps = row.limit("max_i_ka", 0);
    double limit = kiloamps * row.number("df", 1) * parallel * loading(row, build);
    if (limit > 0 && Double.isFinite(limit) && kiloamps < NO_LIMIT_KA) {
      double amps = 1000 * limit * from.positive("vn_kv") / to.positive("vn_kv");
      branch.setAmpacity(build.from(Build.quantity(amps, "A"), row, "max_i_ka"));
    }
    connect(branch, row, from, to);
    boolean fromClosed = switches.isClosed(row, from);
    if (fromClosed != switches.isClosed(row, to)) {
      double base = from.positive("vn_kv") * from.positive("vn_kv");
      Bus live = build.bus(fromClosed ? from : to);
      switches.addOpenEnded(row, live, ohms.times(1 / base), siemens.times(base), "");
    }
  }

  /** The share of its rating that a branch may carry, or 0 for no limit. */
  static double loading(Row row, Build build) throws InputException {
    if (!row.has("max_loading_percent") && row.inService()) {
      build.note(UNRATED, row);
    }
    return row.limit("max_loading_percent", 0) / 100;
  }

  private void addImpedance(Row row) throws InputException {
    Row from = build.busRow(row, "from_bus");
    Row to = build.busRow(row, "to_bus");
    Complex z = new Complex(row.number("rft_pu"), row.number("xft_pu"));
    Complex y = new Complex(row.number("gf_pu", 0), row.number("bf_pu", 0));
    Complex zBack = new Complex(row.number("rtf_pu", z.re()), row.number("xtf_pu", z.im()));
    Complex yBack = new Complex(row.number("gt_pu", y.re()), row.number("bt_pu", y.im()));
    if (row.inService() && !(z.minus(zBack).isZero() && y.minus(yBack).isZero())) {
      build.note(ASYMMETRIC, row);
    }
    double base = from.positive("vn_kv") * from.positive("vn_kv") / row.positive("sn_mva");
    connect(plain(from, to, z.times(base), y.times(2 / base), false), row, from, to);
  }

  private void connect(Branch branch, Row row, Row from, Row to) throws InputException {
    branch.setFrom(build.bus(from));
    branch.setTo(build.bus(to));
    branch.setOpen(!switches.isClosed(row, from) || !switches.isClosed(row, to));
    build.add(branch, row, "");
  }

  /**
   * A branch with totals in ohms and siemens on its first bus's base. pandapower lets any branch
   * join two bases and keeps the voltage per unit, which is what a transformer of ratio 1 does.
   */
  static Branch plain(Row from, Row to, Complex ohms, Complex siemens, boolean isSwitch)
      throws InputException {
    FeederFactory factory = FeederFactory.eINSTANCE;
    double ratio = to.positive("vn_kv") / from.positive("vn_kv");
    Branch branch = isSwitch || ohms.isZero() ? factory.createSwitch() : factory.createLine();
    if (ratio != 1) {
      branch = factory.createTransformer();
    }
    if (!ohms.isZero() || ratio != 1) {
      branch.setR(Build.quantity(ohms.re() * ratio * ratio, "ohm"));
      branch.setX(Build.quantity(ohms.im() * ratio * ratio, "ohm"));
    }
    branch.setCharging(Build.unlessZero(1e6 * siemens.im() / (ratio * ratio), "uS"));
    branch.setLeakage(Build.unlessZero(1e6 * siemens.re() / (ratio * ratio), "uS"));
    return branch;
  }
}
