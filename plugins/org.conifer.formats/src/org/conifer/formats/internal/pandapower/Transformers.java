package org.conifer.formats.internal.pandapower;

import java.util.List;
import org.conifer.formats.internal.imports.Note;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Transformer;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Dimension;

/**
 * Transformers of two and three windings. pandapower puts the core's admittance y in the middle of
 * the impedance z; the same two-port as a pi section has z (1 + z y / 4) and y / (1 + z y / 4).
 */
final class Transformers {
  private static final List<String> SIDES = List.of("hv", "mv", "lv");

  private static final Note FIXED_TAP =
      Note.info(
          "pandapower-fixed-tap",
          "taps stay at tap_pos; to have one chosen, convert to .feeder and make it a regulator");
  private static final Note IGNORED_TAP =
      Note.warning(
          "pandapower-ignored-tap",
          "as in pandapower, a tap has no effect without tap_side, tap_neutral and tap_changer_type");
  private static final Note CORE =
      Note.warning(
          "pandapower-leakage-ratio",
          "the core is put in the middle of the impedance, whatever the leakage ratios");
  private static final Note STAR =
      Note.info(
          "pandapower-star-point",
          "a three-winding transformer became three branches and an added bus");
  private static final Note TABLE =
      Unsupported.note(
          "a transformer whose data depend on its tap through a table or characteristic");

  /** A bus, its base, whether it is in service, and whether the transformer is connected to it. */
  private record End(Bus bus, double baseKv, boolean inService, boolean closed) {}

  /**
   * A two-winding transformer.
   *
   * @param z per unit of its own size, like {@code y}
   */
  private record Unit(
      double highKv, double lowKv, double mva, Complex z, Complex y, double shiftDegrees) {
    Unit tapped(Tap tap) {
      return new Unit(
          highKv * tap.factorOn("hv"),
          lowKv * tap.factorOn("lv"),
          mva,
          z,
          y,
          shiftDegrees + tap.lag());
    }
  }

  private final Build build;
  private final Switches switches;

  Transformers(Build build, Switches switches) {
    this.build = build;
    this.switches = switches;
  }

  void add() throws InputException {
    for (Row row : build.rows("trafo")) {
      check(row);
      double mva = row.positive("sn_mva");
      Unit unit =
          new Unit(
              row.positive("vn_hv_kv"),
              row.positive("vn_lv_kv"),
              mva * row.positive("parallel", 1),
              impedance(row, "vk_percent", "vkr_percent"),
              core(row, mva),
              row.number("shift_degree", 0));
      Unit tapped = unit.tapped(Tap.of(row, "tap")).tapped(Tap.of(row, "tap2"));
      add(row, "", tapped, end(row, "hv"), end(row, "lv"));
    }
    for (Row row : build.rows("trafo3w")) {
      check(row);
      addStar(row);
    }
  }

  private void check(Row row) throws InputException {
    if (!row.inService()) {
      return;
    }
    if (row.flag("tap_dependency_table", false) || row.flag("tap_dependent_impedance", false)) {
      build.note(TABLE, row);
    } else if (Tap.isIgnored(row)) {
      build.note(IGNORED_TAP, row);
    } else if (row.number("tap_max", 0) > row.number("tap_min", 0)) {
      build.note(FIXED_TAP, row);
    }
    if (row.number("leakage_resistance_ratio_hv", 0.5) != 0.5
        || row.number("leakage_reactance_ratio_hv", 0.5) != 0.5) {
      build.note(CORE, row);
    }
  }

  private End end(Row row, String side) throws InputException {
    Row bus = build.busRow(row, side + "_bus");
    return new End(
        build.bus(bus), bus.positive("vn_kv"), bus.inService(), switches.isClosed(row, bus));
  }

  private static Complex impedance(Row row, String whole, String real) throws InputException {
    double size = row.number(whole) / 100;
    double r = row.number(real) / 100;
    if (Math.abs(r) > Math.abs(size)) {
      throw row.invalid(real, "is above " + whole + ", of which it is a part; correct one of them");
    }
    return new Complex(r, Math.copySign(Math.sqrt(size * size - r * r), size));
  }

  private static Complex core(Row row, double mva) throws InputException {
    double size = row.number("i0_percent", 0) / 100;
    double g = row.number("pfe_kw", 0) / 1000 / mva;
    return new Complex(g, -Math.sqrt(Math.max(0, size * size - g * g)));
  }

