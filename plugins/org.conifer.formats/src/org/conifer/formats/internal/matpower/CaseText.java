package org.conifer.formats.internal.matpower;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import org.conifer.formats.internal.matpower.CaseExport.BranchRow;
import org.conifer.grid.Branch;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Bus;
import org.conifer.grid.Cost;
import org.conifer.grid.Network;
import org.conifer.model.internal.units.Amounts;

/** Prints a case of version 2 as plain matrices. */
final class CaseText {
  private static final int NO_ANGLE_LIMIT = 360;

  /** MATPOWER reads limits of 0 and 0 as none, so an angle fixed at 0 gets this much room. */
  private static final double NEARLY_ZERO_DEG = 1e-12;

  private static final int NOISE_ULPS = 4;

  private final CaseExport export;
  private final List<Bus> buses;
  private final double base;
  private final boolean numbered;
  private final Writer out;
  private final StringBuilder line = new StringBuilder();

  CaseText(CaseExport export, Writer out) {
    this.export = export;
    this.out = out;
    buses = export.network.buses();
    base = export.network.baseMva();
    numbered = areNumbered(buses);
  }

  /** Whether every name can serve as a bus number. */
  static boolean areNumbered(List<Bus> buses) {
    for (Bus bus : buses) {
      String name = bus.name();
      if (name.length() > 9
          || name.startsWith("0")
          || !name.chars().allMatch(c -> c >= '0' && c <= '9')) {
        return false;
      }
    }
    return true;
  }

  static boolean isPriced(CaseExport export) {
    return export.network.goal() == Network.Goal.COST
        || export.generators.stream().anyMatch(row -> !CaseExport.isFree(row.cost()));
  }

  static boolean isIdeal(Branch branch) {
    return branch.r() == 0 && branch.x() == 0;
  }

  static boolean regulates(Branch branch) {
    return !branch.tap().ratio().isFixed() || branch.tap().ratio().low() != branch.tap().setRatio();
  }

  void write(String function) throws IOException {
    out.write("function mpc = " + function + "\n");
    out.write(("% " + oneLine(export.network.name())).strip() + "\n% Written by Conifer.\n\n");
    out.write("mpc.version = '2';\nmpc.baseMVA = " + text(base) + ";\n");
    writeBuses();
    writeGenerators();
    writeBranches();
    if (isPriced(export)) {
      writeCosts();
    }
    if (!numbered) {
      out.write("\nmpc.bus_name = {\n");
      for (Bus bus : buses) {
        out.write("\t'" + oneLine(bus.name()).replace("'", "''") + "';\n");
      }
      out.write("};\n");
    }
    writeExtras();
  }

  private double number(int bus) {
    return numbered ? Integer.parseInt(buses.get(bus).name()) : bus + 1;
  }

  private double voltage(int bus) {
    return Double.isNaN(export.held[bus]) ? 1 : export.held[bus];
  }

  private void writeBuses() throws IOException {
    open("bus", "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin");
    for (int i = 0; i < buses.size(); i++) {
      Bus bus = buses.get(i);
      cells(number(i), export.type[i]);
      powers(export.pd[i], export.qd[i], export.gs[i], export.bs[i]);
      cells(1, export.magnitude[i], Math.toDegrees(export.angleRad[i]), bus.baseKv(), 1);
      cells(bus.voltage().high(), Math.max(0, bus.voltage().low()));
      endRow("");
    }
    close();
  }

  private void writeGenerators() throws IOException {
    open(
        "gen",
        "bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin Pc1 Pc2 Qc1min Qc1max Qc2min Qc2max"
            + " ramp_agc ramp_10 ramp_30 ramp_q apf");
    for (GeneratorRow row : export.generators) {
      cells(number(row.bus()));
      powers(row.setP(), row.setQ(), row.q().high(), row.q().low());
      cells(voltage(row.bus()), base, row.on() ? 1 : 0);
      powers(row.p().high(), row.p().low());
      cells(new double[Column.APF.index - Column.PMIN.index]);
      endRow(row.name());
    }
    close();
  }

  private void writeBranches() throws IOException {
    open("branch", "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax");
    for (BranchRow row : export.branches) {
      Branch branch = row.branch();
      BranchLimits limits = branch.limits();
      cells(number(branch.from()), number(branch.to()));
      cells(branch.r(), isIdeal(branch) ? Case.IDEAL_REACTANCE : branch.x());
      cells(branch.fromShunt().b() + branch.toShunt().b());
      powers(limits.apparentPower().orElse(limits.current().orElse(0)), 0, 0);
      boolean tapped =
          branch.kind() == Branch.Kind.TRANSFORMER || branch.kind() == Branch.Kind.REGULATOR;
      double shift = branch.tap().shiftRad();
      cells(tapped ? branch.tap().setRatio() : 0, Math.toDegrees(shift), row.closed() ? 1 : 0);
      double low = Math.max(-NO_ANGLE_LIMIT, Math.toDegrees(limits.angleRad().low() + shift));
      double high = Math.min(NO_ANGLE_LIMIT, Math.toDegrees(limits.angleRad().high() + shift));
      cells(low, low == 0 && high == 0 ? NEARLY_ZERO_DEG : high);
      endRow(branch.name());
    }
    close();
  }

