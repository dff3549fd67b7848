package org.conifer.conic.internal;

import java.util.Arrays;

/**
 * A convex program, built step by step:
 *
 * <pre>
 * minimise    constant + sum of (cost x + curvature x² / 2)
 * subject to  equations      a'x + b = 0
 *             bounds         lower &lt;= x &lt;= upper
 *             inequalities   g'x + h &gt;= 0
 *             rotated cones  2 s0 s1 &gt;= s2² + s3² + ...,  s0, s1 &gt;= 0,  each s affine in x
 * </pre>
 *
 * <p>Variables and equations share one numbering, as <i>unknowns</i>: an equation's unknown is its
 * multiplier. The solver eliminates unknowns in the order of their numbers, so the caller, who
 * knows the structure, chooses the fill and the pivots. Declare an equation just after a variable
 * that it determines. Data should be scaled to about 1.
 */
public final class ConeProgram {
  private int size;
  private boolean[] isEquation;
  private double[] linear;
  private double[] curvature;
  private double[] lower;
  private double[] upper;
  private double[] start;
  private double constant;
  private final Triplets terms;
  private final Rows inequalities;
  private double[] typicalSlack;
  private final Rows coneRows;
  private int[] coneStart;
  private double[] coneWeight;
  private int coneCount;

  /** An empty program with room for about this many unknowns. */
  public ConeProgram(int expectedUnknowns) {
    int room = expectedUnknowns + 1;
    isEquation = new boolean[room];
    linear = new double[room];
    curvature = new double[room];
    lower = new double[room];
    upper = new double[room];
    start = new double[room];
    terms = new Triplets(2 * room);
    inequalities = new Rows(16, 16);
    typicalSlack = new double[16];
    coneRows = new Rows(2 * room / 3, 2 * room / 3);
    coneStart = new int[room / 6 + 2];
    coneWeight = new double[coneStart.length];
  }

  /** A copy that can be changed apart from the original. */
  public ConeProgram(ConeProgram other) {
    size = other.size;
    isEquation = other.isEquation.clone();
    linear = other.linear.clone();
    curvature = other.curvature.clone();
    lower = other.lower.clone();
    upper = other.upper.clone();
    start = other.start.clone();
    constant = other.constant;
    terms = new Triplets(other.terms);
    inequalities = new Rows(other.inequalities);
    typicalSlack = other.typicalSlack.clone();
    coneRows = new Rows(other.coneRows);
    coneStart = other.coneStart.clone();
    coneWeight = other.coneWeight.clone();
    coneCount = other.coneCount;
  }

  /** Declares a variable. An infinite bound is none; equal bounds fix it. */
  public int addVariable(double low, double high) {
    int variable = addUnknown();
    setBounds(variable, low, high);
    return variable;
  }

  public int addFreeVariable() {
    return addVariable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Declares the equation 0 = 0, to which terms are then added. */
  public int addEquation() {
    int equation = addFreeVariable();
    isEquation[equation] = true;
    return equation;
  }

  private int addUnknown() {
    if (size == linear.length) {
      isEquation = Arrays.copyOf(isEquation, 2 * size);
      linear = Arrays.copyOf(linear, 2 * size);
      curvature = Arrays.copyOf(curvature, 2 * size);
      lower = Arrays.copyOf(lower, 2 * size);
      upper = Arrays.copyOf(upper, 2 * size);
      start = Arrays.copyOf(start, 2 * size);
    }
    return size++;
  }

  public void addTerm(int equation, double coefficient, int variable) {
    if (coefficient != 0) {
      terms.add(equation, coefficient, variable);
    }
  }

  public void addConstant(int equation, double value) {
    linear[equation] += value;
  }

  /** Adds cost x + curvature x² / 2 to the objective; the curvature is not negative. */
  public void addCost(int variable, double cost, double addedCurvature) {
    linear[variable] += cost;
    curvature[variable] += addedCurvature;
  }

  /** Makes the objective 0. */
  public void clearObjective() {
    constant = 0;
    Arrays.fill(curvature, 0);
    for (int j = 0; j < size; j++) {
      linear[j] = isEquation[j] ? linear[j] : 0;
    }
  }

  public void addConstantCost(double value) {
    constant += value;
  }

  /**
   * Requires an expression not to be negative.
   *
   * @param slack a positive value that is neither tight nor far off for it, to start from
   */
  public int addInequality(Affine expression, double slack) {
    int row = inequalities.add(expression);
    if (row == typicalSlack.length) {
      typicalSlack = Arrays.copyOf(typicalSlack, 2 * row);
    }
    typicalSlack[row] = slack;
    return row;
  }

  /** Adds the next entry of a cone that {@link #endCone} closes. */
  public void addConeRow(Affine expression) {
    coneRows.add(expression);
  }

  /** Closes a rotated cone of two or more rows, and returns its number. */
  public int endCone() {
    if (coneRows.size() - coneStart[coneCount] < 2) {
      throw new IllegalStateException("a rotated cone has at least two rows");
    }
    if (coneCount + 1 == coneStart.length) {
      coneStart = Arrays.copyOf(coneStart, 2 * coneStart.length);
      coneWeight = Arrays.copyOf(coneWeight, coneStart.length);
    }
    coneWeight[coneCount] = 1;
    coneStart[coneCount + 1] = coneRows.size();
    return coneCount++;
  }

  public void setBounds(int variable, double low, double high) {
    lower[variable] = low;
    upper[variable] = high;
  }

  /**
   * Guesses a variable's value or an equation's multiplier. Any guess will do; 0 is the default.
   */
  public void setStart(int unknown, double value) {
    start[unknown] = value;
  }

  /**
   * Gives a cone more than the usual share, 1, of the duality gap at the start. One whose rows will
   * move much further than most needs the room, or it cuts the first steps short.
   */
  public void setStartWeight(int cone, double weight) {
    coneWeight[cone] = weight;
  }

  double startWeight(int cone) {
    return coneWeight[cone];
  }

  /** The number of unknowns. */
  public int size() {
    return size;
  }

  public boolean isEquation(int unknown) {
    return isEquation[unknown];
  }

  /** A variable's cost, or an equation's constant. */
  public double linear(int unknown) {
    return linear[unknown];
  }

  public double curvature(int variable) {
    return curvature[variable];
  }

  public double lower(int variable) {
    return lower[variable];
  }

  public double upper(int variable) {
    return upper[variable];
  }

  public double start(int unknown) {
    return start[unknown];
  }

  public double constantCost() {
    return constant;
  }

  public Triplets terms() {
    return terms;
  }

  public Rows inequalities() {
    return inequalities;
  }

  double typicalSlack(int inequality) {
    return typicalSlack[inequality];
  }

  public Rows coneRows() {
    return coneRows;
  }

  public int coneCount() {
    return coneCount;
  }

  /** A cone's rows are numbered from {@code coneStart(cone)} up to {@code coneStart(cone + 1)}. */
  public int coneStart(int cone) {
    return coneStart[cone];
  }
}