  /** The short-circuit voltages are between hv and mv, mv and lv, and lv and hv. */
  private void addStar(Row row) throws InputException {
    double[] mva = new double[3];
    for (int i = 0; i < 3; i++) {
      mva[i] = row.positive("sn_" + SIDES.get(i) + "_mva");
    }
    Complex[] pairs = new Complex[3];
    for (int i = 0; i < 3; i++) {
      String side = SIDES.get(i);
      Complex z = impedance(row, "vk_" + side + "_percent", "vkr_" + side + "_percent");
      pairs[i] = z.times(1 / Math.min(mva[i], mva[(i + 1) % 3]));
    }
    End high = end(row, "hv");
    Bus point = build.addBus(row, row.title().replace(' ', '_') + "_star");
    point.setBaseVoltage(Build.quantity(high.baseKv(), "kV"));
    End star = new End(point, high.baseKv(), true, row.inService());
    String coreSide =
        row.has("loss_side") ? row.text("loss_side") : build.net().option("trafo3w_losses");
    if (coreSide.equals("star")) {
      double perUnit = high.baseKv() / row.positive("vn_hv_kv");
      Complex y = core(row, mva[0]).times(mva[0] * perUnit * perUnit);
      build.addShunt(new Complex(y.re(), -y.im()), point, row.inService(), row, "_core");
    }
    for (int i = 0; i < 3; i++) {
      String side = SIDES.get(i);
      Unit unit =
          new Unit(
              row.positive("vn_hv_kv"),
              row.positive("vn_" + side + "_kv"),
              mva[i],
              pairs[i].plus(pairs[(i + 2) % 3]).minus(pairs[(i + 1) % 3]).times(mva[i] / 2),
              side.equals(coreSide.isEmpty() ? "hv" : coreSide) ? core(row, mva[i]) : Complex.ZERO,
              row.number("shift_" + side + "_degree", 0));
      add(
          row,
          "_" + side,
          unit.tapped(armTap(row, side)),
          i == 0 ? high : star,
          i == 0 ? star : end(row, side));
    }
    build.note(STAR, row);
  }

  /** The tap of one arm of a star: at its outer end, or inverted at the star point. */
  private static Tap armTap(Row row, String side) throws InputException {
    Tap tap = Tap.of(row, "tap");
    if (!tap.side().equals(side)) {
      return Tap.NONE;
    }
    return row.flag("tap_at_star_point", false)
        ? new Tap(side.equals("hv") ? "lv" : "hv", 1 / tap.factor(), -tap.degrees())
        : new Tap(side.equals("hv") ? "hv" : "lv", tap.factor(), tap.degrees());
  }

  private void add(Row row, String suffix, Unit unit, End high, End low) throws InputException {
    double lowPu = unit.lowKv() / low.baseKv();
    double ratio = unit.highKv() / high.baseKv() / lowPu;
    boolean pi = build.net().option("trafo_model").equals("pi");
    Complex correction = pi ? Complex.ONE : Complex.ONE.plus(unit.z().times(unit.y()).times(0.25));
    Complex z = unit.z().times(correction).times(lowPu * lowPu);
    Complex y = unit.y().over(correction).times(unit.mva() / (lowPu * lowPu));
    Transformer transformer = FeederFactory.eINSTANCE.createTransformer();
    transformer.setFrom(high.bus());
    transformer.setTo(low.bus());
    transformer.setOpen(!high.closed() || !low.closed());
    transformer.setBasePower(Amounts.power(unit.mva(), Dimension.APPARENT_POWER));
    // Without winding resistance, the pi section's own comes out a rounding below zero.
    transformer.setR(Build.quantity(100 * (unit.z().re() < 0 ? z.re() : Math.max(0, z.re())), "%"));
    transformer.setX(Build.quantity(100 * z.im(), "%"));
    transformer.setNoLoadLoss(Build.unlessZero(1000 * Math.max(0, y.re()), "kW"));
    transformer.setMagnetizing(Build.unlessZero(1000 * Math.max(0, -y.im()), "kvar"));
    transformer.setRatio(Amounts.round(ratio, 12) == 1 ? null : Build.quantity(ratio, ""));
    transformer.setShift(Build.unlessZero(unit.shiftDegrees(), "deg"));
    double limitMva = unit.mva() * row.number("df", 1) * Lines.loading(row, build);
    if (limitMva > 0 && Double.isFinite(limitMva)) {
      transformer.setAmpacity(Build.quantity(1000 * limitMva / (Math.sqrt(3) * low.baseKv()), "A"));
    }
    build.add(transformer, row, suffix);
    // Unlike a line, a transformer at a bus that is out of service is itself out.
    if (high.closed() != low.closed() && high.inService() && low.inService()) {
      double square = high.closed() ? ratio * ratio : 1;
      Bus live = high.closed() ? high.bus() : low.bus();
      switches.addOpenEnded(row, live, z.times(square / unit.mva()), y.times(1 / square), suffix);
    }
  }
}