  private void writeCosts() throws IOException {
    int width = 3;
    for (GeneratorRow row : export.generators) {
      if (row.cost() instanceof Cost.Piecewise curve) {
        width = Math.max(width, 2 * curve.points().size());
      }
    }
    open("gencost", "model startup shutdown n coefficients_or_points");
    for (GeneratorRow row : export.generators) {
      if (row.cost() instanceof Cost.Piecewise curve) {
        cells(CostImport.PIECEWISE, 0, 0, curve.points().size());
        for (Cost.Point point : curve.points()) {
          cells(point.p() * base, point.cost());
        }
        cells(new double[width - 2 * curve.points().size()]);
      } else {
        Cost.Polynomial terms = (Cost.Polynomial) row.cost();
        cells(CostImport.POLYNOMIAL, 0, 0, 3);
        cells(terms.quadratic() / (base * base), terms.linear() / base, terms.constant());
        cells(new double[width - 3]);
      }
      endRow(row.name());
    }
    close();
  }

  private void writeExtras() throws IOException {
    boolean loss = export.network.goal() == Network.Goal.LOSS && isPriced(export);
    boolean tied = export.generators.stream().anyMatch(GeneratorRow::needsExtras);
    boolean branches = export.branches.stream().anyMatch(row -> needsExtras(row.branch()));
    if (loss || tied || branches || export.network.reactiveIgnored()) {
      out.write("\n% What the case format cannot hold. MATPOWER ignores it; Conifer reads it.\n");
    }
    out.write(loss ? "mpc.conifer.minimize_loss = 1;\n" : "");
    out.write(export.network.reactiveIgnored() ? "mpc.conifer.ignore_reactive = 1;\n" : "");
    if (tied) {
      open("conifer.gen", "Q/P");
      for (GeneratorRow row : export.generators) {
        cells(row.needsExtras() ? row.qPerP() : 0);
        endRow(row.name());
      }
      close();
    }
    if (branches) {
      open("conifer.branch", "rateA_is_current current flow loss ratio_min ratio_max g ideal");
      for (BranchRow row : export.branches) {
        writeExtras(row.branch());
      }
      close();
    }
  }

  private static boolean needsExtras(Branch branch) {
    BranchLimits limits = branch.limits();
    return limits.current().isPresent()
        || limits.activePower().isPresent()
        || limits.loss().isPresent()
        || regulates(branch)
        || branch.fromShunt().g() != 0
        || isIdeal(branch);
  }

  private void writeExtras(Branch branch) throws IOException {
    BranchLimits limits = branch.limits();
    boolean rated = limits.apparentPower().isPresent();
    OptionalDouble current = limits.current();
    cells(current.isPresent() && !rated ? 1 : 0);
    powers(rated ? current.orElse(0) : 0, limits.activePower().orElse(0), limits.loss().orElse(0));
    if (regulates(branch)) {
      cells(branch.tap().ratio().low(), branch.tap().ratio().high());
    } else {
      cells(0, 0);
    }
    powers(branch.fromShunt().g() + branch.toShunt().g());
    cells(isIdeal(branch) ? 1 : 0);
    endRow(branch.name());
  }

  private void open(String field, String headings) throws IOException {
    out.write("\n%\t" + headings.replace(' ', '\t') + "\nmpc." + field + " = [\n");
  }

  private void close() throws IOException {
    out.write("];\n");
  }

  private void cells(double... values) {
    for (double value : values) {
      line.append('\t').append(text(value));
    }
  }

  /** A short number where only rounding kept it from being one, else every digit. */
  private static String text(double value) {
    double tidy = Amounts.tidy(value);
    return Amounts.number(Math.abs(tidy - value) <= NOISE_ULPS * Math.ulp(value) ? tidy : value);
  }

  private void powers(double... perUnit) {
    for (double value : perUnit) {
      cells(value * base);
    }
  }

  private void endRow(String name) throws IOException {
    line.append(';');
    if (!name.isEmpty()) {
      line.append("\t% ").append(oneLine(name));
    }
    out.append(line.append('\n'));
    line.setLength(0);
  }

  /** A name cannot end the comment or the string that it stands in. */
  private static String oneLine(String name) {
    char[] chars = name.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i]) || chars[i] == '\u2028' || chars[i] == '\u2029') {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }
}
