package org.conifer.formats.internal.pandapower;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.List;
import org.conifer.formats.internal.imports.Note;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Cost;
import org.conifer.model.feeder.CostPoint;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Load;
import org.conifer.model.feeder.PowerDevice;
import org.conifer.model.feeder.Source;
import org.conifer.model.internal.units.Amounts;

/** Polynomial and piecewise linear costs. What a load costs is the negative of what it is worth. */
final class Costs {
  private static final Note UNUSED =
      Note.info(
          "pandapower-unused-cost",
          "as in pandapower, costs of elements that are not controllable are ignored");
  private static final Note NEGATIVE =
      Note.warning(
          "pandapower-negative-price",
          "an external grid is paid to supply power, so the optimum wastes as much as it can; check"
              + " the sign of cp1_eur_per_mw, which pandapower 1 reversed");
  private static final Note LOAD_SIGNS =
      Note.warning(
          "pandapower-load-cost",
          "a load's cost is read as pandapower documents it; pandapower's own solver changes the sign"
              + " of some of its terms, so its objective can differ");
  private static final Note REACTIVE =
      Note.error("pandapower-unsupported", "a cost of reactive power is not supported; remove it");

  private Costs() {}

  static void add(Build build, Devices devices) throws InputException {
    for (String table : List.of("poly_cost", "pwl_cost")) {
      for (Row row : build.rows(table)) {
        String type = row.text("et");
        if (!build.net().tableNames().contains(type)) {
          throw row.invalid("et", "names no table; write ext_grid, gen, sgen, load or storage");
        }
        PowerDevice device = devices.priceable(row.reference("element", build.net().table(type)));
        if (device == null) {
          build.note(UNUSED, row);
        } else if (isReactive(row)) {
          build.note(REACTIVE, row);
        } else if (device.getCost() != null) {
          throw row.invalid("element", "already has a cost; remove one of the two");
        } else {
          double sign = device instanceof Load ? -1 : 1;
          Cost cost = table.equals("poly_cost") ? polynomial(row, sign) : piecewise(row, sign);
          device.setCost(build.from(cost, row, ""));
          remark(device, row, build);
        }
      }
    }
  }

  private static boolean isReactive(Row row) throws InputException {
    return row.text("power_type").equals("q")
        || row.number("cq1_eur_per_mvar", 0) != 0
        || row.number("cq2_eur_per_mvar2", 0) != 0;
  }

  private static void remark(PowerDevice device, Row row, Build build) throws InputException {
    if (device instanceof Source && row.number("cp1_eur_per_mw", 0) < 0) {
      build.note(NEGATIVE, row);
    }
    boolean linear = row.number("cp0_eur", 0) == 0 && row.number("cp2_eur_per_mw2", 0) == 0;
    if (device instanceof Load && (!linear || row.has("points"))) {
      build.note(LOAD_SIGNS, row);
    }
  }

  private static Cost polynomial(Row row, double sign) throws InputException {
    Cost cost = FeederFactory.eINSTANCE.createCost();
    cost.getTerms().add(Amounts.quantity(sign * row.number("cp1_eur_per_mw", 0), "/MWh"));
    if (row.number("cp2_eur_per_mw2", 0) != 0) {
      cost.getTerms().add(Amounts.quantity(sign * row.number("cp2_eur_per_mw2"), "/MW2h"));
    }
    if (row.number("cp0_eur", 0) != 0) {
      cost.getTerms().add(Amounts.quantity(sign * row.number("cp0_eur"), "/h"));
    }
    return cost;
  }

  /** Segments are [from MW, to MW, price], and the first one's line passes through zero. */
  private static Cost piecewise(Row row, double sign) throws InputException {
    if (!(Buses.asJson(row.cell("points")) instanceof JsonArray segments) || segments.isEmpty()) {
      throw malformed(row);
    }
    Cost cost = FeederFactory.eINSTANCE.createCost();
    double power = 0;
    double money = 0;
    for (JsonElement element : segments) {
      double[] segment = numbers(element, row);
      if (cost.getPoints().isEmpty()) {
        money = segment[0] * segment[2];
        cost.getPoints().add(point(segment[0], sign * money));
      } else if (segment[0] != power) {
        throw row.invalid("points", "has a gap or an overlap; start each segment where one ends");
      }
      money += (segment[1] - segment[0]) * segment[2];
      power = segment[1];
      cost.getPoints().add(point(power, sign * money));
    }
    return cost;
  }

  private static double[] numbers(JsonElement element, Row row) throws InputException {
    if (!(element instanceof JsonArray array) || array.size() != 3) {
      throw malformed(row);
    }
    double[] numbers = new double[3];
    for (int i = 0; i < 3; i++) {
      numbers[i] =
          array.get(i).isJsonPrimitive() ? Row.parse(array.get(i).getAsString()) : Double.NaN;
      if (!Double.isFinite(numbers[i])) {
        throw malformed(row);
      }
    }
    return numbers;
  }

  private static InputException malformed(Row row) {
    return row.invalid("points", "must be a list of [from MW, to MW, price]; correct it");
  }

  private static CostPoint point(double mw, double money) {
    CostPoint point = FeederFactory.eINSTANCE.createCostPoint();
    point.setP(Amounts.quantity(mw, "MW"));
    point.setCost(Amounts.quantity(Amounts.tidy(money), "/h"));
    return point;
  }
}
