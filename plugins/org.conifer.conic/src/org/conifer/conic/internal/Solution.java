package org.conifer.conic.internal;

/**
 * An iterate in the program's own terms. Multipliers are those of the Lagrangian: objective +
 * multiplier × equation - multiplier × inequality - multiplier × cone row. It claims nothing: the
 * status says what it is worth, and a caller who needs proof checks it.
 */
public final class Solution {
  private final Status status;
  private final double objective;
  private final double[] values;
  private final double[] z;
  private final double[] boundMultipliers;
  private final int firstInequality;
  private final int firstConeRow;

  Solution(Status status, double objective, StandardForm form, double[] w, double[] z) {
    this.status = status;
    this.objective = objective;
    this.z = z.clone();
    values = w.clone();
    for (int j = 0; j < form.size; j++) {
      if (form.isFixed(j)) {
        values[j] = form.program.lower(j);
      }
    }
    boundMultipliers = new double[form.size];
    for (int row = 0; row < form.boundCount; row++) {
      boundMultipliers[form.rows.variable(row)] += form.rows.coefficient(row) * z[row];
    }
    firstInequality = form.boundCount;
    firstConeRow = form.halfLineCount;
  }

  public Status status() {
    return status;
  }

  public double objective() {
    return objective;
  }

  /** A variable's value, or an equation's multiplier. */
  public double value(int unknown) {
    return values[unknown];
  }

  /** The multiplier of a variable's lower bound less that of its upper bound. */
  public double boundMultiplier(int variable) {
    return boundMultipliers[variable];
  }

  public double inequalityMultiplier(int inequality) {
    return z[firstInequality + inequality];
  }

  public double coneMultiplier(int coneRow) {
    return z[firstConeRow + coneRow];
  }
}
