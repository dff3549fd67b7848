package org.conifer.opf.internal.check;

import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.Rows;
import org.conifer.conic.internal.Solution;
import org.conifer.conic.internal.Triplets;

/**
 * Proves a lower bound, or infeasibility, from multipliers that it does not trust.
 *
 * <p>For any multipliers y of the equations, and any z in the cones, each feasible x has
 *
 * <pre>
 * objective(x) &gt;= objective(x) + y'(A x + b) - z'(G x + h) &gt;= the least of that over the box,
 * </pre>
 *
 * and that least value is a sum over the variables. So z is first moved into the cones, and no
 * residual is neglected: each is charged at the worst end of its variable's range. Without the
 * objective, a positive bound shows that there is no feasible x.
 */
public final class DualCheck {
  /**
   * Where a range is open, it ends this many times beyond 1 or the solution's own value: 1,000
   * times the feeder's size in power, about 30 pu in voltage.
   */
  private static final double HORIZON = 1e3;

  /**
   * A slope along an open range must be this near 0, relative to a usual price or to what a ray
   * proves. A steeper one may mean that the objective has no lower end, so nothing is proven.
   */
  private static final double LEVEL = 1e-6;

  /** Taken from the bound for each unit of magnitude summed, to cover rounding. */
  private static final double ROUNDING = 4e-15;

  private final ConeProgram program;
  private final Solution solution;
  private final Box box;
  private final double weight;
  private final double[] slope;
  private final double[] z;
  private double sum;
  private double lost;
  private double magnitude;
  private double openSlope;

  private DualCheck(ConeProgram program, Solution solution, Box box, double weight) {
    this.program = program;
    this.solution = solution;
    this.box = box;
    this.weight = weight;
    slope = new double[program.size()];
    z = new double[program.coneRows().size()];
    addObjectiveAndEquations();
    for (int row = 0; row < program.inequalities().size(); row++) {
      subtractRow(program.inequalities(), row, Math.max(0, solution.inequalityMultiplier(row)));
    }
    for (int cone = 0; cone < program.coneCount(); cone++) {
      subtractCone(program.coneStart(cone), program.coneStart(cone + 1));
    }
    for (int cone = 0; cone < program.coneCount(); cone++) {
      absorbResiduals(program.coneStart(cone), program.coneStart(cone + 1));
    }
    for (int j = 0; j < slope.length; j++) {
      if (!program.isEquation(j)) {
        add(least(j, slope[j]));
        boolean open =
            Double.isInfinite(slope[j] > 0 ? box.low[j] : box.high[j])
                && weight * program.curvature(j) == 0;
        openSlope = open ? Math.max(openSlope, Math.abs(slope[j])) : openSlope;
      }
    }
  }

  /** A lower bound on the objective over the feasible points in a box. */
  public static DualCheck of(ConeProgram program, Solution solution, Box box) {
    return new DualCheck(program, solution, box, 1);
  }

  /** Whether the multipliers, taken as a ray, prove that no point in a box is feasible. */
  public static boolean provesInfeasible(ConeProgram program, Solution solution, Box box) {
    for (int j = 0; j < program.size(); j++) {
      if (box.low[j] > box.high[j]) {
        return true;
      }
    }
    return new DualCheck(program, solution, box, 0).bound() > 0;
  }

  /** The bound; negative infinity if the multipliers are of no use. */
  public double bound() {
    double bound = sum + lost - ROUNDING * magnitude;
    boolean level = openSlope <= LEVEL * (weight > 0 ? 1 : bound);
    return level && Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }

  /**
   * Cuts from a box the values at which one variable alone lifts the bound above a cutoff, which
   * must itself be above the bound.
   */
  public void narrow(Box target, double cutoff) {
    double room = cutoff - bound();
    if (!Double.isFinite(room)) {
      return;
    }
    for (int j = 0; j < slope.length; j++) {
      double curvature = program.curvature(j);
      if (program.isEquation(j) || (slope[j] == 0 && curvature == 0)) {
        continue;
      }
      double best = minimiser(j, slope[j]);
      double gradient = slope[j] + curvature * best;
      double root = Math.sqrt(gradient * gradient + 2 * curvature * room);
      if (gradient > 0 || curvature > 0) {
        target.high[j] =
            Math.min(
                target.high[j],
                best
                    + (gradient > 0
                        ? 2 * room / (root + gradient)
                        : (root - gradient) / curvature));
      }
      if (gradient < 0 || curvature > 0) {
        target.low[j] =
            Math.max(
                target.low[j],
                best
                    - (gradient < 0
                        ? 2 * room / (root - gradient)
                        : (root + gradient) / curvature));
      }
    }
  }

