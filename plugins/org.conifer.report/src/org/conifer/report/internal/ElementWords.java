package org.conifer.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.conifer.grid.Branch;
import org.conifer.model.internal.ElementId;

/** All that the results say of one element, for a hover or a tooltip. */
public final class ElementWords {
  private ElementWords() {}

  /** Short lines of plain text; none if the results do not know the element. */
  public static List<String> describe(Results results, ElementId id) {
    List<String> lines = new ArrayList<>();
    results.bus(id).ifPresent(bus -> describe(bus, results.minimisesCost(), lines));
    results.branch(id).ifPresent(branch -> describe(branch, lines));
    results
        .device(id)
        .ifPresent(device -> lines.add(power(device.isLoad(), device.pMW(), device.qMvar())));
    results.shunt(id).ifPresent(shunt -> lines.add(power(true, shunt.pMW(), shunt.qMvar())));
    results.limitsOf(id).forEach(limit -> lines.add(limit.sentence()));
    return lines;
  }

  /** A price with its unit, such as "49.27 /MWh", or "0.0312 MW/MW" if loss is minimised. */
  public static String price(double price, boolean money) {
    return money ? Figures.fixed(price, 2) + " /MWh" : Figures.fixed(price, 4) + " MW/MW";
  }

  private static void describe(BusResult bus, boolean money, List<String> lines) {
    if (!bus.isLive()) {
      lines.add("No source reaches it");
      return;
    }
    lines.add(
        "Voltage " + Figures.voltage(bus.vmPu()) + " at " + Figures.fixed(bus.vaDeg(), 2) + " deg");
    bus.pricePerMWh()
        .ifPresent(price -> lines.add((money ? "Price " : "Marginal loss ") + price(price, money)));
  }

  private static void describe(BranchResult branch, List<String> lines) {
    if (!branch.isLive()) {
      lines.add("No source reaches it");
      return;
    }
    boolean forward = branch.pFromMW() >= branch.pToMW();
    lines.add(
        "Carries "
            + Figures.active(forward ? branch.pFromMW() : branch.pToMW())
            + " and "
            + Figures.reactive(forward ? branch.qFromMvar() : branch.qToMvar())
            + " from "
            + Names.quoted(forward ? branch.from() : branch.to())
            + " to "
            + Names.quoted(forward ? branch.to() : branch.from()));
    lines.add(
        "Loss "
            + Figures.active(branch.lossMW())
            + ", angle "
            + Figures.fixed(branch.angleDeg(), 2)
            + " deg");
    branch.loading().ifPresent(loading -> lines.add("Loading " + Figures.percent(loading)));
    if (branch.kind() == Branch.Kind.REGULATOR || branch.ratio() != 1) {
      lines.add("Ratio " + Figures.fixed(branch.ratio(), 4));
    }
  }

  private static String power(boolean draws, double pMW, double qMvar) {
    return Double.isNaN(pMW)
        ? "No source reaches it"
        : (draws ? "Draws " : "Gives ") + Figures.active(pMW) + " and " + Figures.reactive(qMvar);
  }
}
