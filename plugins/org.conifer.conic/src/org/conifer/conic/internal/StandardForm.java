package org.conifer.conic.internal;

/**
 * A program as the solver sees it: s = G x + h lies in a product of half lines and then rotated
 * cones. Bounds have become rows of G. A fixed variable keeps its number, but has moved into the
 * constants and appears nowhere else.
 */
final class StandardForm {
  /** The share of the distance between two bounds that a start keeps from each. */
  private static final double BOUND_MARGIN = 0.2;

  /** The distance that a start keeps from a bound when the other is far away. */
  private static final double LARGEST_MARGIN = 0.1;

  final ConeProgram program;
  final int size;

  /** 1 for a variable, -1 for an equation. */
  final double[] sign;

  /** Costs of variables and constants of equations. */
  final double[] linear;

  final double[] curvature;
  final Triplets terms;
  final Rows rows;
  final int boundCount;
  final int halfLineCount;
  final double[] typicalSlack;
  double constantCost;

  StandardForm(ConeProgram program) {
    this.program = program;
    size = program.size();
    sign = new double[size];
    linear = new double[size];
    curvature = new double[size];
    constantCost = program.constantCost();
    boundCount = copyUnknowns();
    terms = copyTerms();
    Rows inequalities = program.inequalities();
    Rows coneRows = program.coneRows();
    halfLineCount = boundCount + inequalities.size();
    typicalSlack = new double[halfLineCount];
    rows =
        new Rows(
            halfLineCount + coneRows.size(),
            boundCount + inequalities.start(inequalities.size()) + coneRows.start(coneRows.size()));
    addBounds();
    copyRows(inequalities);
    copyRows(coneRows);
    for (int row = 0; row < inequalities.size(); row++) {
      typicalSlack[boundCount + row] = program.typicalSlack(row);
    }
  }

  boolean isFixed(int unknown) {
    return program.lower(unknown) == program.upper(unknown);
  }

  /** Returns the number of bounds. */
  private int copyUnknowns() {
    int bounds = 0;
    for (int j = 0; j < size; j++) {
      sign[j] = program.isEquation(j) ? -1 : 1;
      if (isFixed(j)) {
        double value = program.lower(j);
        constantCost += value * (program.linear(j) + value * program.curvature(j) / 2);
        curvature[j] = 1;
      } else {
        linear[j] = program.linear(j);
        curvature[j] = program.curvature(j);
        bounds +=
            (Double.isFinite(program.lower(j)) ? 1 : 0)
                + (Double.isFinite(program.upper(j)) ? 1 : 0);
      }
    }
    return bounds;
  }

  private Triplets copyTerms() {
    Triplets given = program.terms();
    Triplets kept = new Triplets(given.size());
    for (int term = 0; term < given.size(); term++) {
      int variable = given.variable(term);
      if (isFixed(variable)) {
        linear[given.equation(term)] += given.coefficient(term) * program.lower(variable);
      } else {
        kept.add(given.equation(term), given.coefficient(term), variable);
      }
    }
    return kept;
  }

  private void addBounds() {
    for (int j = 0; j < size; j++) {
      if (isFixed(j)) {
        continue;
      }
      double margin =
          Math.min(LARGEST_MARGIN, BOUND_MARGIN * Math.abs(program.upper(j) - program.lower(j)));
      if (Double.isFinite(program.lower(j))) {
        rows.addTerm(1, j);
        typicalSlack[rows.endRow(-program.lower(j))] = margin;
      }
      if (Double.isFinite(program.upper(j))) {
        rows.addTerm(-1, j);
        typicalSlack[rows.endRow(program.upper(j))] = margin;
      }
    }
  }

  private void copyRows(Rows given) {
    for (int row = 0; row < given.size(); row++) {
      double constant = given.constant(row);
      for (int term = given.start(row); term < given.start(row + 1); term++) {
        int variable = given.variable(term);
        if (isFixed(variable)) {
          constant += given.coefficient(term) * program.lower(variable);
        } else {
          rows.addTerm(given.coefficient(term), variable);
        }
      }
      rows.endRow(constant);
    }
  }
}
