package org.conifer.conic.internal;

import java.util.Arrays;

/** A growing list of affine expressions, stored as compressed sparse rows. */
public final class Rows {
  int[] start;
  int[] variables;
  double[] coefficients;
  double[] constants;

  /** The row of each term. Most rows have one term, so a loop for each row would cost the most. */
  int[] rowOf;

  private int size;
  private int terms;

  Rows(int expectedRows, int expectedTerms) {
    start = new int[expectedRows + 2];
    constants = new double[expectedRows + 1];
    variables = new int[expectedTerms + 1];
    rowOf = new int[expectedTerms + 1];
    coefficients = new double[expectedTerms + 1];
  }

  Rows(Rows other) {
    start = other.start.clone();
    constants = other.constants.clone();
    variables = other.variables.clone();
    rowOf = other.rowOf.clone();
    coefficients = other.coefficients.clone();
    size = other.size;
    terms = other.terms;
  }

  int add(Affine expression) {
    for (int k = 0; k < expression.size(); k++) {
      addTerm(expression.coefficient(k), expression.variable(k));
    }
    return endRow(expression.constant());
  }

  void addTerm(double coefficient, int variable) {
    if (terms == variables.length) {
      variables = Arrays.copyOf(variables, 2 * terms);
      rowOf = Arrays.copyOf(rowOf, 2 * terms);
      coefficients = Arrays.copyOf(coefficients, 2 * terms);
    }
    variables[terms] = variable;
    rowOf[terms] = size;
    coefficients[terms++] = coefficient;
  }

  /** Closes the row that has the terms added since the last one. */
  int endRow(double constant) {
    if (size == constants.length) {
      constants = Arrays.copyOf(constants, 2 * size);
      start = Arrays.copyOf(start, 2 * size + 1);
    }
    constants[size] = constant;
    start[size + 1] = terms;
    return size++;
  }

  public int size() {
    return size;
  }

  /** A row's terms are numbered from {@code start(row)} up to {@code start(row + 1)}. */
  public int start(int row) {
    return start[row];
  }

  public int variable(int term) {
    return variables[term];
  }

  public double coefficient(int term) {
    return coefficients[term];
  }

  public double constant(int row) {
    return constants[row];
  }

  /** Adds to {@code sum} each row's coefficients times the row's weight. */
  void addTransposed(double[] weights, double[] sum) {
    for (int term = 0; term < terms; term++) {
      sum[variables[term]] += coefficients[term] * weights[rowOf[term]];
    }
  }

  /** Sets {@code out} to the rows' linear parts at {@code x}, plus a multiple of {@code offset}. */
  void multiply(double[] x, double factor, double[] offset, double[] out) {
    for (int row = 0; row < size; row++) {
      out[row] = factor * offset[row];
    }
    for (int term = 0; term < terms; term++) {
      out[rowOf[term]] += coefficients[term] * x[variables[term]];
    }
  }
}
