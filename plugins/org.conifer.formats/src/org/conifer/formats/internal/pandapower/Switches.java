package org.conifer.formats.internal.pandapower;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.conifer.formats.internal.imports.DisjointSets;
import org.conifer.formats.internal.imports.Note;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;

/** Switches at the ends of lines and transformers, and those between buses. */
final class Switches {
  /** How pandapower splits a switch's impedance by default. */
  private static final double R_OVER_X = 2;

  private static final Note OPEN_END =
      Note.info(
          "pandapower-open-end",
          "a branch that is open at one end is marked open, and what it still draws from its other"
              + " end became a shunt there");
  private static final Note FOLDED =
      Note.info("pandapower-switch", "closed switches at the ends of branches were dropped");
  private static final Note REDUNDANT =
      Note.info(
          "pandapower-redundant-switch",
          "closed switches between buses that other switches already join are marked open, which"
              + " changes no voltage");

  private record End(Row branch, Row bus) {}

  private final Build build;
  private final Set<End> openEnds = new HashSet<>();

  Switches(Build build) throws InputException {
    this.build = build;
    for (Row row : build.rows("switch")) {
      String table =
          switch (row.text("et")) {
            case "b" -> "bus";
            case "l" -> "line";
            case "t" -> "trafo";
            case "t3" -> "trafo3w";
            default -> throw row.invalid("et", "must be b, l, t or t3; correct it");
          };
      End end =
          new End(row.reference("element", build.net().table(table)), build.busRow(row, "bus"));
      if (table.equals("bus")) {
        continue;
      }
      if (row.flag("closed", true)) {
        build.note(FOLDED, row);
      } else if (touches(end)) {
        openEnds.add(end);
      } else {
        throw row.invalid("bus", "is at neither end of " + end.branch().title() + "; correct it");
      }
    }
  }

  private boolean touches(End end) throws InputException {
    for (String column : List.of("from_bus", "to_bus", "hv_bus", "mv_bus", "lv_bus")) {
      if (end.branch().has(column) && build.busRow(end.branch(), column).equals(end.bus())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a branch is connected to one of its buses, and that bus is in service. */
  boolean isClosed(Row branch, Row bus) throws InputException {
    return branch.inService() && bus.inService() && !openEnds.contains(new End(branch, bus));
  }

  /**
   * Adds the shunt that stands for a pi section with one end open.
   *
   * @param z per unit of 1 MVA and of the live bus's base, like the total shunt admittance y
   */
  void addOpenEnded(Row branch, Bus live, Complex z, Complex y, String suffix) {
    if (y.isZero()) {
      return;
    }
    Complex half = y.times(0.5);
    Complex drawn = half.plus(half.over(Complex.ONE.plus(z.times(half))));
    build.addShunt(new Complex(drawn.re(), -drawn.im()), live, true, branch, suffix + "_open_end");
    build.note(OPEN_END, branch);
  }

  /** Adds the switches between buses. pandapower fuses such buses, so their loops are none. */
  void addCouplers() throws InputException {
    Map<Row, Integer> numbers = new HashMap<>();
    DisjointSets fused = new DisjointSets(build.rows("bus").size());
    for (Row row : build.rows("switch")) {
      if (!row.text("et").equals("b")) {
        continue;
      }
      Row from = build.busRow(row, "bus");
      Row to = build.busRow(row, "element");
      numbers.putIfAbsent(from, numbers.size());
      numbers.putIfAbsent(to, numbers.size());
      double ohms = row.number("z_ohm", 0);
      boolean closed = row.flag("closed", true) && from.inService() && to.inService();
      if (closed
          && ohms <= 0
          && !fused.join(numbers.getOrDefault(from, 0), numbers.getOrDefault(to, 0))) {
        build.note(REDUNDANT, row);
        closed = false;
      }
      if (!from.equals(to)) {
        Complex z = new Complex(R_OVER_X, 1).times(Math.max(ohms, 0) / Math.hypot(R_OVER_X, 1));
        Branch branch = Lines.plain(from, to, z, Complex.ZERO, true);
        branch.setFrom(build.bus(from));
        branch.setTo(build.bus(to));
        branch.setOpen(!closed);
        build.add(branch, row, "");
      }
    }
  }
}
