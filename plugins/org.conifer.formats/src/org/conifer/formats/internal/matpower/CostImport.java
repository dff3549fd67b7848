package org.conifer.formats.internal.matpower;

import static org.conifer.model.internal.units.Amounts.quantity;
import static org.conifer.model.internal.units.Amounts.tidy;

import org.conifer.model.InputException;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Cost;
import org.conifer.model.feeder.CostPoint;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Dimension;
import org.jspecify.annotations.Nullable;

/** The rows of the cost matrix. */
final class CostImport {
  static final int PIECEWISE = 1;
  static final int POLYNOMIAL = 2;

  private final Case source;
  private final Table table;
  private final int generators;

  CostImport(Case source) throws InputException {
    this.source = source;
    table = source.gencost;
    generators = source.gen.rows();
    if (table.rows() != 0 && table.rows() != generators && table.rows() != 2 * generators) {
      throw new InputException(
          "bad-case",
          table.name()
              + " has "
              + table.rows()
              + " rows for "
              + generators
              + " generators; give one row for each, in the same order",
          table.locate());
    }
  }

  /** The cost of a generator, if the case has costs. */
  @Nullable Cost read(int row, boolean inService) throws InputException {
    if (table.rows() == 0) {
      return null;
    }
    if (table.rows() > generators && inService) {
      refuseReactiveCost(generators + row);
    }
    int count = count(row);
    return table.get(row, Column.MODEL) == PIECEWISE
        ? piecewise(row, count)
        : polynomial(row, count, inService);
  }

  /** NCOST, checked against the model and the width of the matrix. */
  private int count(int row) throws InputException {
    double model = table.get(row, Column.MODEL);
    if (model != PIECEWISE && model != POLYNOMIAL) {
      throw table.error(
          "bad-case", row, Column.MODEL, "give 1 (piecewise linear) or 2 (polynomial)");
    }
    double count = table.get(row, Column.NCOST);
    int room = (table.columns() - Column.COST.index) / (model == PIECEWISE ? 2 : 1);
    if (count < 0 || count != Math.rint(count) || count > room) {
      String unit = model == PIECEWISE ? " points" : " coefficients";
      throw table.error(
          "bad-case", row, Column.NCOST, "the row has room for " + room + unit + ", so correct it");
    }
    return (int) count;
  }

  private Cost piecewise(int row, int count) {
    Cost cost = FeederFactory.eINSTANCE.createCost();
    for (int k = 0; k < count; k++) {
      CostPoint point = FeederFactory.eINSTANCE.createCostPoint();
      int column = Column.COST.index + 2 * k;
      point.setP(Amounts.power(table.get(row, column), Dimension.ACTIVE_POWER));
      point.setCost(quantity(tidy(table.get(row, column + 1)), "/h"));
      cost.getPoints().add(point);
    }
    return count == 0 ? orFree(cost) : cost;
  }

  private @Nullable Cost polynomial(int row, int count, boolean inService) throws InputException {
    for (int degree = count - 1; degree > 2; degree--) {
      if (coefficient(row, count, degree) != 0) {
        String problem =
            "the cost in row " + (row + 1) + " of " + table.name() + " has degree " + degree;
        if (inService) {
          throw new InputException(
              "unsupported-element",
              problem + "; give a quadratic or a piecewise linear one",
              table.locate(row, Column.COST));
        }
        source.note(
            Severity.INFO,
            "dropped",
            table.locate(row, Column.COST),
            problem + " and its generator is off, so it is left out");
        return null;
      }
    }
    Cost cost = FeederFactory.eINSTANCE.createCost();
    addTerm(cost, coefficient(row, count, 1), "/MWh");
    addTerm(cost, coefficient(row, count, 2), "/MW2h");
    addTerm(cost, coefficient(row, count, 0), "/h");
    return orFree(cost);
  }

  private double coefficient(int row, int count, int degree) {
    return degree < count ? table.get(row, Column.COST.index + count - 1 - degree) : 0;
  }

  private static void addTerm(Cost cost, double value, String unit) {
    if (value != 0) {
      cost.getTerms().add(quantity(tidy(value), unit));
    }
  }

  private static Cost orFree(Cost cost) {
    if (cost.getTerms().isEmpty()) {
      cost.getTerms().add(quantity(0, "/MWh"));
    }
    return cost;
  }

  private void refuseReactiveCost(int row) throws InputException {
    int count = count(row);
    boolean piecewise = table.get(row, Column.MODEL) == PIECEWISE;
    for (int k = 0; k < count; k++) {
      if (table.get(row, Column.COST.index + (piecewise ? 2 * k + 1 : k)) != 0) {
        throw new InputException(
            "unsupported-element",
            "row "
                + (row + 1)
                + " of "
                + table.name()
                + " puts a cost on reactive power, which"
                + " Conifer does not model; keep only the first "
                + generators
                + " rows",
            table.locate(row, Column.COST));
      }
    }
  }
}