  private void addObjectiveAndEquations() {
    add(weight * program.constantCost());
    for (int j = 0; j < slope.length; j++) {
      if (program.isEquation(j)) {
        add(solution.value(j) * program.linear(j));
      } else {
        slope[j] = weight * program.linear(j);
      }
    }
    Triplets terms = program.terms();
    for (int term = 0; term < terms.size(); term++) {
      addSlope(
          terms.variable(term), solution.value(terms.equation(term)) * terms.coefficient(term));
    }
  }

  private void addSlope(int variable, double amount) {
    slope[variable] += amount;
    magnitude += Math.abs(amount) * Math.min(2, Math.abs(solution.value(variable)));
  }

  private void subtractRow(Rows rows, int row, double multiplier) {
    add(-multiplier * rows.constant(row));
    for (int term = rows.start(row); term < rows.start(row + 1); term++) {
      addSlope(rows.variable(term), -multiplier * rows.coefficient(term));
    }
  }

  private void subtractCone(int first, int end) {
    double squares = 0;
    for (int row = first; row < end; row++) {
      z[row] = solution.coneMultiplier(row);
      squares += row < first + 2 ? 0 : z[row] * z[row];
    }
    z[first + 1] = Math.max(Double.MIN_NORMAL, z[first + 1]);
    z[first] = Math.max(z[first], squares / (2 * z[first + 1]));
    for (int row = first; row < end; row++) {
      subtractRow(program.coneRows(), row, z[row]);
    }
  }

  /**
   * Flows and losses have no bounds of their own, so their residuals would be charged at the
   * horizon. Where each row of a cone is one variable, its multipliers can take those residuals
   * over, and pass what that costs to the first variable, a voltage. Done only if it gains.
   */
  private void absorbResiduals(int first, int end) {
    Rows rows = program.coneRows();
    double gain = 0;
    double squares = 0;
    for (int row = first; row < end; row++) {
      if (rows.start(row + 1) != rows.start(row) + 1 || rows.constant(row) != 0) {
        return;
      }
      int j = rows.variable(rows.start(row));
      gain += row == first ? 0 : least(j, solution.boundMultiplier(j)) - least(j, slope[j]);
      squares += row < first + 2 ? 0 : absorbing(row) * absorbing(row);
    }
    double second = absorbing(first + 1);
    int voltage = rows.variable(rows.start(first));
    double change = (z[first] - squares / (2 * second)) * rows.coefficient(rows.start(first));
    if (second > 0
        && gain + least(voltage, slope[voltage] + change) - least(voltage, slope[voltage]) > 0) {
      addSlope(voltage, change);
      for (int row = first + 1; row < end; row++) {
        int j = rows.variable(rows.start(row));
        slope[j] = solution.boundMultiplier(j);
      }
    }
  }

  /** The multiplier of a cone's row that leaves its variable only the slope of its own bounds. */
  private double absorbing(int row) {
    Rows rows = program.coneRows();
    int j = rows.variable(rows.start(row));
    return z[row] + (slope[j] - solution.boundMultiplier(j)) / rows.coefficient(rows.start(row));
  }

  private double least(int j, double ofSlope) {
    double x = minimiser(j, ofSlope);
    return x * (ofSlope + weight * program.curvature(j) * x / 2);
  }

  private double minimiser(int j, double ofSlope) {
    double curvature = weight * program.curvature(j);
    if (curvature > 0) {
      return Math.max(box.low[j], Math.min(box.high[j], -ofSlope / curvature));
    }
    double end = ofSlope > 0 ? box.low[j] : box.high[j];
    if (Double.isFinite(end)) {
      return end;
    }
    double horizon = HORIZON * Math.max(1, Math.abs(solution.value(j)));
    return ofSlope > 0 ? Math.min(box.high[j], -horizon) : Math.max(box.low[j], horizon);
  }

  /** Compensated summation. */
  private void add(double term) {
    double next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
    sum = next;
    magnitude += Math.abs(term);
  }
}
